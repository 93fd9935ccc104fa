// The part of `passed-over` about a lookup in the code of a copy or of a configuration with `@Exports`.
// A lookup sees what the container sees, so it may get an outside bean where a parameter would get the group's own.
import { type BeanNode, labelOf, type LinkedLookup } from "../link/graph.js";
import { lookupsMadeBy } from "../link/lookup-uses.js";
import { beansNamed, isInside, viewpointOf } from "../link/visibility.js";
import { plain } from "../wording.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

/** The bean that a lookup gets from outside, and the one of the asker's own group that it passes over. */
function passingOf(
  { graph, scenario }: GraphCheck,
  owner: BeanNode,
  { model, parameter }: LinkedLookup,
): readonly [outside: BeanNode | undefined, own: BeanNode | undefined] {
  const stands = (node: BeanNode): boolean => scenario.stands(node);
  if (model.kind === "name") {
    const meant = beansNamed(graph, owner, model.name);
    const isPassed = meant.name !== model.name && !model.isTest;
    return [graph.byName.get(model.name)?.find(stands), isPassed ? meant.nodes.find(stands) : undefined];
  }
  const { copy } = owner.configuration!;
  const isOwn = (node: BeanNode): boolean =>
    node.hiddenBy === owner.configuration || (!!copy && isInside(node.configuration, copy));
  const choice = scenario.choose(undefined, parameter!);
  const pick = choice.kind === "found" && !choice.isCollection ? choice.picks[0] : undefined;
  const rivals = [...parameter!.candidates, ...parameter!.unseen].map(({ node }) => node);
  const own = rivals.find((node) => node !== owner && isOwn(node) && stands(node));
  return [pick && !isOwn(pick.node) ? pick.holder : undefined, own];
}

export const insideLookups: GraphRule = (check) => {
  const { graph, scenario } = check;
  if (!graph.lookups.length || !graph.configurations.some(({ copy, model }) => copy ?? model.exports)) return;
  for (const [owner, lookups] of lookupsMadeBy(graph)) {
    for (const lookup of viewpointOf(owner) && scenario.stands(owner) ? lookups : []) {
      const [outside, own] = passingOf(check, owner, lookup);
      if (!outside || !own) continue;
      const { place } = lookup.model;
      const lines = [
        `A lookup in ${plain(labelOf(owner))} gets ${check.list([outside])}, and not its own ${check.list([own])}, because a lookup sees what the whole container sees.`,
        `${place ? "Take" : "The library should take"} the bean as a parameter, or through a Provider if it is needed later.`,
      ];
      check.report(owner, { rule: "passed-over", place, lines, subject: `${owner.key} ${own.key}` });
    }
  }
};
