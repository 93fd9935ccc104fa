// Turns a parameter's candidates into the lists from which the runtime takes the active ones.
import { givenKey, type Injection } from "../../runtime/format.js";
import { append } from "../collections.js";
import type { BeanNode } from "../link/graph.js";
import type { Candidate, LinkedParameter } from "../link/parameters.js";
import type { Scenario } from "../link/scenario.js";

/** After primary and named, primary, and named. */
const UNPREFERRED = 3;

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

/** The order in which a single parameter tries its candidates. `Chooser` comes to the same choice. */
function tiersByPreference(
  scenario: Scenario,
  candidates: readonly Candidate[],
  name: string | undefined,
  isTied: boolean,
): [direct: string[][], indirect: string[][]] {
  const byNode = new Map(candidates.map((candidate) => [candidate.node, candidate]));
  function preference(holder: BeanNode, node: BeanNode): number {
    const { isExact, isIndirect } = byNode.get(node)!;
    const isNamed = [holder, node].some(({ names }) => names.includes(name!));
    const preferred = (scenario.isPrimary(holder) ? 0 : 2) + (isNamed ? 0 : 1);
    const rank = preferred === UNPREFERRED ? 2 * UNPREFERRED : preferred + (isIndirect ? UNPREFERRED : 0);
    return 2 * rank + (isExact ? 0 : 1);
  }
  const comesFirst = ({ node, isIndirect }: Candidate): boolean => {
    const fate = scenario.fateOf(node);
    return !isIndirect || (isTied && preference(typeof fate === "object" ? fate : node, node) < 4 * UNPREFERRED);
  };
  const tiers = (list: readonly Candidate[]): string[][] =>
    tiersOf(
      scenario,
      list.map(({ node }) => node),
      preference,
    );
  return [tiers(candidates.filter(comesFirst)), tiers(candidates.filter((each) => !comesFirst(each)))];
}

export function injectionOf(
  scenario: Scenario,
  owner: BeanNode | undefined,
  parameter: LinkedParameter,
): string | Injection {
  const { model, fallback } = parameter;
  const { named, all, provider, promise } = model;
  const name = named?.replace(/^&/, "") ?? model.name;
  const choice = scenario.choose(owner, parameter);
  // Most parameters have one winner under every condition, and the runtime has nothing left to decide.
  if (choice.kind === "found" && !choice.isCollection && choice.picks.length === 1 && all !== "rest") {
    const [{ node, wantsFactory: factory }] = choice.picks;
    return provider || promise || factory ? { among: [[node.key]], provider, promise, factory } : node.key;
  }

  // An ambiguous one is a compile error. Listing all its candidates could make the output quadratic.
  const offered =
    choice.kind === "ambiguous"
      ? choice.picks
      : choice.kind === "found" && choice.undecided
        ? []
        : parameter.candidates;
  const [candidates, otherwise] = [offered, parameter.otherwise].map((list) =>
    list.filter(({ node }) => node !== owner),
  );
  const nodesOf = (list: readonly Candidate[]): BeanNode[] => list.map(({ node }) => node);
  const factory =
    named?.[0] === "&" || [...offered, ...parameter.otherwise].some(({ wantsFactory }) => wantsFactory) || undefined;
  const optional = model.optional ?? (fallback && model.nullProvider);
  const flags = { optional, fallback, provider, promise, factory };
  const byName = keysByName(scenario, nodesOf(named ? candidates : otherwise), name);
  if (all) {
    const among = all === "map" ? [keysOf(nodesOf(candidates))] : tiersByOrder(scenario, nodesOf(candidates));
    return { name, among, all, otherwise: unlessEmpty(byName), ...flags };
  }
  const isTied = scenario.chooser.isAlwaysTied(owner, parameter);
  const [direct, indirect] = named ? [[], []] : tiersByPreference(scenario, candidates, name, isTied);
  return {
    name: name ?? (owner && "a parameter"),
    among: [...direct, ...(byName.length ? [byName] : []), ...indirect],
    ...flags,
  };
}
