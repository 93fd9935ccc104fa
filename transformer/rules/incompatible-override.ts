import { type BeanGraph, type BeanNode, isPrototype, namesakesOf, placeOfNode } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { capitalize, quote } from "../wording.js";
import { conditionKeys } from "./conditions.js";
import { describeParameter, describeTaker, type GraphCheck, type GraphRule } from "./graph-check.js";

function canReplace(types: TypeOracle, { bean: replacement }: BeanNode, { bean: replaced }: BeanNode): boolean {
  const [given, wanted] = [replacement.type, replaced.type];
  if (!given || !wanted || types.isAssignable(given.returned, wanted.returned)) return true;
  // An entry of `beans` may be the settled value or the product: the container wraps it for callers.
  if (replacement.kind !== "given" || (replacement.nature.async && !replaced.nature.async)) return false;
  return types.isAssignable(given.settled, wanted.settled) || types.isAssignable(given.settled, wanted.provided);
}

function complain(check: GraphCheck, replacement: BeanNode, replaced: BeanNode, relation: string, fix: string): void {
  const isPlainValue = replacement.bean.kind === "given" && !replacement.bean.nature.async;
  const [given, wanted] = [replacement, replaced].map(({ bean }) =>
    check.types.print(bean.type![isPlainValue ? "settled" : "returned"]),
  );
  const lines = [
    `${capitalize(check.describe(replacement))} ${relation} ${check.describe(replaced)}, but ${given} is not assignable to ${wanted}.`,
    fix,
  ];
  check.report(replacement, {
    rule: "incompatible-override",
    place: placeOfNode(replacement) ?? placeOfNode(replaced),
    lines,
  });
}

/** A prototype gets a call's arguments as they are, and those were written for the method that the call names. */
function checkArguments(check: GraphCheck): void {
  const { graph, scenario, types } = check;
  const called = new Set<BeanNode>();
  for (const caller of graph.nodes) {
    if (scenario.stands(caller))
      for (const { hasArguments, target } of caller.calls) if (hasArguments) called.add(target);
  }
  for (const named of called) {
    // A decorator hands the arguments on, and those for a default that is no prototype are dropped when it gives way.
    const resolution = scenario.resolutions.of(named);
    const actual = resolution === "none" ? scenario.resolutions.among(namesakesOf(graph, named)) : resolution;
    if (named.rivals && !isPrototype(named)) continue;
    if (typeof actual !== "object" || actual === named || !isPrototype(actual) || !canReplace(types, actual, named))
      continue;
    const [offered, taken] = [named, actual].map(({ bean }) => bean.parameters.filter(({ autowired }) => !autowired));
    const unfit = taken.find((wanted, index) => {
      const given = offered[index];
      if (!given) return !wanted.optional && wanted.all !== "rest";
      const isWrappedAlike = given.provider === wanted.provider && given.promise === wanted.promise;
      return (
        ![given, wanted].some(({ all }) => all === "rest") &&
        !(isWrappedAlike && types.fits(given.whole, wanted.whole, !!wanted.optional))
      );
    });
    if (!unfit) continue;
    const lines = [
      `Calls pass arguments to ${check.describe(named)}, and they do not fit ${describeParameter(actual, unfit)}, which stands in its place.`,
      "Give both methods the same parameters.",
    ];
    check.report(actual, { rule: "incompatible-override", place: placeOfNode(actual) ?? placeOfNode(named), lines });
  }
}

/** A component has no method whose type could be widened, so a double need only be what the component is taken as. */
function checkDouble(check: GraphCheck, double: BeanNode, component: BeanNode): void {
  const { types } = check;
  const { provided } = double.bean.type!;
  if (types.fitsPublicly(provided, component.bean.type!.provided)) return;
  const takers = check.takersOf(double);
  const unfit = takers.find(({ parameter: { model } }) =>
    [model.wanted, model.whole].every(
      (type) => !types.fitsPublicly(provided, type) && !types.fits(provided, type, !!model.optional),
    ),
  );
  // With no taker in sight, it must at least be one of the things that the class is.
  if (takers.length ? !unfit : types.shareDeclaration(provided, component.bean.type!.provided)) return;
  const wanted = unfit ? check.wantedBy(unfit.parameter.model) : types.print(component.bean.type!.provided);
  const lines = [
    `${capitalize(check.describe(double))} replaces ${check.describe(component)}, but ${types.print(provided)} does not have the public members of ${wanted}.`,
    unfit && `The ${describeTaker(unfit)} asks for that type.`,
    `Give the replacement those members${unfit ? ", or have that parameter ask for an interface that both have" : ""}.`,
    double.bean.kind === "given" &&
      `If a test needs only a part of them, write 'as unknown as ${wanted}' after the value.`,
  ];
  check.report(double, { rule: "incompatible-override", place: placeOfNode(double) ?? placeOfNode(component), lines });
}

function checkReplacements(check: GraphCheck): void {
  const { scenario, types } = check;
  for (const replacement of check.graph.nodes) {
    if (!replacement.replaces.length || scenario.presenceOf(replacement) === "no") continue;
    // Of beans under different conditions it replaces only one, so it is surely wrong only if it fits none.
    const replaced = replacement.replaces.filter((node) => scenario.resolutions.conditionOf(node) !== "no");
    const unfit = replaced.filter((node) => !canReplace(types, replacement, node));
    const sure =
      unfit.find((node) => scenario.resolutions.conditionOf(node) === "yes") ??
      (unfit.length === replaced.length ? unfit[0] : undefined);
    if (sure?.bean.component && !replacement.bean.nature.async) {
      checkDouble(check, replacement, sure);
      continue;
    }
    const fix =
      replacement.bean.kind === "given"
        ? "Pass a value of that type ('satisfies' keeps a literal exact), or give the replaced method a wider return type, such as an interface."
        : "Give the replacement that return type, or give the replaced method a wider one, such as an interface.";
    if (sure) complain(check, replacement, sure, "replaces", fix);
  }
}

/** The methods that may be called while they are inactive, so that the call gives another bean of their name. */
function calledWhileInactive(graph: BeanGraph, conditionOf: (node: BeanNode) => string): Set<BeanNode> {
  const called = new Set<BeanNode>();
  for (const caller of graph.nodes) {
    for (const { member, target } of caller.calls) {
      const { profile, conditions } = target.bean.options;
      // A class's own conditions have passed by the time that anything calls its methods.
      const isConditional = profile !== undefined || conditions;
      if (member !== undefined && isConditional && conditionOf(caller) !== conditionOf(target)) called.add(target);
    }
  }
  return called;
}

/** Beans that share a name under different conditions must have a type in common, and fit each other's callers. */
function checkSharedNames(check: GraphCheck): void {
  const { graph, types, scenario } = check;
  if (!graph.shared.size) return;
  const conditionOf = conditionKeys(scenario.profiles ? new Scenario(graph) : scenario);
  const called = calledWhileInactive(graph, conditionOf);

  /** The bean that cannot stand in for the other, then that other. */
  function misfit(earlier: BeanNode, later: BeanNode): [BeanNode, BeanNode] | undefined {
    const areActiveTogether =
      conditionOf(earlier) === conditionOf(later) ||
      [earlier, later].every((node) => scenario.presenceOf(node) === "yes");
    // Those are the rule `duplicate-bean`'s to report.
    if (areActiveTogether) return undefined;
    const [fitsEarlier, fitsLater] = [canReplace(types, later, earlier), canReplace(types, earlier, later)];
    const areRelated = fitsLater || types.shareDeclaration(earlier.bean.type!.provided, later.bean.type!.provided);
    if (!fitsEarlier && (!areRelated || called.has(earlier))) return [later, earlier];
    return !fitsLater && called.has(later) ? [earlier, later] : undefined;
  }

  for (const [name, nodes] of graph.shared) {
    // One bean speaks for all of its type, and one that is reported is compared no further.
    const accepted: BeanNode[] = [];
    for (const node of nodes) {
      const { options, flawed, type } = node.bean;
      if (options.override || options.default || flawed || !type || !conditionOf(node)) continue;
      const pair = accepted.map((earlier) => misfit(earlier, node)).find(Boolean);
      const isAlike = (other: BeanNode): boolean =>
        other.bean.type!.returned === type.returned && called.has(other) === called.has(node);
      const fix = "Either may be the one that its users get. Give both the same return type, such as an interface.";
      if (pair) complain(check, ...pair, `shares the name ${quote(name)} with`, fix);
      else if (!accepted.some(isAlike)) accepted.push(node);
    }
  }
}

export const incompatibleOverride: GraphRule = (check) => {
  checkReplacements(check);
  checkSharedNames(check);
  checkArguments(check);
};
