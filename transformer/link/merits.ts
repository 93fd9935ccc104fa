// What makes one candidate better than another. docs/parameters.md lists these criteria in the same order.

/** How a candidate matches a parameter, the best first. */
export const enum Match {
  /** It is, extends or implements the wanted type. For `Named`, it has that name. */
  Direct,
  /** It is only named like the parameter, and assignable to it. */
  Name,
  Indirect,
  /** Its type is inferred from the same schema. */
  Sibling,
}

/** All that counts for one candidate of one parameter. */
export interface Merits {
  /** A scan offers it, and no configuration declares it. */
  readonly isScanned: boolean;
  /**
   * How far out from the asker it stands. It is 0 in the asker's own `@Exports`. Each copy around the asker then has two
   * steps: an odd one for its own beans, and an even one for an outside bean with its prefix and the parameter's name.
   */
  readonly distance: number;
  readonly match: Match;
  readonly isPrimary: boolean;
  /** It is named like the parameter. */
  readonly isNamed: boolean;
  readonly hasExactArguments: boolean;
  /** It is of the wanted class itself. */
  readonly isSameClass: boolean;
  /** It is a default that shares its name with another bean. */
  readonly yieldsName: boolean;
  /** Its `@Order`, which counts only in a collection. */
  readonly order: number;
}

/** The criterion by which one candidate beats another. */
export type Reason =
  "declared" | "inside" | "prefix" | "type" | "primary" | "name" | "type-arguments" | "exact-class" | "no-default";

type Criterion = readonly [reason: Reason, costOf: (merits: Merits) => number];

/** For a single parameter. The first on which two candidates differ decides, and the lower cost wins. */
export const CRITERIA: readonly Criterion[] = [
  ["declared", ({ isScanned }) => Number(isScanned)],
  ["inside", ({ distance }) => distance],
  ["type", ({ match }) => match],
  ["primary", ({ isPrimary }) => Number(!isPrimary)],
  ["name", ({ isNamed }) => Number(!isNamed)],
  ["type-arguments", ({ hasExactArguments }) => Number(!hasExactArguments)],
  ["exact-class", ({ isSameClass }) => Number(!isSameClass)],
  ["no-default", ({ yieldsName }) => Number(yieldsName)],
];

export function compareMerits(a: Merits, b: Merits): number {
  for (const [, costOf] of CRITERIA) {
    const difference = costOf(a) - costOf(b);
    if (difference) return difference;
  }
  return 0;
}

/** In a collection `@Order` comes first, and then the asker's own group. */
export const comparePositions = (a: Merits, b: Merits): number =>
  a.order === b.order ? a.distance - b.distance : a.order - b.order;

/** The first criterion on which the winner is the better one. Absent for two that tie. */
export function reasonFor(winner: Merits, loser: Merits): Reason | undefined {
  const reason = CRITERIA.find(([, costOf]) => costOf(winner) < costOf(loser))?.[0];
  return reason === "inside" && winner.distance > 0 && winner.distance % 2 === 0 ? "prefix" : reason;
}
