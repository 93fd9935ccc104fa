// What the runtime must know about calls, in order to start and close beans in the right order.
import { memoize, reachable } from "../collections.js";
import { componentsOf, reverse } from "./components.js";
import {
  basesOf,
  type BeanGraph,
  type BeanNode,
  isCustomScoped,
  isPrototype,
  type LinkedCall,
  namesakesOf,
  type Candidate,
} from "./graph.js";
import { rivalsOf } from "./defaults.js";
import { hasHooks } from "./hooks.js";
import { lookupUsesOf } from "./lookup-uses.js";
import type { Scenario } from "./scenario.js";
import { beansNamed } from "./visibility.js";

export interface Ordering {
  readonly calls: readonly BeanNode[];
  readonly later: readonly BeanNode[];
  /** It looks up the value of an async bean among `later` while it is made. */
  readonly awaitsLater?: boolean;
}

/** A list of candidates is one vertex, so that many parameters of one type add few edges. */
type Vertex = BeanNode | readonly Candidate[];
const isNode = (vertex: Vertex): vertex is BeanNode => !Array.isArray(vertex);

/** A bean's possible uses under any condition. */
interface Uses {
  readonly takes: Vertex[];
  readonly calls: Set<BeanNode>;
  readonly later: Set<BeanNode>;
}

/** Its `@DependsOn`, and its configuration or the bean that it is a property of. */
const neededFirst = (graph: BeanGraph, node: BeanNode): BeanNode[] => [
  ...(node.bean.options.dependsOn ?? []).flatMap((name) => beansNamed(graph, node, name).nodes),
  ...basesOf(node),
];

const skipsParameters = ({ target, hasArguments }: LinkedCall): boolean =>
  hasArguments && isPrototype(target) && target.parameters.some(({ model }) => !model.autowired);

/** What a bean's `autowire` calls may take, and the bean itself, which is what waits for the async ones. */
const autowiredInto = (node: BeanNode): BeanNode[] =>
  node.parameters
    .filter(({ model }) => model.autowired)
    .flatMap(({ candidates, otherwise }) => [node, ...[...candidates, ...otherwise].map((each) => each.node)]);

/** The runtime would follow a prototype's parameters, which a call with arguments skips. So its body's uses stand in. */
function standInsOf(graph: BeanGraph): Map<BeanNode, ReadonlySet<BeanNode>> {
  const opened = (node: BeanNode): BeanNode[] => node.calls.filter(skipsParameters).map(({ target }) => target);
  const standIns = new Map<BeanNode, Set<BeanNode>>();
  for (const component of [...new Set(componentsOf(graph.nodes.flatMap(opened), opened).values())].reverse()) {
    const used = new Set<BeanNode>();
    for (const node of component) {
      for (const each of [...neededFirst(graph, node), ...autowiredInto(node)]) used.add(each);
      for (const call of node.calls) {
        for (const each of skipsParameters(call) ? (standIns.get(call.target) ?? []) : [call.target]) used.add(each);
      }
    }
    for (const node of component) standIns.set(node, used);
  }
  return standIns;
}

/** Whether the order of creation is all that `start()` and `close()` need to know about a bean. */
const isPlain = ({ bean: { options, nature }, calls, parameters }: BeanNode): boolean =>
  !options.scope &&
  !(nature.async || nature.factory || nature.processesBeans || nature.processesDefinitions) &&
  !calls.some(({ later }) => later) &&
  !parameters.some(({ model }) => model.provider);

/**
 * Keeps the few calls that matter, so that a plain graph carries none: those that lead to an async value, a scope, a hook,
 * a possible cycle or a prototype's parameters, and those under a post-processor, a scoped bean
 * or a bean that is reached later.
 */
export function orderingOf(scenario: Scenario): Map<BeanNode, Ordering> {
  const { graph } = scenario;
  const isUndecided = graph.container.open || graph.nodes.some((node) => scenario.presenceOf(node) === "maybe");
  const lookups = lookupUsesOf(scenario);
  if (!isUndecided && !lookups.size && graph.nodes.every((node) => isPlain(node) && !hasHooks(node.bean)))
    return new Map();
  const lookedUpNow = (node: BeanNode): Iterable<BeanNode> => lookups.get(node)?.now ?? [];
  const standIns = standInsOf(graph);
  const takersOfPlace = (node: BeanNode): BeanNode[] => [
    ...node.replacements,
    ...rivalsOf(node),
    ...scenario.wrappers.around(node),
  ];
  const hasOnlyOverrides = !graph.defaults.length && !graph.decorators.length;
  /** A bean, and all that may come to stand in its place. */
  const familyOf = (node: BeanNode): BeanNode[] =>
    hasOnlyOverrides ? [node, ...node.replacements] : [...reachable([node], takersOfPlace)];
  const mayBeProxied = memoize((candidates: readonly Candidate[]) =>
    candidates.map(({ node }) => node).filter((node) => familyOf(node).some(({ bean }) => bean.options.proxy)),
  );

  const usesOf = memoize((node: BeanNode): Uses => {
    const uses: Uses = { takes: neededFirst(graph, node), calls: new Set(), later: new Set(lookups.get(node)?.later) };
    for (const parameter of node.parameters) {
      const choice = scenario.choose(node, parameter);
      const isSure = choice.kind === "found" && !choice.isCollection;
      for (const candidates of isSure ? [choice.picks] : [parameter.candidates, parameter.otherwise]) {
        const later = parameter.model.provider ? candidates.map((each) => each.node) : mayBeProxied(candidates);
        for (const target of later) uses.later.add(target);
        if (!parameter.model.provider) uses.takes.push(candidates);
      }
    }
    for (const call of node.calls) {
      const { target, later } = call;
      if (skipsParameters(call)) for (const each of standIns.get(target)!) uses.later.add(each);
      else (later || target.bean.options.proxy ? uses.later : uses.calls).add(target);
    }
    return uses;
  });

  const variants = (targets: Iterable<BeanNode>): BeanNode[] =>
    [...targets].flatMap((target) => namesakesOf(graph, target));
  const now = memoize((vertex: Vertex): readonly Vertex[] =>
    isNode(vertex)
      ? [
          ...usesOf(vertex).takes,
          ...variants(usesOf(vertex).calls),
          ...variants(lookedUpNow(vertex)),
          ...takersOfPlace(vertex),
        ]
      : vertex.map(({ node }) => node),
  );
  const ever = memoize((vertex: Vertex): readonly Vertex[] =>
    isNode(vertex) ? [...now(vertex), ...variants(usesOf(vertex).later)] : now(vertex),
  );

  const components = componentsOf<Vertex>(graph.nodes, ever);
  const componentsNow = lookups.size ? componentsOf<Vertex>(graph.nodes, now) : components;
  const outsideCycles = (node: BeanNode, targets: Iterable<BeanNode>, cycles: typeof components): BeanNode[] =>
    [...targets].filter((target) => variants([target]).every((each) => cycles.get(each) !== cycles.get(node)));
  // Where a later use closes a cycle, no order serves both, and the order of creation decides.
  // A lookup counts as a later use too, since one in a branch that is never taken must not be refused as a cycle.
  const laterOf = memoize((node: BeanNode): BeanNode[] => [
    ...outsideCycles(node, usesOf(node).later, components),
    ...outsideCycles(node, lookedUpNow(node), componentsNow),
  ]);
  // While start() waits for an async post-processor, only what that uses may be created.
  const processors = graph.nodes.filter(({ bean }) => bean.nature.processesBeans || bean.nature.processesDefinitions);
  // What a scoped bean calls only sometimes may first be made for another context, after it.
  const scoped = graph.nodes.filter(isCustomScoped);
  const reachedLater = reachable<Vertex>([...variants(graph.nodes.flatMap(laterOf)), ...processors, ...scoped], ever);

  const mayBeAsync = memoize((vertex: Vertex): boolean =>
    isNode(vertex) ? familyOf(vertex).some(({ bean }) => bean.nature.async) : now(vertex).some(mayBeAsync),
  );

  const mattersToOrder = (node: BeanNode): boolean =>
    // A caller that keeps the promise may be finished first, and must still be destroyed first.
    mayBeAsync(node) ||
    usesOf(node).takes.some(mayBeAsync) ||
    laterOf(node).length > 0 ||
    hasHooks(node.bean) ||
    (isUndecided &&
      (isCustomScoped(node) ||
        (isPrototype(node) && node.parameters.length > 0) ||
        components.get(node)!.length > 1 ||
        usesOf(node).calls.has(node)));
  const leadsThere = reachable<Vertex>(graph.nodes.filter(mattersToOrder), reverse(components.keys(), ever));

  return new Map(
    graph.nodes.map((node) => {
      const isKept = (target: BeanNode): boolean =>
        reachedLater.has(node) || variants([target]).some((each) => leadsThere.has(each));
      const awaitsLater = lookups.get(node)?.needsSettledValue;
      return [node, { calls: [...usesOf(node).calls].filter(isKept), later: laterOf(node), awaitsLater }];
    }),
  );
}
