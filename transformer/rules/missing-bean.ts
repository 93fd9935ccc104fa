import type { Place } from "../diagnostics.js";
import type { Fix } from "../fixes.js";
import { type BeanNode, isPrototype, labelOf, placeOfNode } from "../link/graph.js";
import type { LinkedParameter } from "../link/parameters.js";
import { nearest, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { inactiveHint, nearMisses } from "./near-misses.js";
import { neededBy } from "./needed-by.js";

/** Looking for near misses reads the whole graph, so a flood of errors does without them. */
const MOST_EXPLAINED = 25;

function generalAdvice(check: GraphCheck, node: BeanNode, { model }: LinkedParameter): { text: string; fixes: Fix[] } {
  const { likeness } = check.types;
  const listing = model.named || model.promise ? undefined : likeness.listingOf(model.wanted);
  if (listing === "configuration") return { text: `Add ${check.wantedBy(model)} to @Import.`, fixes: [] };
  const ways = "with @Bean, @Import the configuration that has it, or pass it in 'beans'.";
  if (!listing) return { text: `Declare one ${ways}`, fixes: [] };
  const configuration = node.configuration && placeOfNode(node.configuration.nodes[0]);
  return {
    text: `List the class in @Components, declare one ${ways}`,
    fixes: configuration ? [{ kind: "list-component", configuration, component: likeness.plainly(model.wanted) }] : [],
  };
}

function explain(
  check: GraphCheck,
  node: BeanNode,
  parameter: LinkedParameter,
  withHints: boolean,
): { lines: string[]; fixes: Fix[] } {
  const { model } = parameter;
  const type = check.wantedBy(model);
  const byName = model.named ?? (check.types.isDeclared(model.wanted) ? undefined : model.name);
  const what = byName ? `named ${quote(byName)} of type ${type}` : `of type ${type}`;
  const first = `No bean ${what} for ${describeParameter(node, model)}.`;
  const { likely = [], possible = [], fixes = [] } = withHints ? nearMisses(check, node, parameter) : {};
  if (likely.length) return { lines: [first, ...likely], fixes };
  const general = generalAdvice(check, node, parameter);
  return { lines: [first, general.text, ...possible], fixes: general.fixes };
}

/** What is missing, then the near misses or the general advice. */
export const describeMissing = (
  check: GraphCheck,
  node: BeanNode,
  parameter: LinkedParameter,
  withHints = true,
): string[] => explain(check, node, parameter, withHints).lines;

function checkParameters(check: GraphCheck): void {
  const trace = neededBy(check);
  let count = 0;
  for (const { node, parameter } of check.parameters) {
    if (check.scenario.choose(node, parameter).kind !== "missing") continue;
    if (mayHideBeans(check)) return;
    const { model } = parameter;
    const {
      lines: [first, ...hints],
      fixes,
    } = explain(check, node, parameter, count++ < MOST_EXPLAINED);
    const lines = [
      first,
      trace(node),
      ...hints,
      isPrototype(node) && !model.autowired && "Or pass arguments in every use of this prototype.",
    ];
    check.report(node, {
      rule: "missing-bean",
      place: model.place,
      lines,
      subject: nameParameter(node, model),
      fixes,
    });
  }
}

function checkDecorators(check: GraphCheck): void {
  const { graph, scenario } = check;
  let count = 0;
  function suggest(wrong: string, place: Place | undefined): { hint?: string; fixes?: Fix[] } {
    const right = count++ < MOST_EXPLAINED ? nearest(wrong, graph.byName.keys()) : undefined;
    return right
      ? { hint: `Did you mean ${quote(right)}?`, fixes: place && [{ kind: "respell", place, wrong, right }] }
      : {};
  }
  for (const node of graph.nodes) {
    const { options, places, kind, name: ownName } = node.bean;
    if (!options.override && !options.dependsOn) continue;
    const label = plain(kind === "configuration" ? ownName : labelOf(node));
    if (
      kind === "bean" &&
      options.override &&
      !node.bean.redeclares &&
      scenario.presenceOf(node) === "yes" &&
      !scenario.replacedBy(node).length
    ) {
      if (mayHideBeans(check)) return;
      const { hint, fixes } = suggest(ownName, options.name === undefined ? places.name : places.Bean);
      const lines = [
        `${label} says 'override: true', but no other bean is named ${quote(ownName)}.`,
        hint ?? "Remove 'override', or @Import the configuration that has that bean.",
      ];
      check.report(node, { rule: "missing-bean", place: places.Bean, lines, fixes });
    }
    for (const name of (scenario.stands(node) && !graph.container.open && options.dependsOn) || []) {
      const named = graph.byName.get(name) ?? [];
      if (scenario.fateAmong(named) !== "none") continue;
      if (mayHideBeans(check)) return;
      const inactive = inactiveHint(check, named);
      const { hint = inactive, fixes } = inactive ? {} : suggest(name, places.DependsOn);
      const lines = [
        `No bean named ${quote(name)} for @DependsOn of ${label}.`,
        hint ?? "Declare it with @Bean, or @Import the configuration that has it.",
      ];
      check.report(node, { rule: "missing-bean", place: places.DependsOn, lines, subject: name, fixes });
    }
  }
}

export const missingBean: GraphRule = (check) => {
  checkParameters(check);
  checkDecorators(check);
};
