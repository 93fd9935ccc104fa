import type { Place } from "../diagnostics.js";
import type { Fix } from "../fixes.js";
import { type BeanNode, isPrototype, labelOf, placeOfNode, type LinkedParameter } from "../link/graph.js";
import { beansNamed } from "../link/visibility.js";
import { nearest, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { inactiveHint, nearMisses } from "./near-misses.js";
import { neededBy } from "./needed-by.js";
import { decisiveHints, hiddenNameHint, objectHint, unofferedHints, unscannedHints } from "./unreached-beans.js";

/** Looking for near misses reads the whole graph, so a flood of errors does without them. */
const MOST_EXPLAINED = 25;

function generalAdvice(check: GraphCheck, node: BeanNode, { model }: LinkedParameter): { text: string; fixes: Fix[] } {
  const { similarity } = check.types;
  const listing = model.named || model.promise ? undefined : similarity.listingOf(model.wanted);
  if (listing === "configuration") return { text: `Add ${check.wantedBy(model)} to @Import.`, fixes: [] };
  const ways = "with @Bean, @Import the configuration that has it, or pass it in 'beans'.";
  if (!listing) return { text: `Declare one ${ways}`, fixes: [] };
  const configuration = node.configuration && placeOfNode(node.configuration.nodes[0]);
  return {
    text: `List the class in @Components, declare one ${ways}`,
    fixes: configuration
      ? [{ kind: "list-component", configuration, component: similarity.withoutNullish(model.wanted) }]
      : [],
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
  const decisive = decisiveHints(check, node, parameter);
  if (decisive.length) return { lines: [first, ...decisive], fixes: [] };
  const { likely = [], possible = [], fixes = [] } = withHints ? nearMisses(check, node, parameter) : {};
  const hints = [...likely, ...(withHints ? unscannedHints(check, parameter) : [])];
  const aboutObject =
    !withHints || (hints.length && !parameter.parent) ? [] : [objectHint(check, parameter) ?? []].flat();
  if (hints.length) return { lines: [first, ...hints, ...aboutObject], fixes };
  const general = generalAdvice(check, node, parameter);
  return {
    lines: [first, ...unofferedHints(check, parameter), general.text, ...aboutObject, ...possible],
    fixes: general.fixes,
  };
}

/** An object of which no property has a bean was probably meant as one bean, so that is one mistake. */
function lacksEveryProperty({ scenario }: GraphCheck, node: BeanNode, { model, properties }: LinkedParameter): boolean {
  if (!properties || properties.length < 2 || model.object!.form === "destructured") return false;
  const choices = properties.map((each) => scenario.choose(node, each));
  const isUnfilled = (choice: (typeof choices)[number]): boolean =>
    choice.kind === "missing" || (choice.kind === "found" && !choice.picks.length && !choice.isBuilt);
  return choices.every(isUnfilled) && choices.some(({ kind }) => kind === "missing");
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
    const { parent } = parameter;
    const isMissing =
      check.scenario.choose(node, parameter).kind === "missing" || lacksEveryProperty(check, node, parameter);
    if (!isMissing || (parent && lacksEveryProperty(check, node, parent))) continue;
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
      !node.source &&
      scenario.presenceOf(node) === "yes" &&
      !scenario.replacedBy(node).length
    ) {
      if (mayHideBeans(check)) return;
      const { hint, fixes } = suggest(ownName, options.name === undefined ? places.name : places.Bean);
      const lines = [
        `${label} says 'override: true', but no other bean is named ${quote(ownName)}.`,
        hiddenNameHint(check, ownName) ?? hint ?? "Remove 'override', or @Import the configuration that has that bean.",
      ];
      check.report(node, { rule: "missing-bean", place: places.Bean, lines, fixes });
    }
    for (const name of (scenario.stands(node) && !graph.container.open && options.dependsOn) || []) {
      const named = beansNamed(graph, node, name).nodes;
      if (scenario.resolutionAmong(named) !== "none") continue;
      if (mayHideBeans(check)) return;
      const inactive = inactiveHint(check, named) ?? hiddenNameHint(check, name);
      const { hint = inactive, fixes } = inactive ? {} : suggest(name, places.DependsOn);
      const lines = [
        `No bean named ${quote(name)} for @DependsOn of ${label}.`,
        hint ?? "Declare it with @Bean, or @Import the configuration that has it.",
      ];
      check.report(node, { rule: "missing-bean", place: places.DependsOn, lines, subject: name, fixes });
    }
  }
}

function checkCopies(check: GraphCheck): void {
  const { endlessCopy, container } = check.graph;
  const place = endlessCopy && (endlessCopy.instance.places.name ?? container.place);
  if (!place) return;
  const lines = [
    `${plain(endlessCopy.name)} imports a prefixed copy of itself, directly or through other configurations, so its copies would never end.`,
    "Move the call of prefixed to a configuration that the copy does not import.",
  ];
  check.reportLookup({ rule: "not-a-configuration", place, lines });
}

export const missingBean: GraphRule = (check) => {
  checkCopies(check);
  checkParameters(check);
  checkDecorators(check);
};
