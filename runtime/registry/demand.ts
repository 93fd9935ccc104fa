// Scanned classes, and all beans under the option `only`, are there only if something needs them.
import { postOrder } from "../post-order.js";
import { choose, leavesOf } from "./choices.js";
import { type Definition, type Draft, errorAt } from "./definition.js";
import { DependencyGraph } from "./dependencies.js";
import type { Registry } from "./registry.js";

/** The keys of what the surely needed beans and the lookups lead to, under the conditions that hold. */
function neededKeys(registry: Registry): Set<string> {
  const { declarations, wiring } = registry;
  const graph = new DependencyGraph(registry);
  const roots = [
    ...[...declarations.byKey.values()].flatMap(
      ({ key, wire }) => (wire.needed ?? true) === true && registry.find(key),
    ),
    ...wiring.demands!.flatMap((each) => leavesOf(choose(registry, each, { name: "" }))).flatMap(({ beans }) => beans),
  ];
  const reached = postOrder(roots.filter(Boolean) as Definition[], (each) => graph.reachedBy(each));
  return new Set(Array.from(reached, ({ key }) => key));
}

/** A bean that is left out still wins where it would, so that nobody gets another in its place. They get its error. */
export function leaveOutUnneeded(registry: Registry, definitions: readonly Draft[]): void {
  const { demands, only } = registry.wiring;
  const needed = demands && neededKeys(registry);
  const detail = only
    ? "The option 'only' has left it out. Add it there."
    : "It is a scanned class that no active bean needs. List it in @Components.";
  for (const definition of definitions) {
    if (definition.wire.needed === undefined || needed?.has(definition.key)) continue;
    definition.isLeftOut = true;
    definition.problem = () => errorAt(definition, "missing-bean", detail);
  }
}
