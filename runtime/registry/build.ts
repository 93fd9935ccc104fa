import type { Class, ContainerOptions } from "../api/types.js";
import type { Wiring } from "../format.js";
import { byRank, inEffect } from "./definition.js";
import { leaveOutUnneeded } from "./demand.js";
import { Registry } from "./registry.js";
import { adaptCalls, giveWay, wrap } from "./stand-ins.js";

/** Applies conditions and overrides, then defaults, then decorators, and last leaves out what nothing needs. */
export function buildRegistry(roots: readonly Class[], options: ContainerOptions, wiring: Wiring): Registry {
  const registry = new Registry(roots, options, wiring);
  const defaults = registry.activeAt(wiring.defaults);
  for (const definition of defaults) giveWay(registry, definition);
  const wrapped = registry.activeAt(wiring.decorators).flatMap((wrapper) => wrap(registry, wrapper) ?? []);
  for (const definition of new Set([...defaults, ...wrapped])) adaptCalls(registry, definition);
  if (wiring.leavesOut) leaveOutUnneeded(registry, registry.active);

  if (registry.names.hasOverrides || defaults.length || wiring.leavesOut)
    registry.definitions = registry.active.filter((each) => inEffect(each) === each && !each.isLeftOut).sort(byRank);
  return registry;
}
