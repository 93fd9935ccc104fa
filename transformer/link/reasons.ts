// Why a parameter gets the bean that it does, in the words that `explain`, the editor and the graph all use.
import { NONE } from "../collections.js";
import type { BeanNode, LinkedParameter } from "./graph.js";
import { Match, type Merits, type Reason, reasonFor } from "./merits.js";
import type { Tier } from "./ranking.js";
import type { Scenario } from "./scenario.js";

/** A candidate that a parameter does not get. */
export interface Loser {
  readonly node: BeanNode;
  /** The criterion on which it loses, or why it is out of the running. */
  readonly reason: Reason | "inactive" | "hidden" | "other-copy" | "collection";
  /** A clause such as `it is not @Primary`. */
  readonly text: string;
}

export interface Reasons {
  /** A clause that follows "because", such as `it is @Primary`. Absent unless one bean surely wins. */
  readonly because?: string;
  readonly losers: readonly Loser[];
}

const WINS: Record<Reason, string> = {
  declared: "it is declared, and not only scanned",
  inside: "it is inside the same group",
  prefix: "it has the copy's prefix and the parameter's name",
  type: "its type matches best",
  primary: "it is @Primary",
  name: "it is named like the parameter",
  "type-arguments": "it has exactly the wanted type arguments",
  "exact-class": "it is of exactly the wanted class",
  "no-default": "it is no default",
};

const LOSES: Record<Loser["reason"], string> = {
  declared: "it is only scanned",
  inside: "it is outside the group",
  prefix: "it lacks the copy's prefix",
  type: "its type matches less well",
  primary: "it is not @Primary",
  name: "it is not named like the parameter",
  "type-arguments": "its type arguments are not exactly the wanted ones",
  "exact-class": "it is of a subclass",
  "no-default": "it is a default",
  inactive: "it is not active",
  hidden: "its configuration hides it",
  "other-copy": "it carries another copy's prefix",
  collection: "the collection has candidates of its own",
};

/** Why a bean wins that has no active rival. */
function reasonAlone({ model, unseen }: LinkedParameter, { match, isScanned }: Merits): string {
  if (model.named) return model.hasTwin ? "it has the property's name" : "Named asks for it";
  if (match === Match.Name) return "it has the parameter's name and fits it";
  if (match === Match.Sibling) return "its type comes from the same schema";
  if (match === Match.Indirect) return "it is the only indirect candidate";
  if (unseen.length) return "it is the only bean of that type that can be seen from there";
  return isScanned ? "it is the only scanned class of that type" : "it is the only bean of that type";
}

/** It looks at every candidate, so it is for one parameter at a time, and not for the checks. */
export function reasonsOf(scenario: Scenario, owner: BeanNode | undefined, parameter: LinkedParameter): Reasons {
  const { resolutions, chooser } = scenario;
  const choice = scenario.choose(owner, parameter);
  const ranking = scenario.rank(owner, parameter);
  const winner = choice.kind === "found" ? choice.tier : undefined;
  const settled = new Set([scenario.selfOf(owner, parameter), ...(winner ? chooser.beansIn(winner) : NONE)]);
  const losers: Loser[] = [];
  const lose = (node: BeanNode, reason: Loser["reason"] | undefined): void => {
    if (reason && !settled.has(node) && settled.add(node)) losers.push({ node, reason, text: LOSES[reason] });
  };
  const activeIn = (tier: Tier | undefined): readonly BeanNode[] =>
    tier?.candidates.length ? chooser.beansIn(tier) : NONE;

  const below = winner && !ranking.all ? ranking.among.slice(ranking.among.indexOf(winner) + 1) : NONE;
  for (const tier of below) for (const node of activeIn(tier)) lose(node, reasonFor(winner!.merits, tier.merits));
  const decidedBy = losers[0]?.reason as Reason | undefined;
  if (choice.kind === "found" && choice.isCollection)
    for (const node of activeIn(ranking.otherwise)) lose(node, "collection");
  for (const { node } of ranking.among.flatMap(({ candidates }) => candidates))
    if (resolutions.conditionOf(node) === "no" && !node.optional) lose(node, "inactive");
  for (const { node } of parameter.unseen) lose(node, node.hiddenBy ? "hidden" : "other-copy");
  return { because: winner && (decidedBy ? WINS[decidedBy] : reasonAlone(parameter, winner.merits)), losers };
}
