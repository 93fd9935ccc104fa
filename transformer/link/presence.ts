import { reachable } from "../collections.js";
import { matchesProfiles } from "../read/classes/profile-expression.js";
import type { BeanGraph, BeanNode, ConfigurationNode } from "./graph.js";

/** `maybe` is for what only the running container can decide. */
export type Presence = "yes" | "no" | "maybe";

/**
 * Whether each node's conditions hold under one set of profiles, or under any. By rank.
 * `passed` has the optional entries of `beans` that are taken to be there. Without it each may be.
 */
export function conditionsOf(
  { roots, nodes }: Pick<BeanGraph, "roots" | "nodes">,
  profiles: readonly string[] | undefined,
  passed?: ReadonlySet<BeanNode>,
): Presence[] {
  const own = (node: BeanNode): Presence => {
    const { options, flawed } = node.bean;
    if (node.optional) return !passed ? "maybe" : passed.has(node) ? "yes" : "no";
    if (options.profile !== undefined && profiles && !matchesProfiles(options.profile, profiles)) return "no";
    return flawed || options.conditions || (options.profile !== undefined && !profiles) ? "maybe" : "yes";
  };
  const registered = (...accepted: Presence[]): Set<ConfigurationNode> => {
    const passing = (list: readonly ConfigurationNode[]) =>
      list.filter(({ nodes: [instance] }) => accepted.includes(own(instance)));
    return reachable(passing(roots), ({ imports }) => passing(imports));
  };
  const [surely, possibly] = [registered("yes"), registered("yes", "maybe")];
  return nodes.map((node) => {
    const { configuration, listedBy } = node;
    const presence = own(node);
    if (!configuration || presence === "no" || surely.has(configuration)) return presence;
    const holders = listedBy ?? [configuration];
    if (holders.some((each) => surely.has(each))) return presence;
    return holders.some((each) => possibly.has(each)) ? "maybe" : "no";
  });
}
