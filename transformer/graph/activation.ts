// The whole condition of each bean: its own, its configuration's, and those of the classes that import that one.
import type { BeanGraph, BeanNode, ConfigurationNode } from "../link/graph.js";
import { printProfile } from "../read/classes/profile-expression.js";
import type { Activation } from "./picture.js";

const ALWAYS: Activation = { profiles: [], conditions: [] };
/** Each conditional import may double the ways. Past this many, one that names no condition stands for the rest. */
const MOST_WAYS = 16;
const FURTHER: Activation = { profiles: [], conditions: ["of further imports"] };

const union = (a: readonly string[], b: readonly string[]): string[] => [...new Set([...a, ...b])];

function withOwn(way: Activation, { bean: { options } }: BeanNode): Activation {
  return {
    profiles: union(way.profiles, options.profile === undefined ? [] : [printProfile(options.profile)]),
    conditions: union(way.conditions, options.conditions ?? []),
  };
}

const asksNoMore = (a: Activation, b: Activation): boolean =>
  a.profiles.every((each) => b.profiles.includes(each)) && a.conditions.every((each) => b.conditions.includes(each));

/** The same list if the way adds nothing to it. */
function withWay(ways: readonly Activation[], way: Activation): readonly Activation[] {
  if (ways.some((each) => asksNoMore(each, way))) return ways;
  const kept = ways.filter((each) => !asksNoMore(way, each));
  if (kept.length < MOST_WAYS || kept.length < ways.length) return [...kept, way];
  return ways.includes(FURTHER) ? ways : [...ways, FURTHER];
}

/** Gives the ways in which a node is active, or `null` if it always is. */
export function activationsOf({ roots }: BeanGraph): (node: BeanNode) => readonly Activation[] | null {
  const known = new Map<ConfigurationNode, readonly Activation[]>();
  const pending = roots.map((root): [ConfigurationNode, Activation] => [root, ALWAYS]);
  for (const [configuration, outer] of pending) {
    const before = known.get(configuration) ?? [];
    const ways = withWay(before, withOwn(outer, configuration.nodes[0]));
    if (ways === before) continue;
    known.set(configuration, ways);
    for (const imported of configuration.imports) pending.push([imported, ways.at(-1)!]);
  }
  return (node) => {
    const holders = node.listedBy ?? (node.configuration ? [node.configuration] : []);
    const outer = holders.length ? holders.flatMap((each) => known.get(each) ?? ALWAYS) : [ALWAYS];
    const ways = outer.map((way) => withOwn(way, node)).reduce(withWay, []);
    return asksNoMore(ways[0], ALWAYS) ? null : ways;
  };
}
