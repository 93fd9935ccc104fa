import { type BeanNode, isPrototype, labelOf } from "../link/graph.js";
import type { LinkedParameter } from "../link/parameters.js";
import { didYouMean, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule } from "./graph-check.js";
import { injectedParameters } from "./injected-beans.js";
import { inactiveHint, nearMisses } from "./near-misses.js";
import { neededBy } from "./needed-by.js";

/** Looking for near misses reads the whole graph, so a flood of errors does without them. */
const MOST_EXPLAINED = 25;

/** What is missing, then the near misses or the general advice. */
export function describeMissing(
  check: GraphCheck,
  node: BeanNode,
  parameter: LinkedParameter,
  withHints = true,
): string[] {
  const { model } = parameter;
  const type = check.wantedBy(model);
  const byName = model.named ?? (check.types.isDeclared(model.wanted) ? undefined : model.name);
  const what = byName ? `named ${quote(byName)} of type ${type}` : `of type ${type}`;
  const { likely = [], possible = [] } = withHints ? nearMisses(check, node, parameter) : {};
  return [
    `No bean ${what} for ${describeParameter(node, model)}.`,
    ...(likely.length
      ? likely
      : ["Declare one with @Bean, @Import the configuration that has it, or pass it in 'beans'.", ...possible]),
  ];
}

function checkParameters(check: GraphCheck): void {
  const trace = neededBy(check);
  let count = 0;
  for (const [node, parameter] of injectedParameters(check)) {
    if (check.scenario.choose(node, parameter).kind !== "missing") continue;
    const { model } = parameter;
    const [first, ...hints] = describeMissing(check, node, parameter, count++ < MOST_EXPLAINED);
    const lines = [
      first,
      trace(node),
      ...hints,
      isPrototype(node) && !model.autowired && "Or pass arguments in every use of this prototype.",
    ];
    check.report(node, { rule: "missing-bean", place: model.place, lines, subject: describeParameter(node, model) });
  }
}

function checkDecorators(check: GraphCheck): void {
  const { graph, scenario } = check;
  let count = 0;
  const suggest = (name: string): string | undefined =>
    count++ < MOST_EXPLAINED ? didYouMean(name, graph.byName.keys()) : undefined;
  for (const node of graph.nodes) {
    const { options, places, kind, name: ownName } = node.bean;
    const label = plain(kind === "configuration" ? ownName : labelOf(node));
    if (
      kind === "bean" &&
      options.override &&
      !node.bean.redeclares &&
      scenario.presenceOf(node) === "yes" &&
      !scenario.replacedBy(node).length
    ) {
      const lines = [
        `${label} says 'override: true', but no other bean is named ${quote(ownName)}.`,
        suggest(ownName) ?? "Remove 'override', or @Import the configuration that has that bean.",
      ];
      check.report(node, { rule: "missing-bean", place: places.Bean, lines });
    }
    for (const name of (scenario.stands(node) && !graph.container.open && options.dependsOn) || []) {
      const named = graph.byName.get(name) ?? [];
      if (scenario.fateAmong(named) !== "none") continue;
      const lines = [
        `No bean named ${quote(name)} for @DependsOn of ${label}.`,
        inactiveHint(check, named) ??
          suggest(name) ??
          "Declare it with @Bean, or @Import the configuration that has it.",
      ];
      check.report(node, { rule: "missing-bean", place: places.DependsOn, lines, subject: name });
    }
  }
}

export const missingBean: GraphRule = (check) => {
  if (check.graph.incomplete) return;
  checkParameters(check);
  checkDecorators(check);
};
