// Turns a parameter's candidates into the lists from which the runtime takes the active ones.
import { givenKey, type Injection } from "../../runtime/format.js";
import { append } from "../collections.js";
import type { BeanNode } from "../link/graph.js";
import type { LinkedParameter } from "../link/parameters.js";
import type { Scenario } from "../link/scenario.js";

export const keysOf = (nodes: readonly BeanNode[]): string[] => nodes.map(({ key }) => key);
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);

/** Sorts beans into the tiers in which the runtime tries or lists them: the lowest `position` first. */
function tiersOf(
  scenario: Scenario,
  nodes: readonly BeanNode[],
  position: (holder: BeanNode, node: BeanNode) => number,
): string[][] {
  const tiers = new Map<number, BeanNode[]>();
  for (const node of nodes) {
    const fate = scenario.fateOf(node);
    append(tiers, position(typeof fate === "object" ? fate : node, node), node);
  }
  return [...tiers].sort(([a], [b]) => a - b).map(([, tier]) => keysOf(tier));
}

export function tiersByOrder(scenario: Scenario, nodes: readonly BeanNode[]): string[][] {
  const orderOf = (holder: BeanNode): number | undefined =>
    [holder, ...scenario.replacedBy(holder).toReversed()].find(({ bean }) => bean.options.order !== undefined)?.bean
      .options.order;
  return tiersOf(scenario, nodes, (holder) => orderOf(holder) ?? Infinity);
}

/** The keys of beans that answer to a name, and of the entry of `beans` that the compiler may not have seen. */
export function keysByName({ graph }: Scenario, nodes: readonly BeanNode[], name: string | undefined): string[] {
  const isHidden = graph.container.open && name && !graph.byName.get(name)?.some(({ bean }) => bean.kind === "given");
  return isHidden ? [...keysOf(nodes), givenKey(name)] : keysOf(nodes);
}

export function injectionOf(
  scenario: Scenario,
  owner: BeanNode | undefined,
  parameter: LinkedParameter,
): string | Injection {
  const { named, all, optional, provider, promise, fallback } = parameter.model;
  const name = named?.replace(/^&/, "") ?? parameter.model.name;
  const choice = scenario.choose(owner, parameter);
  // Most parameters have one winner under every condition, and the runtime has nothing left to decide.
  if (choice.kind === "found" && !choice.isCollection && choice.picks.length === 1 && all !== "rest") {
    const [{ node, wantsFactory: factory }] = choice.picks;
    return provider || promise || factory ? { among: [[node.key]], provider, promise, factory } : node.key;
  }

  // An ambiguous one is a compile error. Listing all its candidates could make the output quadratic.
  const offered = choice.kind === "ambiguous" ? choice.picks : parameter.candidates;
  const [candidates, otherwise] = [offered, parameter.otherwise].map((list) =>
    list.map(({ node }) => node).filter((node) => node !== owner),
  );
  const factory =
    named?.[0] === "&" || [...offered, ...parameter.otherwise].some(({ wantsFactory }) => wantsFactory) || undefined;
  const flags = { optional, fallback, provider, promise, factory };
  const byName = keysByName(scenario, named ? candidates : otherwise, name);
  if (all) {
    const among = all === "map" ? [keysOf(candidates)] : tiersByOrder(scenario, candidates);
    return { name, among, all, otherwise: unlessEmpty(byName), ...flags };
  }
  const preference = (holder: BeanNode, node: BeanNode): number =>
    (scenario.isPrimary(holder) ? 0 : 2) + ([holder, node].some(({ names }) => names.includes(name!)) ? 0 : 1);
  const byType = named ? [] : tiersOf(scenario, candidates, preference);
  return { name: name ?? "a parameter", among: byName.length ? [...byType, byName] : byType, ...flags };
}
