// Gives each bean of a container its identity.
import { beanKey, componentKey, configurationKey, givenKey } from "../../runtime/format.js";
import { getOrMake, NONE } from "../collections.js";
import { withPrefix } from "../read/classes/class-lists.js";
import type { BeanModel, ContainerModel } from "../read/model.js";
import type { BeanNode, ConfigurationNode, Copy, UnscannedClass } from "./graph.js";

/** The bean as the rest of the container knows it, if it is in a copy. */
function renamed(bean: BeanModel, copy: Copy | undefined): BeanModel {
  if (!copy || bean.private) return bean;
  const aliases = bean.options.aliases?.map((alias) => withPrefix(copy.prefix, alias));
  return { ...bean, name: withPrefix(copy.prefix, bean.name), options: { ...bean.options, aliases } };
}

/** An override is hidden only with the bean that it replaces, since it must otherwise hold a name that all can see. */
function isHidden({ model: { exports, beans, components } }: ConfigurationNode, bean: BeanModel): boolean {
  if (!exports || bean.private || exports.includes(bean.name)) return false;
  const isReplaced = (other: BeanModel): boolean => other.name === bean.name && !other.options.override;
  return !bean.options.override || !!bean.redeclares || beans.some(isReplaced) || components.some(isReplaced);
}

/** For each class that is listed, or that a bean method makes, one bean that does so. */
function makersOf(nodes: readonly BeanNode[]): Map<unknown, BeanNode> {
  const makers = new Map<unknown, BeanNode>();
  for (const node of nodes) {
    const { component, constructs = NONE } = node.bean;
    for (const identity of component ? [component.identity] : constructs) makers.set(identity, node);
  }
  return makers;
}

export interface Registrations {
  /** In registration order, with every class that a scan can give. */
  readonly nodes: BeanNode[];
  /** The classes that a scan offers and never gives. */
  readonly unscanned: UnscannedClass[];
}

export function registerBeans(container: ContainerModel, configurations: readonly ConfigurationNode[]): Registrations {
  type Details = Pick<BeanNode, "source" | "optional">;
  function nodeOf(key: string, declared: BeanModel, configuration?: ConfigurationNode, more?: Details): BeanNode {
    const node: BeanNode = {
      key,
      bean: renamed(declared, configuration?.copy),
      declared,
      names: NONE,
      configuration,
      listedBy: declared.component && [],
      hiddenBy: configuration && isHidden(configuration, declared) ? configuration : undefined,
      source: more?.source,
      optional: more?.optional,
      rank: 0,
      parameters: NONE,
      calls: NONE,
      replacements: NONE,
      replaces: NONE,
      rivals: undefined,
    };
    return node;
  }
  function register(...details: Parameters<typeof nodeOf>): BeanNode {
    const node = nodeOf(...details);
    node.configuration?.nodes.push(node);
    return node;
  }

  // A class is one bean in a copy, one in a configuration that hides it, and one in all the rest of the container.
  const groups = new Map<string, Map<unknown, BeanNode>>();
  const keys = new Set<string>();
  function list(bean: BeanModel, configuration: ConfigurationNode): void {
    const { label, copy } = configuration;
    const group = isHidden(configuration, bean) ? `${label}.` : copy ? `${copy.prefix}:` : "";
    const members = getOrMake(groups, group, () => new Map<unknown, BeanNode>());
    const node = getOrMake(members, bean.component!.identity, () => {
      let key = componentKey(group + bean.name);
      while (keys.has(key)) key += "~";
      keys.add(key);
      return register(key, bean, configuration);
    });
    if (node.listedBy!.at(-1) !== configuration) node.listedBy!.push(configuration);
    configuration.components.push([bean, node]);
    // It is lazy only if every listing says so.
    if (node.bean.options.lazy && !bean.options.lazy)
      node.bean = { ...node.bean, options: { ...node.bean.options, lazy: undefined } };
  }

  for (const configuration of configurations) {
    const { model, label, byMethod } = configuration;
    register(configurationKey(label), model.instance, configuration);
    for (const bean of model.beans) {
      const source = register(beanKey(label, bean.method, bean.static), bean, configuration);
      if (!bean.static) byMethod.set(bean.method, source);
      for (const property of bean.properties ?? NONE)
        register(beanKey(label, property.method, bean.static), property, configuration, { source });
    }
    for (const bean of model.components) list(bean, configuration);
  }

  const unscanned: UnscannedClass[] = [];
  if (configurations.some(({ model }) => model.scanned.length)) {
    const makers = makersOf(configurations.flatMap(({ nodes }) => nodes));
    for (const configuration of configurations) {
      for (const bean of configuration.model.scanned) {
        const { identity, publishedAs } = bean.component!;
        const maker = makers.get(identity) ?? (publishedAs ? makers.get(publishedAs) : undefined);
        if (maker) unscanned.push({ node: nodeOf("", bean, configuration), maker });
        else list(bean, configuration);
      }
    }
  }

  const entries = container.beans.map(({ bean, optional }) =>
    register(givenKey(bean.name), bean, undefined, { optional }),
  );
  const nodes = [...configurations.flatMap((each) => each.nodes), ...entries];
  nodes.forEach((node, rank) => (node.rank = rank));
  return { nodes, unscanned };
}
