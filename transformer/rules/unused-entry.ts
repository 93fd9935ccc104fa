import type { Type } from "../compiler/compiler.js";
import { comparePlaces } from "../diagnostics.js";
import { type BeanNode, placeOfNode } from "../link/graph.js";
import { unnamedBeansOf } from "../link/names.js";
import type { Scenario } from "../link/scenario.js";
import { nearest, quote } from "../wording.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

/** Looking for what was meant reads the whole graph, so a flood of warnings does without it. */
const MOST_EXPLAINED = 25;
const MOST_GUESSES = 3;

/** A name that is asked for counts even if the entry does not fit it, which other rules report. */
function namesAskedFor({ graph: { nodes, lookups, only = [] } }: Scenario): Set<string> {
  const names = [
    ...nodes.flatMap(({ bean }) => bean.options.dependsOn ?? []),
    ...nodes.flatMap(({ parameters }) => parameters.flatMap(({ model }) => model.named ?? [])),
    ...lookups.flatMap(({ model }) => (model.kind === "name" ? model.name : [])),
    ...only.flatMap(({ name }) => name ?? []),
  ];
  return new Set(names.map((name) => name.replace(/^&/, "")));
}

/** A computed name may be any, and a library that takes the container does not publish the names it asks for. */
const mayAskForAnyName = ({ graph: { nodes, lookups } }: Scenario): boolean =>
  lookups.some(({ model }) => model.kind === "computed") ||
  nodes.some((node) => !placeOfNode(node) && node.parameters.some(({ model }) => model.fallback === "container"));

/** The names of the parameters that no bean fills. `missing-bean` has spoken of the required ones. */
function unfilledNames(scenario: Scenario): Map<string, "missing" | "optional"> {
  const names = new Map<string, "missing" | "optional">();
  for (const node of scenario.graph.nodes) {
    for (const parameter of node.parameters) {
      const { model, candidates, otherwise } = parameter;
      if (!model.name || candidates.length || otherwise.length) continue;
      names.set(model.name, scenario.choose(node, parameter).kind === "missing" ? "missing" : "optional");
    }
  }
  return names;
}

function guessAt(
  check: GraphCheck,
  { bean: { name, type } }: BeanNode,
  unfilled: ReadonlyMap<string, unknown>,
): { hint?: string; right?: string } {
  const { types } = check;
  const { provided } = type!;
  const declared = check.graph.nodes.filter(({ bean }) => bean.kind === "bean");
  const namesake = declared.find(({ bean }) => bean.method === name || bean.name === name);
  if (namesake?.bean.private) return { hint: `${check.describe(namesake)} is private, so nothing can replace it.` };
  if (unfilled.has(name))
    return { hint: `A parameter has that name, but the type ${types.print(provided)} does not fit it.` };
  const right = namesake?.bean.name ?? nearest(name, [...declared.flatMap(({ names }) => names), ...unfilled.keys()]);
  if (right) return { hint: `Did you mean ${quote(right)}?`, right };
  // Nearly anything fits a type such as `{}`, so one with no name must fit both ways.
  const fits = (other: Type): boolean =>
    types.fitsPublicly(provided, other) &&
    !types.isAny(other) &&
    ((types.isDeclared(other) && types.similarity.membersOf(other).length > 0) || types.isAssignable(other, provided));
  const fitting = declared.filter(({ bean, names }) => names.length && bean.type && fits(bean.type.provided));
  const isTelling = fitting.length > 0 && fitting.length <= MOST_GUESSES && !types.isAny(provided);
  return isTelling
    ? { hint: `By its type it could replace ${check.list(fitting)}. Give it that bean's name, or remove it.` }
    : {};
}

export const unusedEntry: GraphRule = (check) => {
  const { graph, scenario } = check;
  // What the listed sets of profiles use is part of what any profiles use.
  if (!graph.container.beans.length || scenario.profiles !== graph.container.profiles) return;
  const [taken, asked, unfilled] = [check.taken().byWiring, namesAskedFor(scenario), unfilledNames(scenario)];
  const unnamed = unnamedBeansOf(graph.nodes);
  // A parameter whose type does not resolve may be meant for any of them.
  const isInDoubt =
    (graph.incomplete && !graph.isOnlyUnresolved) ||
    graph.nodes.some(({ bean }) => bean.flawed || bean.parameters.some(({ unresolved }) => unresolved));
  const isAnyUsed = isInDoubt || mayAskForAnyName(scenario);
  const isUsed = (node: BeanNode): boolean => {
    const { name, nature } = node.bean;
    const isProcessor = nature.processesBeans || nature.processesDefinitions;
    return (
      isAnyUsed ||
      !!isProcessor ||
      node.replaces.length > 0 ||
      // `ambiguous-bean` speaks of a double for one of several beans whose names are qualified.
      (unnamed.get(name)?.length ?? 0) > 1 ||
      graph.unscanned.some((each) => !each.maker && each.node.names.includes(name)) ||
      taken.has(node) ||
      asked.has(name) ||
      unfilled.get(name) === "missing"
    );
  };

  let count = 0;
  for (const node of graph.nodes) {
    const { kind, name, places } = node.bean;
    const place = places.entry;
    if (kind !== "given" || !place || !places.name || !/^[^&]/.test(name)) continue;
    const isInCall = !comparePlaces(place, places.name);
    const finding = { rule: "unused-entry", place, subject: name } as const;
    if (isUsed(node)) {
      if (!isInCall) check.report(node, { ...finding, lines: [], isRefuted: true });
      continue;
    }
    const { hint, right } = count++ < MOST_EXPLAINED ? guessAt(check, node, unfilled) : {};
    const lines = [
      `The entry ${quote(name)} of 'beans'${isInCall ? "" : check.at(node)} replaces no bean, fills no parameter and is never looked up.`,
      hint ?? "Name it like the bean that it should replace or the parameter that it should fill, or remove it.",
    ];
    const fixes = right && isInCall ? [{ kind: "respell", place, wrong: name, right } as const] : undefined;
    check.report(node, { ...finding, lines, fixes });
  }
};
