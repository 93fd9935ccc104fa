import { memoize } from "../collections.js";
import type { Finding, Place } from "../diagnostics.js";
import type { BeanNode, LinkedLookup } from "../link/graph.js";
import type { Resolution } from "../link/scenario.js";
import { beansNamed } from "../link/visibility.js";
import type { LookupRequest } from "../read/lookups/lookup-model.js";
import { nearest, plain, quote } from "../wording.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { checkLookupByType } from "./lookups-by-type.js";
import { inactiveHint } from "./near-misses.js";
import { describeUnseen, hiddenNameHint } from "./unreached-beans.js";

type Complaint = Pick<Finding, "lines" | "fixes">;

function misspelt(problem: string, wrong: string, choices: Iterable<string>, advice: string, place: Place): Complaint {
  const right = nearest(wrong, choices);
  return right
    ? { lines: [problem, `Did you mean ${quote(right)}?`], fixes: [{ kind: "respell", place, wrong, right }] }
    : { lines: [problem, advice] };
}

function leftOutAmong(check: GraphCheck, beans: readonly Resolution[]): Complaint | undefined {
  const node = beans.find((each) => typeof each === "object" && check.scenario.needOf(each) === "no") as
    BeanNode | undefined;
  if (!node || !check.graph.only) return undefined;
  return {
    lines: [
      `The option 'only' leaves out the bean ${check.list([node])}.`,
      "Add it, or a bean that needs it, to that list.",
    ],
  };
}

function checkName(check: GraphCheck, request: LookupRequest & { kind: "name" }, place: Place): Complaint | undefined {
  const { graph, scenario, types } = check;
  const name = request.name.replace(/^&/, "");
  const wantsFactory = name !== request.name;
  const named = beansNamed(graph, undefined, name).nodes;
  if (scenario.resolutionAmong(named) === "none") {
    if (graph.container.open) return undefined;
    const problem = `This container has no bean named ${quote(name)}.`;
    const inactive = inactiveHint(check, named) ?? hiddenNameHint(check, name);
    const advice = "Declare it with @Bean, or @Import the configuration that has it.";
    return inactive ? { lines: [problem, inactive] } : misspelt(problem, name, graph.byName.keys(), advice, place);
  }
  const leftOut = leftOutAmong(check, [scenario.resolutionAmong(named)]);
  if (leftOut) return leftOut;
  if (wantsFactory && !named.some(({ bean }) => bean.nature.factory))
    return { lines: [`The bean ${check.list(named)} is no FactoryBean.`, "Remove the '&'."] };

  const { expected } = request;
  const typeOf = ({ bean: { type, nature } }: BeanNode) =>
    nature.factory && !wantsFactory ? type!.provided : type!.returned;
  // A type that is narrower than the declared one is the caller's word. No type stands for the promise of a product.
  const mayFit = (node: BeanNode): boolean =>
    !node.bean.type ||
    (!!node.bean.nature.async && !!node.bean.nature.factory) ||
    types.isAssignable(typeOf(node), expected!) ||
    types.isAssignable(expected!, typeOf(node));
  if (!expected || named.some(mayFit)) return undefined;
  const [first] = named;
  const lines = [
    `The bean ${check.list([first])} has the type ${types.print(typeOf(first))}, not ${types.print(expected)}.`,
    `Write get<${types.print(typeOf(first))}>, or ask for the bean of that type with get<${types.print(expected)}>().`,
  ];
  return { lines };
}

function checkConfiguration(
  check: GraphCheck,
  { className, method }: LookupRequest & { kind: "configuration" },
  place: Place,
): Complaint | undefined {
  const { graph, scenario } = check;
  const registered = graph.configurations.filter(({ model }) => model.lineage.includes(className));
  if (!registered.length) {
    return {
      lines: [
        `This container does not have the configuration ${plain(className)}.`,
        "Pass it to createContainer, or @Import it.",
      ],
    };
  }
  if (method === undefined) {
    if (registered.some(({ nodes }) => scenario.resolutions.conditionOf(nodes[0]) !== "no")) return undefined;
    return {
      lines: [
        `The configuration ${plain(className)} is not active in this container.`,
        "Check its @Profile, or the container's 'profiles'.",
      ],
    };
  }
  const methods = registered.flatMap(({ model }) => model.beans.map((bean) => bean.method));
  const node = registered.length === 1 ? registered[0].byMethod.get(method) : undefined;
  if (node?.hiddenBy)
    return { lines: [`This lookup cannot get ${plain(`${className}.${method}`)}.`, describeUnseen(check, node)] };
  if (methods.includes(method)) return node && leftOutAmong(check, [scenario.resolutionOfCall(node)]);
  const advice = `Add @Bean to it, or call it on get(${plain(className)}).`;
  return misspelt(`${plain(`${className}.${method}`)} is no bean method.`, method, methods, advice, place);
}

/** Checks the lookups that are surely made on this container. */
export const unknownLookup: GraphRule = (check) => {
  const { graph, scenario } = check;
  // Code may look a bean up only under some profiles, so the listed sets prove nothing.
  if (scenario.profiles && !graph.container.profiles) return;
  // A class finds a configuration that extends it before any bean.
  const bases = memoize<void, Set<string>>(() => new Set(graph.configurations.flatMap(({ model }) => model.lineage)));

  function verdictOn({ model, parameter }: LinkedLookup, place: Place): Omit<Finding, "place"> | undefined {
    if (model.kind === "computed") return undefined;
    const choice = parameter && scenario.choose(undefined, parameter);
    const leftOut =
      choice?.kind === "found" &&
      leftOutAmong(
        check,
        choice.picks.map(({ holder }) => holder),
      );
    if (leftOut) return { ...leftOut, rule: "unknown-lookup" };
    if (model.kind === "type" && model.className === undefined) return checkLookupByType(check, parameter!);
    const complaint =
      model.kind === "configuration"
        ? checkConfiguration(check, model, place)
        : model.kind === "name"
          ? !model.isTest && checkName(check, model, place)
          : !bases().has(model.className!) && checkLookupByType(check, parameter!);
    return complaint ? { ...complaint, rule: "unknown-lookup" } : undefined;
  }

  for (const lookup of graph.lookups) {
    const { container, place } = lookup.model;
    const verdict = container && place && verdictOn(lookup, place);
    if (verdict && !mayHideBeans(check)) check.reportLookup({ ...verdict, place });
  }
};
