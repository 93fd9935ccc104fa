// The beans of one container under all conditions at once. `Scenario` narrows it to one set of profiles.
import type { Place } from "../diagnostics.js";
import type { BeanModel, CallModel, ConfigurationModel, ContainerModel } from "../read/model.js";
import type { LinkedLookup } from "./lookups.js";
import type { LinkedParameter } from "./parameters.js";

export interface BeanNode {
  /** What emitted wiring calls it. */
  readonly key: string;
  bean: BeanModel;
  /** Its name and aliases. A configuration or a private bean has none. */
  readonly names: readonly string[];
  /** Absent for an entry of `beans`. */
  readonly configuration?: ConfigurationNode;
  /** For a component, every configuration that lists it. `configuration` is the first. */
  readonly listedBy?: ConfigurationNode[];
  /** An entry of `beans` that may be left out. */
  readonly optional?: boolean;
  /** Its position in registration order. */
  readonly rank: number;
  parameters: readonly LinkedParameter[];
  calls: readonly LinkedCall[];
  /** The overrides and entries of `beans` that replace it if they are active. The last one wins. */
  readonly heirs: BeanNode[];
}

export interface ConfigurationNode {
  readonly model: ConfigurationModel;
  readonly label: string;
  readonly imports: ConfigurationNode[];
  /** The node of its instance, then those of its beans and of the components that it is the first to list. */
  readonly nodes: BeanNode[];
  readonly byMethod: Map<string, BeanNode>;
}

export interface LinkedCall extends CallModel {
  readonly target: BeanNode;
}

export interface BeanGraph {
  readonly container: ContainerModel;
  readonly roots: readonly ConfigurationNode[];
  /** In registration order. */
  readonly configurations: readonly ConfigurationNode[];
  readonly nodes: readonly BeanNode[];
  readonly byName: ReadonlyMap<string, readonly BeanNode[]>;
  /** The part of `byName` that has several beans to a name. */
  readonly shared: ReadonlyMap<string, readonly BeanNode[]>;
  /** Those that may be made on one of the containers that share this graph. */
  readonly lookups: readonly LinkedLookup[];
  /** Some beans are unknown because of a mistake that is already reported, so none can be called missing. */
  readonly incomplete: boolean;
  /** It is incomplete only in that a bean's type does not resolve, which the compiler may not have reported. */
  readonly isOnlyUnresolved?: boolean;
}

export const isPrototype = ({ bean }: BeanNode): boolean => bean.options.scope === "prototype";
export const isSingleton = ({ bean }: BeanNode): boolean => !bean.options.scope;
export const isCustomScoped = (node: BeanNode): boolean => !isSingleton(node) && !isPrototype(node);
export const isEagerSingleton = (node: BeanNode): boolean => isSingleton(node) && !node.bean.options.lazy;

/** The instance that runs a bean's body. */
export const ownerOf = (node: BeanNode): BeanNode | undefined =>
  node.bean.kind === "bean" && !node.bean.static && !node.bean.component ? node.configuration?.nodes[0] : undefined;

/** The beans of a node's name, itself included: a call to its method gives the active one. */
export const namesakesOf = ({ byName }: BeanGraph, node: BeanNode): readonly BeanNode[] =>
  node.names.length ? byName.get(node.names[0])! : [node];

/** `OrderConfig.orders`, as messages name a bean's declaration. */
export function labelOf({ bean, configuration }: BeanNode): string {
  if (!configuration) return `the entry '${bean.name}' of 'beans'`;
  if (bean.component) return `the component ${bean.declaredIn}`;
  const { name } = configuration.model;
  return bean.kind === "configuration"
    ? `the constructor of ${name}`
    : `${name}.${bean.private ? bean.name : bean.method}`;
}

export const placeOfNode = ({ bean }: BeanNode): Place | undefined => bean.places.name;
