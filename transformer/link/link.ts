import { NONE } from "../collections.js";
import { MAX_BEANS } from "../limits.js";
import type { TypeOracle } from "../match/type-oracle.js";
import type { ContainerModel } from "../read/model.js";
import { CallLinker } from "./calls.js";
import { adoptWrappedScopes, decoratorsOf } from "./decorators.js";
import { settleDefaults } from "./defaults.js";
import { dropUnjoinable } from "./empty-beans.js";
import {
  type BeanGraph,
  type BeanNode,
  type Candidate,
  isEagerSingleton,
  isScanned,
  type Kept,
  type LinkedLookup,
  withProperties,
} from "./graph.js";
import { findReplacements, nameBeans, type NameTable, nameTableOf } from "./names.js";
import { ParameterLinker } from "./parameters.js";
import { conditionsOf } from "./presence.js";
import { registerBeans } from "./registrations.js";
import { Scenario } from "./scenario.js";
import { registerConfigurations } from "./uses.js";
import { beansNamed, Visibility } from "./visibility.js";

/** The prototypes and lazy beans that some call passes arguments to. Those arguments are no classes to scan for. */
const calledWithArguments = (nodes: readonly BeanNode[]): Set<BeanNode> =>
  new Set(
    nodes.flatMap(({ calls }) =>
      calls.flatMap(({ target, hasRealArguments }) => (hasRealArguments && !isEagerSingleton(target) ? target : [])),
    ),
  );

/** The scanned classes that are asked for by name: by an override, a lookup or the option `only`. */
function scannedByName(
  nodes: readonly BeanNode[],
  byName: NameTable,
  { lookups = [], only = [] }: ContainerModel,
): BeanNode[] {
  const names = [
    ...lookups.map((each) => each.kind === "name" && !each.isTest && each.name),
    ...only.map(({ name }) => name),
  ];
  return [
    ...nodes.flatMap(({ bean, replaces }) => (bean.kind === "given" ? [] : replaces)),
    ...names.flatMap((name) => byName.get(name || "") ?? []),
  ];
}

/** Takes the scanned classes that nothing may need out of the graph. */
function keepOnly(
  linked: ReadonlySet<BeanNode>,
  all: readonly BeanNode[],
  { configurations }: Pick<BeanGraph, "configurations">,
) {
  const isKept = (node: BeanNode): boolean => linked.has(node);
  const nodes = all.filter(isKept);
  nodes.forEach((node, rank) => {
    node.rank = rank;
    if (node.replaces.length) node.replaces = node.replaces.filter(isKept);
  });
  for (const configuration of configurations) {
    configuration.nodes = configuration.nodes.filter(isKept);
    configuration.components = configuration.components.filter(([, node]) => isKept(node));
  }
  return nodes;
}

/**
 * Joins the configurations of one container into its graph:
 * 1. It registers each use of a configuration and each bean, and gives the beans their names.
 * 2. It finds the candidates of the declared beans' parameters, and then those of the scanned classes among them.
 * 3. It drops the other scanned classes, and settles defaults and decorators.
 *
 * Each wanted type is searched for once, so it takes time in proportion to the beans and their parameters.
 */
export function link(container: ContainerModel, types: TypeOracle, { followImports = true } = {}): BeanGraph {
  const uses = registerConfigurations(container, followImports);
  const { configurations } = uses;
  const { nodes: all, unscanned } = registerBeans(container, configurations);
  const linked = new Set(all.filter((node) => !isScanned(node)));
  const common = { ...uses, container, unscanned, defaults: NONE, decorators: NONE, lookups: NONE };
  // Linking is the costly part, and the rule `limit-exceeded` refuses this graph anyway.
  if (linked.size > MAX_BEANS) return { ...common, nodes: all, byName: new Map(), shared: new Map(), incomplete: true };

  let byName = nameBeans(all, types);
  findReplacements(all, byName);
  const calls = new CallLinker(configurations);
  for (const node of linked) if (node.bean.calls.length) node.calls = calls.callsOf(node);

  const visibility = new Visibility(configurations);
  const conditions = conditionsOf({ ...uses, nodes: all }, undefined);
  // Dropping the scanned classes changes the ranks.
  const conditional = new Set(all.filter(({ rank }) => conditions[rank] !== "yes"));
  const isUnconditional = (node: BeanNode): boolean => !conditional.has(node);
  const onScanned = (candidates: readonly Candidate[]): void => candidates.forEach(({ node }) => linked.add(node));
  const linker = new ParameterLinker({ nodes: all, byName, visibility, isUnconditional, onScanned }, types);
  const lookups = (container.lookups ?? []).map((model): LinkedLookup => ({
    model,
    parameter: model.kind === "type" ? linker.link(undefined, model.wanted) : undefined,
  }));
  const only = container.only?.map(({ name, wanted, place }): Kept => ({
    name,
    parameter: wanted && linker.link(undefined, wanted),
    place,
  }));

  const hasScan = linked.size < all.length;
  const getsArguments = hasScan ? calledWithArguments(all) : undefined;
  if (hasScan) for (const node of scannedByName(all, byName, container)) linked.add(node);
  // Without its imports and its application, nothing can be said about a class's parameters.
  for (const node of followImports ? linked : NONE) {
    const { parameters, options, type } = node.bean;
    for (const name of options.dependsOn ?? NONE)
      for (const each of beansNamed({ byName }, node, name).nodes) linked.add(each);
    if (options.default && type) node.rivals = linker.linkRivals(node);
    if (!parameters.length) continue;
    const own = parameters.map((model) => linker.link(node, model, model.autowired || !getsArguments?.has(node)));
    const hasObjects = own.some(({ properties }) => properties);
    node.parameters = hasObjects ? [...own, ...own.flatMap((each) => withProperties(each).slice(1))] : own;
    calls.addHeldCalls(node);
  }

  for (const node of hasScan ? all : NONE) if (!linked.has(node)) unscanned.push({ node });
  const nodes = hasScan ? keepOnly(linked, all, uses) : all;
  if (hasScan) byName = nameTableOf(nodes);
  dropUnjoinable(nodes);
  const hasUnresolved = nodes.some(({ bean }) => bean.type && types.isError(bean.type.provided));
  const graph: BeanGraph = {
    ...common,
    nodes,
    byName,
    shared: new Map([...byName].filter(([, namesakes]) => namesakes.length > 1)),
    lookups,
    only,
    defaults: settleDefaults(nodes, isUnconditional),
    decorators: decoratorsOf(nodes),
    incomplete: uses.incomplete || hasUnresolved,
    isOnlyUnresolved: hasUnresolved && !uses.incomplete,
  };
  if (graph.decorators.length) adoptWrappedScopes(graph, new Scenario(graph).wrappers);
  return graph;
}
