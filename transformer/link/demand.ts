// Scanned classes, and all beans under the option `only`, are there only if something needs them.
import { NONE, reachable } from "../collections.js";
import {
  basesOf,
  type BeanGraph,
  type BeanNode,
  isProcessor,
  isScanned,
  type LinkedLookup,
  type LinkedParameter,
  namesakesOf,
  withProperties,
} from "./graph.js";
import { lookupsMadeBy } from "./lookup-uses.js";
import type { Presence } from "./presence.js";
import type { Resolver } from "./resolver.js";
import { beansNamed } from "./visibility.js";

/** Where the walk starts: beans that are needed for their own sake, and what is asked for from outside. */
export interface Roots {
  readonly nodes: readonly BeanNode[];
  readonly parameters: readonly LinkedParameter[];
}

/** What some lookups ask for: beans by name, and parameters for those by type. */
export const askedBy = ({ byName }: BeanGraph, lookups: readonly LinkedLookup[] = NONE): Roots => ({
  nodes: lookups.flatMap(({ model }) => (model.kind === "name" && !model.isTest && byName.get(model.name)) || NONE),
  parameters: lookups.flatMap(({ parameter }) => parameter ?? []),
});

export function rootsOf(graph: BeanGraph): Roots {
  const { nodes, byName, lookups, only } = graph;
  if (!only) {
    const asked = askedBy(graph, lookups);
    return { ...asked, nodes: [...nodes.filter((node) => !isScanned(node)), ...asked.nodes] };
  }
  const parameters = only.flatMap(({ parameter }) => parameter ?? []);
  // The class of a configuration stands for all that it declares.
  const declared = parameters
    .flatMap(({ candidates }) => candidates)
    .flatMap(({ node }) => (node.bean.kind === "configuration" ? node.configuration! : []))
    .flatMap(({ nodes: own, components }) => [...own, ...components.map(([, node]) => node)])
    .filter((node) => !isScanned(node) && !node.bean.options.decorates);
  return {
    nodes: [
      ...nodes.filter((node) => node.bean.kind === "given" || (isProcessor(node) && !isScanned(node))),
      ...only.flatMap(({ name }) => (name && byName.get(name)) || NONE),
      ...declared,
    ],
    parameters,
  };
}

/** The declarations that a bean uses other than through its parameters. */
export function declarationsUsedBy(graph: BeanGraph, node: BeanNode): BeanNode[] {
  return [
    ...(node.bean.options.dependsOn ?? NONE).flatMap((name) => beansNamed(graph, node, name).nodes),
    ...basesOf(node),
    ...node.calls.flatMap(({ member, target }) => (member === undefined ? [] : namesakesOf(graph, target))),
  ];
}

/** A list of beans is one vertex, so that many parameters of one type add few edges. */
type Vertex = BeanNode | readonly BeanNode[];

/**
 * Whether something needs each bean, by rank. Absent if the graph has no bean that must be needed.
 * It walks from the roots twice, along what is sure and along what is possible, in time proportional to the edges.
 */
export function needsOf(resolver: Resolver): Presence[] | undefined {
  const { graph, resolutions, wrappers } = resolver;
  if (!graph.only && !graph.nodes.some(isScanned)) return undefined;
  const roots = rootsOf(graph);
  const lookupsOf = graph.only ? lookupsMadeBy(graph) : undefined;
  const lookedUpBy = (node: BeanNode): Roots => askedBy(graph, lookupsOf?.get(node));
  const asksOf = (node: BeanNode): (readonly [BeanNode | undefined, LinkedParameter])[] => [
    ...node.parameters.map((parameter) => [node, parameter] as const),
    ...lookedUpBy(node)
      .parameters.flatMap(withProperties)
      .map((parameter) => [undefined, parameter] as const),
  ];
  const usedBy = (node: BeanNode): BeanNode[] => [...declarationsUsedBy(graph, node), ...lookedUpBy(node).nodes];
  const rootAsks = roots.parameters.flatMap(withProperties).map((parameter) => [undefined, parameter] as const);

  const surelyAmong = (nodes: readonly BeanNode[], asks: ReturnType<typeof asksOf>): BeanNode[] => [
    ...nodes
      .map((node) => resolver.resolutionOf(node))
      .filter((resolution): resolution is BeanNode => typeof resolution === "object"),
    ...asks.flatMap(([owner, parameter]) => {
      const choice = resolver.choose(owner, parameter);
      return choice.kind === "found" || choice.kind === "ambiguous" ? choice.picks.map(({ holder }) => holder) : [];
    }),
  ];
  const sure = reachable(surelyAmong(roots.nodes, rootAsks), (node) => surelyAmong(usedBy(node), asksOf(node)));

  const possiblyAmong = (nodes: readonly BeanNode[], asks: ReturnType<typeof asksOf>): Vertex[] => [
    ...nodes.map((node) => resolutions.holdersOf(node)),
    ...asks.flatMap(([owner, parameter]) => resolver.contendersFor(owner, parameter)),
  ];
  const possible = reachable<Vertex>(possiblyAmong(roots.nodes, rootAsks), (vertex) =>
    "bean" in vertex ? [...possiblyAmong(usedBy(vertex), asksOf(vertex)), wrappers.around(vertex)] : vertex,
  );

  const wanted = new Set(roots.nodes);
  const needOf = (node: BeanNode): Presence =>
    wanted.has(node) || sure.has(node) ? "yes" : possible.has(node) ? "maybe" : "no";
  // A declaration that is surely replaced is as needed as the bean in its place.
  return graph.nodes.map((node) => {
    const resolution = resolutions.of(node);
    return needOf(typeof resolution === "object" && !wanted.has(node) ? resolution : node);
  });
}
