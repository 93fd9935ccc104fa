import { beanKey, componentKey, configurationKey, givenKey } from "../../runtime/format.js";
import { postOrder } from "../../runtime/post-order.js";
import { append, compact, getOrMake, memoize, NONE } from "../collections.js";
import { MAX_BEANS } from "../limits.js";
import type { BeanModel, ConfigurationModel, ContainerModel } from "../read/model.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { type BeanGraph, type BeanNode, type ConfigurationNode, isEagerSingleton, type LinkedCall } from "./graph.js";
import { linkLookups } from "./lookups.js";
import { parameterLinker } from "./parameters.js";

/** Labels and order must come out as in the runtime's registry, which finds a class's wiring by them. */
function registerConfigurations(container: ContainerModel, followImports: boolean) {
  let incomplete = container.roots.incomplete;
  const labels = new Set<string>();
  const nodes = new Map<ConfigurationModel, ConfigurationNode>();
  const importsOf = memoize((model: ConfigurationModel): readonly ConfigurationModel[] => {
    let label = model.name;
    while (labels.has(label)) label += "~";
    labels.add(label);
    nodes.set(model, { model, label, imports: [], nodes: [], byMethod: new Map() });
    if (!followImports) return [];
    const imports = model.imports(container.place);
    incomplete ||= imports.incomplete;
    return imports.configurations;
  });
  const nodeOf = (model: ConfigurationModel): ConfigurationNode => nodes.get(model)!;
  const configurations = [...postOrder(container.roots.configurations, importsOf)].map(nodeOf);
  for (const { model, imports } of configurations) for (const each of importsOf(model)) imports.push(nodeOf(each));
  return { configurations, roots: container.roots.configurations.map(nodeOf), incomplete };
}

function registerBeans(container: ContainerModel, configurations: readonly ConfigurationNode[]): BeanNode[] {
  const nodes: BeanNode[] = [];
  const add = (key: string, bean: BeanModel, configuration?: ConfigurationNode, optional?: boolean): BeanNode => {
    const { aliases } = bean.options;
    const names = bean.private ? [] : aliases ? [...new Set([bean.name, ...aliases])] : [bean.name];
    const node = {
      key,
      bean,
      names,
      configuration,
      listedBy: bean.component && [],
      optional,
      rank: nodes.length,
      parameters: NONE,
      calls: NONE,
      heirs: [],
    };
    nodes.push(node);
    configuration?.nodes.push(node);
    return node;
  };
  const componentsByName = new Map<string, Map<unknown, BeanNode>>();
  function list(bean: BeanModel, configuration: ConfigurationNode): void {
    const namesakes = getOrMake(componentsByName, bean.name, () => new Map<unknown, BeanNode>());
    const node = getOrMake(namesakes, bean.component!.identity, () =>
      add(componentKey(bean.name + "~".repeat(namesakes.size)), bean, configuration),
    );
    if (node.listedBy!.at(-1) !== configuration) node.listedBy!.push(configuration);
    // It is lazy only if every listing says so.
    if (node.bean.options.lazy && !bean.options.lazy) node.bean = { ...node.bean, options: {} };
  }
  for (const configuration of configurations) {
    const { model, label, byMethod } = configuration;
    add(configurationKey(label), model.instance, configuration);
    for (const bean of model.beans) {
      const node = add(beanKey(label, bean.method, bean.static), bean, configuration);
      if (!bean.static) byMethod.set(bean.method, node);
    }
    for (const bean of model.components) list(bean, configuration);
  }
  for (const { bean, optional } of container.beans) add(givenKey(bean.name), bean, undefined, optional);
  return nodes;
}

/** An override replaces the plain beans of its names wherever they stand, and the overrides before it. */
function findHeirs(nodes: readonly BeanNode[], byName: BeanGraph["byName"]): void {
  for (const heir of nodes) {
    if (!heir.bean.options.override) continue;
    const namesakes = heir.names.flatMap((name) => byName.get(name)!);
    // An earlier override has taken on the aliases of what it replaced.
    for (const node of new Set(
      namesakes.flatMap((each) => (each.bean.options.override ? each : [each, ...each.heirs])),
    )) {
      if (!node.bean.options.override || node.rank < heir.rank) node.heirs.push(heir);
    }
  }
}

function callLinker(configurations: readonly ConfigurationNode[]) {
  const byClassName = new Map<string, ConfigurationNode[]>();
  for (const configuration of configurations) {
    for (const name of new Set(configuration.model.lineage)) append(byClassName, name, configuration);
  }
  /** Whoever holds a configuration may be the first to ask for its lazy and scoped beans. */
  const holding = memoize(({ byMethod }: ConfigurationNode): LinkedCall[] =>
    [...byMethod.values()]
      .filter((node) => !isEagerSingleton(node))
      .map((target) => ({ target, member: undefined, later: true, hasArguments: false })),
  );

  function targetOf({ configuration }: BeanNode, member: string, on: string | undefined): BeanNode | undefined {
    if (!on) return configuration!.byMethod.get(member);
    const targets = (byClassName.get(on) ?? []).flatMap(({ byMethod }) => byMethod.get(member) ?? []);
    return targets.length === 1 ? targets[0] : undefined;
  }

  return (node: BeanNode): readonly LinkedCall[] => {
    const { bean, configuration, parameters } = node;
    const calls = bean.calls.some(({ member }) => member === undefined) ? [...holding(configuration!)] : [];
    for (const call of bean.calls) {
      const { member, on, later } = call;
      // The rule `early-call` has reported these.
      if (member === undefined || (bean.kind === "configuration" && !on && !later)) continue;
      const target = targetOf(node, member, on);
      // A spread that comes first would give each call a shape of its own, and slow all that reads them.
      if (target) calls.push({ target, ...call });
    }
    for (const { candidates } of parameters) {
      const held = candidates.length === 1 ? candidates[0].node : undefined;
      if (held?.bean.kind === "configuration") for (const call of holding(held.configuration!)) calls.push(call);
    }
    return compact(calls);
  };
}

/** Joins the configurations of one container into its graph. */
export function link(container: ContainerModel, types: TypeOracle, { followImports = true } = {}): BeanGraph {
  const { configurations, roots, incomplete } = registerConfigurations(container, followImports);
  const nodes = registerBeans(container, configurations);
  const byName = new Map<string, BeanNode[]>();
  const shared = new Map<string, BeanNode[]>();
  // Linking is the costly part, and the rule `limit-exceeded` refuses this graph anyway.
  if (nodes.length > MAX_BEANS)
    return { container, roots, configurations, nodes, byName, shared, lookups: [], incomplete: true };
  for (const node of nodes) for (const name of node.names) append(byName, name, node);
  byName.forEach((namesakes, name) => namesakes.length > 1 && shared.set(name, namesakes));
  findHeirs(nodes, byName);

  const linkParameter = parameterLinker(nodes, byName, types);
  const linkCalls = callLinker(configurations);
  for (const node of nodes) {
    // Without its imports and its application, nothing can be said about a class's parameters.
    if (followImports && node.bean.parameters.length)
      node.parameters = node.bean.parameters.map((model) => linkParameter(node, model));
    node.calls = linkCalls(node);
  }
  const hasUnresolved = nodes.some(({ bean }) => bean.type && types.isError(bean.type.provided));
  const lookups = linkLookups(container.lookups ?? [], linkParameter);
  return {
    container,
    roots,
    configurations,
    nodes,
    byName,
    shared,
    lookups,
    incomplete: incomplete || hasUnresolved,
    isOnlyUnresolved: hasUnresolved && !incomplete,
  };
}
