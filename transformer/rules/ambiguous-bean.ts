import { distance } from "fastest-levenshtein";
import type { Fix } from "../fixes.js";
import type { Tie } from "../link/choice.js";
import { rivalsOf } from "../link/defaults.js";
import { type BeanNode, isScanned, labelOf, placeOfNode } from "../link/graph.js";
import { meantBy, unnamedBeansOf } from "../link/names.js";
import { isInside } from "../link/visibility.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { capitalize, describeList, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { nameSimilarity } from "./name-similarity.js";
import { neededBy } from "./needed-by.js";

/** Sorting a tie reads all its beans, so a flood of errors does without. */
const MOST_SORTED = 25;

/** A spread property takes no decorator, and the `@Primary` of a copy counts only inside it. */
const mayBePrimaryFor = (asker: BeanNode, { source, configuration }: BeanNode): boolean =>
  !source && (!configuration?.copy || isInside(asker.configuration, configuration.copy));

/** Only a bean method takes decorators. */
function primaryFix(node: BeanNode): Fix[] {
  const place = node.bean.kind === "bean" && !node.bean.component && !node.source ? placeOfNode(node) : undefined;
  return place ? [{ kind: "primary", bean: place }] : [];
}

/** `@Primary` beats a name, so it would rewire the parameters that choose among the same beans by name. */
function isChosenByName(check: GraphCheck, beans: readonly BeanNode[]): boolean {
  return beans.some((bean) =>
    check.takersOf(bean).some(({ owner, parameter }) => {
      const choice = check.scenario.choose(owner, parameter);
      return (
        !parameter.model.named &&
        choice.kind === "found" &&
        parameter.candidates.length > 1 &&
        !!choice.tier?.merits.isNamed
      );
    }),
  );
}

/** The beans of a tie whose names resemble the parameter's come first, and the others stay in registration order. */
function closestFirst({ scenario }: GraphCheck, owner: BeanNode, name: string, { tier, picks }: Tie): BeanNode[] {
  const closenessOf = ({ bean }: BeanNode): number => {
    const spelling = 1 - distance(name, bean.name) / Math.max(name.length, bean.name.length);
    return Math.max(nameSimilarity(name, bean.name), spelling > 0.5 ? spelling : 0);
  };
  return scenario.chooser
    .beansIn(tier)
    .filter((node) => node !== owner && scenario.stands(node))
    .map((node) => ({ node, closeness: closenessOf(node) }))
    .sort((a, b) => b.closeness - a.closeness)
    .slice(0, picks.length)
    .map(({ node }) => node);
}

function fixFor(
  check: GraphCheck,
  model: ParameterModel,
  beans: readonly BeanNode[],
  arePrimary: boolean,
  offersPrimary: boolean,
): string {
  const [first] = beans;
  const named = `Named<${JSON.stringify(first.bean.name)}, ${check.wantedBy(model)}>`;
  if (!offersPrimary) return `Name the parameter after one, or choose with ${named}.`;
  const primary = arePrimary
    ? "Each of them is @Primary. Keep that on one"
    : beans.every(isScanned)
      ? "List one in @Components"
      : beans.every(({ bean }) => bean.component)
        ? "Make one in a @Primary bean method instead"
        : "Mark one @Primary";
  // A library's parameter cannot be changed, and a configuration has no name.
  if (!model.place) return `${primary}${model.name ? `, or name one ${quote(model.name)}` : ""}.`;
  if (!first.names.length) return `${primary}, or give the parameter the type of one class.`;
  return `${primary}${arePrimary ? "" : ", name the parameter after one"}, or choose with ${named}.`;
}

/** An entry that replaces a default is no default itself, so it stands beside the bean that the default gave way to. */
function doubledDefaultHint(beans: readonly BeanNode[]): string | undefined {
  const double = beans.find(({ bean, replaces }) => bean.kind === "given" && replaces.some(({ rivals }) => rivals));
  const rival = double?.replaces.flatMap(rivalsOf).find((each) => beans.includes(each));
  return (
    rival &&
    `The entry ${quote(double!.bean.name)} replaces only a default. To double the bean that this gives way to, name the entry ${quote(rival.bean.name)}.`
  );
}

/** A default with several beans in its place is a mistake only for those who ask for the default itself. */
function checkDefaults(check: GraphCheck): void {
  const { graph, scenario } = check;
  for (const node of graph.defaults) {
    const choice =
      scenario.resolutionOf(node) === "none" &&
      scenario.resolutions.conditionOf(node) === "yes" &&
      scenario.rivalChoiceOf(node);
    if (!choice || choice.kind !== "ambiguous") continue;
    const callsIt = ({ calls }: BeanNode): boolean =>
      calls.some(({ member, target }) => member !== undefined && target === node);
    const caller = graph.nodes.find((each) => scenario.stands(each) && callsIt(each));
    if (!caller || mayHideBeans(check)) continue;
    const beans = choice.picks.map(({ holder }) => holder);
    const lines = [
      `${plain(labelOf(caller))} calls the default ${check.describe(node)}, which gives way to ${choice.count} beans: ${check.list(beans, choice.count)}.`,
      `Mark one @Primary, or name one ${quote(node.bean.name)}.`,
    ];
    const place = placeOfNode(node) ?? beans.map(placeOfNode).find(Boolean);
    check.report(node, {
      rule: "ambiguous-bean",
      place,
      lines,
      fixes: choice.arePrimary ? [] : beans.flatMap(primaryFix),
    });
  }
}

/** A double by a plain name that several hidden beans or scanned classes have. */
function checkDoubles(check: GraphCheck): void {
  const { graph, types } = check;
  const doubles = graph.nodes.filter(({ bean, replaces }) => bean.options.override && !replaces.length);
  const unnamed = doubles.length ? unnamedBeansOf(graph.nodes) : undefined;
  for (const double of doubles) {
    const meant = meantBy(double, unnamed!.get(double.bean.name) ?? [], types);
    if (meant.length < 2 || (double.bean.kind === "given" && check.taken().byWiring.has(double))) continue;
    const lines = [
      `${capitalize(plain(labelOf(double)))} could replace ${meant.length} beans of that name.`,
      `Name it like the one that you mean: ${describeList(meant, ({ names }) => quote(names[0]))}.`,
    ];
    check.report(double, { rule: "ambiguous-bean", place: placeOfNode(double), lines });
  }
}

export const ambiguousBean: GraphRule = (check) => {
  const { scenario } = check;
  checkDefaults(check);
  checkDoubles(check);
  const trace = neededBy(check);
  let sorted = 0;
  for (const { node, parameter } of check.parameters) {
    const choice = scenario.choose(node, parameter);
    if (choice.kind !== "ambiguous") continue;
    // The winner may be among the beans that could not be read.
    if (mayHideBeans(check)) return;
    const { model } = parameter;
    const closest = model.name && sorted++ < MOST_SORTED ? closestFirst(check, node, model.name, choice) : [];
    const beans = closest.length === choice.picks.length ? closest : choice.picks.map(({ holder }) => holder);
    const [first] = beans;
    // Beans of one name are the rule `duplicate-bean`'s to report.
    if (beans.every(({ names }) => names.some((name) => first.names.includes(name)))) continue;
    const offersPrimary =
      choice.arePrimary ||
      !model.place ||
      !first.names.length ||
      (beans.some((each) => mayBePrimaryFor(node, each)) && !isChosenByName(check, beans));
    const lines = [
      `${choice.count} beans of type ${check.wantedBy(model)} fit ${describeParameter(node, model)}: ${check.list(beans, choice.count)}.`,
      trace(node),
      doubledDefaultHint(beans),
      fixFor(check, model, beans, choice.arePrimary, offersPrimary),
    ];
    const fixes = choice.arePrimary || !offersPrimary ? [] : beans.flatMap(primaryFix);
    check.report(node, {
      rule: "ambiguous-bean",
      place: model.place,
      lines,
      subject: nameParameter(node, model),
      fixes,
    });
  }
};
