import { reachable } from "../collections.js";
import { matchesProfiles } from "../read/classes/profile-expression.js";
import type { BeanGraph, BeanNode, ConfigurationNode } from "./graph.js";

/** `maybe` is for what only the running container can decide. */
export type Presence = "yes" | "no" | "maybe";

/** Whether each node's conditions hold under one set of profiles, or under any. By rank. */
export function presencesOf(graph: BeanGraph, profiles: readonly string[] | undefined): Presence[] {
  const own = ({ bean: { options, flawed }, optional }: BeanNode): Presence => {
    if (options.profile !== undefined && profiles && !matchesProfiles(options.profile, profiles)) return "no";
    return flawed || optional || options.conditions || (options.profile !== undefined && !profiles) ? "maybe" : "yes";
  };
  const registered = (...accepted: Presence[]): Set<ConfigurationNode> => {
    const passing = (list: readonly ConfigurationNode[]) =>
      list.filter(({ nodes }) => accepted.includes(own(nodes[0])));
    return reachable(passing(graph.roots), ({ imports }) => passing(imports));
  };
  const [surely, possibly] = [registered("yes"), registered("yes", "maybe")];
  return graph.nodes.map((node) => {
    const { configuration, listedBy } = node;
    const presence = own(node);
    if (!configuration || presence === "no" || surely.has(configuration)) return presence;
    const holders = listedBy ?? [configuration];
    if (holders.some((each) => surely.has(each))) return presence;
    return holders.some((each) => possibly.has(each)) ? "maybe" : "no";
  });
}
