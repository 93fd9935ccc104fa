import { type BeanGraph, type BeanNode, isPrototype, placeOfNode } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { capitalize, quote } from "../wording.js";
import { conditionKeys } from "./conditions.js";
import { describeParameter, type GraphCheck, type GraphRule } from "./graph-check.js";

function canReplace(types: TypeOracle, { bean: heir }: BeanNode, { bean: replaced }: BeanNode): boolean {
  const [given, wanted] = [heir.type, replaced.type];
  if (!given || !wanted || types.isAssignable(given.returned, wanted.returned)) return true;
  // An entry of `beans` may be the settled value or the product: the container wraps it for callers.
  if (heir.kind !== "given" || (heir.nature.async && !replaced.nature.async)) return false;
  return types.isAssignable(given.settled, wanted.settled) || types.isAssignable(given.settled, wanted.provided);
}

function complain(check: GraphCheck, heir: BeanNode, replaced: BeanNode, relation: string, fix: string): void {
  const isPlainValue = heir.bean.kind === "given" && !heir.bean.nature.async;
  const [given, wanted] = [heir, replaced].map(({ bean }) =>
    check.types.print(bean.type![isPlainValue ? "settled" : "returned"]),
  );
  const lines = [
    `${capitalize(check.describe(heir))} ${relation} ${check.describe(replaced)}, but ${given} is not assignable to ${wanted}.`,
    fix,
  ];
  check.report(heir, { rule: "incompatible-override", place: placeOfNode(heir) ?? placeOfNode(replaced), lines });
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
    const actual = scenario.fateOfCall(named);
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

function checkReplacements(check: GraphCheck): void {
  const { scenario, types } = check;
  for (const heir of check.graph.nodes) {
    if (!scenario.replacedBy(heir).length || scenario.presenceOf(heir) === "no") continue;
    // Of beans under different conditions it replaces only one, so it is surely wrong only if it fits none.
    const replaced = scenario.replacedBy(heir).filter((node) => scenario.presenceOf(node) !== "no");
    const unfit = replaced.filter((node) => !canReplace(types, heir, node));
    const sure =
      unfit.find((node) => scenario.presenceOf(node) === "yes") ??
      (unfit.length === replaced.length ? unfit[0] : undefined);
    const fix =
      heir.bean.kind === "given"
        ? "Pass a value of that type ('satisfies' keeps a literal exact), or give the replaced method a wider return type, such as an interface."
        : "Give the replacement that return type, or give the replaced method a wider one, such as an interface.";
    if (sure) complain(check, heir, sure, "replaces", fix);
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
      if (options.override || flawed || !type || !conditionOf(node)) continue;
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
