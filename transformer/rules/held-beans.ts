import { append } from "../collections.js";
import { type Edge, isSkippedByArguments } from "../link/edges.js";
import { type BeanNode, isCustomScoped, isPrototype } from "../link/graph.js";
import { LONGEST_LIST, plain } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";

/** A singleton or a scoped bean gets the object of a custom scope to keep, directly or through prototypes. */
export interface Hold {
  readonly first: Edge;
  readonly scoped: BeanNode;
  /** `checkout → basket → cart` */
  path(): string;
}

interface Way {
  readonly next?: Edge;
  readonly scoped: BeanNode;
  /** In edges. */
  readonly length: number;
}

/** Walks back from some scoped beans through prototypes. Each edge that holds one maps to the rest of its way. */
function waysTo(scopedBeans: readonly BeanNode[], incoming: ReadonlyMap<BeanNode, Edge[]>): Map<Edge, Way> {
  const ways = new Map<Edge, Way>();
  for (const scoped of scopedBeans) for (const edge of incoming.get(scoped)!) ways.set(edge, { scoped, length: 1 });
  const opened = { call: new Set<BeanNode>(), parameter: new Set<BeanNode>() };
  for (const [edge, { scoped, length }] of ways) {
    const isInjected = isSkippedByArguments(edge);
    const seen = isInjected ? opened.parameter : opened.call;
    if (!isPrototype(edge.from) || seen.has(edge.from)) continue;
    seen.add(edge.from);
    for (const user of incoming.get(edge.from) ?? []) {
      if (!ways.has(user) && !(isInjected && user.passesArguments))
        ways.set(user, { next: edge, scoped, length: length + 1 });
    }
  }
  return ways;
}

function describeWay(first: Edge, ways: ReadonlyMap<Edge, Way>): string {
  const { scoped, length } = ways.get(first)!;
  const path = [first.from.bean.name];
  for (let edge = first; edge.to !== scoped && path.length < LONGEST_LIST; edge = ways.get(edge)!.next!)
    path.push(edge.to.bean.name);
  if (path.length < length) path.push(`(${length - path.length} more)`);
  return [...path, scoped.bean.name].map(plain).join(" → ");
}

/** One for each edge and each scope that it leads to. */
export function holdsIn(check: GraphCheck): Hold[] {
  if (!check.graph.nodes.some(isCustomScoped)) return [];
  const incoming = new Map<BeanNode, Edge[]>();
  for (const list of check.edges.values()) for (const edge of list) if (!edge.later) append(incoming, edge.to, edge);
  const byScope = new Map<string, BeanNode[]>();
  for (const node of incoming.keys()) {
    if (isCustomScoped(node) && !check.hasUnknownScope(node)) append(byScope, node.bean.options.scope!, node);
  }
  return [...byScope.values()].flatMap((scopedBeans) => {
    const ways = waysTo(scopedBeans, incoming);
    return [...ways]
      .filter(([{ from }]) => !isPrototype(from) && !check.hasUnknownScope(from))
      .map(([first, { scoped }]) => ({ first, scoped, path: () => describeWay(first, ways) }));
  });
}
