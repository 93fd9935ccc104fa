// The beans of one container under all conditions at once. `Scenario` narrows it to one set of profiles.
import type ts from "typescript";
import { placeOf } from "../compiler/syntax.js";
import type { Place } from "../diagnostics.js";
import type { LookupModel } from "../read/lookups/lookup-model.js";
import type { BeanModel, CallModel, ConfigurationModel, ContainerModel } from "../read/model.js";
import type { ParameterModel } from "../read/types/parameters.js";

/** One registration of a bean: which declaration, in which use of which configuration, and under which names. */
export interface BeanNode {
  /** Its identity. The emitted wiring and the runtime know it by this. */
  readonly key: string;
  /** Its declaration, with the name, the aliases and the scope that this registration gives it. */
  bean: BeanModel;
  /** The declaration as its configuration has it. */
  readonly declared: BeanModel;
  /**
   * The names that it holds in the container. A configuration or a private bean has none. Those of a hidden bean,
   * and of a scanned class whose name is taken, are qualified as `MailKit.client` is, and so clash with nothing.
   */
  names: readonly string[];
  /** Absent for an entry of `beans`. */
  readonly configuration?: ConfigurationNode;
  /** For a component, every configuration that lists or scans it. `configuration` is the first. */
  readonly listedBy?: ConfigurationNode[];
  /** The configuration whose `@Exports` hides it, and whose parameters alone it fills. */
  hiddenBy?: ConfigurationNode;
  /** For a property of a spread bean, that bean. */
  readonly source?: BeanNode;
  /** An entry of `beans` that may be left out. */
  readonly optional?: boolean;
  /** Its position in registration order, and so in `BeanGraph.nodes`. */
  rank: number;
  /** Its declared and autowired parameters, and after them the properties of those that are built from beans. */
  parameters: readonly LinkedParameter[];
  /** The calls of bean methods that its code makes. */
  calls: readonly LinkedCall[];
  /** The overrides and entries of `beans` that replace it if they are active. The last one wins. */
  replacements: readonly BeanNode[];
  /** The beans that have it among their `replacements`. */
  replaces: readonly BeanNode[];
  /** For a default: a parameter of its own type, whose candidates are the beans that it gives way to. */
  rivals?: LinkedParameter;
}

/** All that `prefixed` has registered under one prefix. */
export interface Copy {
  /** With the prefixes of the copies around it in front. */
  readonly prefix: string;
  /** The copy that it lies in, if one does. */
  readonly parent: Copy | undefined;
}

/** One use of a configuration class. A class has one without a prefix, and one in each copy that covers it. */
export interface ConfigurationNode {
  /** The class, with all that it inherits. */
  readonly model: ConfigurationModel;
  /** Its identity: the class's name after its copy's prefix, with a `~` for each earlier class of that name. */
  readonly label: string;
  /** The prefixed copy that it belongs to, if any. */
  readonly copy: Copy | undefined;
  /** The copies that have a use of its class. What carries the prefix of one is meant for that use alone. */
  twins: readonly Copy[];
  /** As its class and the bases of that list them. */
  readonly imports: ConfigurationNode[];
  /** The node of its instance, then those of its beans and of the components that it is the first to list. */
  nodes: BeanNode[];
  /** Every component that it lists or scans, with the declaration that it has of it. */
  components: [declared: BeanModel, node: BeanNode][];
  /** The beans of its instance methods. */
  readonly byMethod: Map<string, BeanNode>;
}

/** A bean that can fill a parameter, and how well its type matches. */
export interface Candidate {
  /** The bean as it is declared, before any override or decorator takes its place. */
  readonly node: BeanNode;
  /** The parameter takes a FactoryBean itself, not its product. */
  readonly wantsFactory?: boolean;
  /** It has exactly the wanted type arguments. */
  readonly isExact?: boolean;
  /** It is of the wanted class itself, and not of a subclass. */
  readonly isSameClass?: boolean;
  /** It matches only through a constraint, `Pick`, `Omit`, `Readonly` or an enum, so a single parameter tries it late. */
  readonly isIndirect?: boolean;
  /** Its type is only inferred from the same schema as the wanted one, so it is tried last. */
  readonly isSibling?: boolean;
  /** It may be `null` or `undefined`, and joins a collection only when it has a value. */
  readonly mayBeEmpty?: boolean;
}

/** A parameter, or the type of a lookup, with the beans that can fill it. `Ranker` puts them in order. */
export interface LinkedParameter {
  /** The parameter as it is declared. */
  readonly model: ParameterModel;
  /** By type, or for `Named` by name. Parameters of one type share one list, which may include their own bean. */
  candidates: readonly Candidate[];
  /** Named like the parameter, and fit to fill it alone. */
  readonly otherwise: readonly Candidate[];
  /** The model's, unless `null` would hide a bean that is there and has the wrong type. */
  readonly fallback?: ParameterModel["fallback"];
  /** What it is built from where no candidate is active. */
  properties?: readonly LinkedParameter[];
  /** For one of those properties, the parameter that it belongs to. */
  readonly parent?: LinkedParameter;
  /** The beans that would be candidates, if `@Exports` or another copy's prefix did not keep them from it. */
  readonly unseen: readonly Candidate[];
  /** The beans that may be empty, and that would make a collection's own bean impossible to create if they joined it. */
  unjoined?: readonly BeanNode[];
}

/** A call of a bean method, with the registration that it names. */
export interface LinkedCall extends CallModel {
  readonly target: BeanNode;
}

/** A call of the container's `get` or `has`. */
export interface LinkedLookup {
  readonly model: LookupModel;
  /** For a lookup by type, which gets what a parameter would. */
  readonly parameter?: LinkedParameter;
}

/** One item of the option `only`. */
export interface Kept {
  readonly name?: string;
  /** For a class, which keeps what a lookup of it would get. */
  readonly parameter?: LinkedParameter;
  readonly place?: Place;
}

/** The beans of one container under all conditions, with the candidates of each parameter. */
export interface BeanGraph {
  /** The `createContainer` call that it is made from, with its options. */
  readonly container: ContainerModel;
  /** The configurations that this call lists. */
  readonly roots: readonly ConfigurationNode[];
  /** In registration order. */
  readonly configurations: readonly ConfigurationNode[];
  /** In registration order. Of the classes that a scan offers, it has those that something may need. */
  readonly nodes: readonly BeanNode[];
  /** By each of their `names`. */
  readonly byName: ReadonlyMap<string, readonly BeanNode[]>;
  /** The part of `byName` that has several beans to a name. */
  readonly shared: ReadonlyMap<string, readonly BeanNode[]>;
  /** Those that may be made on one of the containers that share this graph. */
  readonly lookups: readonly LinkedLookup[];
  /** The defaults that have rivals, each after those that it gives way to. */
  readonly defaults: readonly BeanNode[];
  /** The beans that decorate another, in the order in which they wrap. */
  readonly decorators: readonly BeanNode[];
  /** The option `only`, if the container has it. */
  readonly only?: readonly Kept[];
  /** The classes that a scan offers and that are not among `nodes`, for messages. */
  readonly unscanned: readonly UnscannedClass[];
  /** A configuration that would be copied without end, as one that imports a prefixed copy of itself is. */
  readonly endlessCopy?: ConfigurationModel;
  /** Some beans are unknown because of a mistake that is already reported, so none can be called missing. */
  readonly incomplete: boolean;
  /** It is incomplete only in that a bean's type does not resolve, which the compiler may not have reported. */
  readonly isOnlyUnresolved?: boolean;
}

export interface UnscannedClass {
  /** It is in no graph, so no scenario knows it. */
  readonly node: BeanNode;
  /** The bean that makes or lists the class, which is why no scan gives it. Absent if nothing needs it. */
  readonly maker?: BeanNode;
}

export const isPrototype = ({ bean }: BeanNode): boolean => bean.options.scope === "prototype";
export const isSingleton = ({ bean }: BeanNode): boolean => !bean.options.scope;
export const isCustomScoped = (node: BeanNode): boolean => !isSingleton(node) && !isPrototype(node);
export const isEagerSingleton = (node: BeanNode): boolean => isSingleton(node) && !node.bean.options.lazy;
export const isScanned = ({ bean }: BeanNode): boolean => bean.component?.scanId !== undefined;
export const isProcessor = ({ bean: { nature } }: BeanNode): boolean =>
  !!(nature.processesBeans ?? nature.processesDefinitions);

/** The instance that runs a bean's body. */
export const ownerOf = ({ bean, source, configuration }: BeanNode): BeanNode | undefined =>
  bean.kind === "bean" && !bean.static && !bean.component && !source ? configuration?.nodes[0] : undefined;

/** What a bean is made from besides its parameters: its configuration's instance, or the spread bean that it is part of. */
export function basesOf(node: BeanNode): BeanNode[] {
  const basis = node.source ?? ownerOf(node);
  return basis ? [basis] : [];
}

/** The beans of a node's name, itself included: a call to its method gives the active one. */
export const namesakesOf = ({ byName }: BeanGraph, node: BeanNode): readonly BeanNode[] =>
  byName.get(node.names[0]) ?? [node];

/** A parameter, and then the properties that it may be built from, at every depth. */
export const withProperties = (parameter: LinkedParameter): LinkedParameter[] => [
  parameter,
  ...(parameter.properties?.flatMap(withProperties) ?? []),
];

/** `OrderConfig.orders`, as messages name a bean's declaration. */
export function labelOf({ bean, configuration }: BeanNode): string {
  if (!configuration) return `the entry '${bean.name}' of 'beans'`;
  const inCopy = configuration.copy ? ` in the copy '${configuration.copy.prefix}'` : "";
  if (bean.component) return `the ${bean.component.scanId ? "scanned class" : "component"} ${bean.declaredIn}${inCopy}`;
  const { name } = configuration.model;
  return bean.kind === "configuration"
    ? `the constructor of ${name}${inCopy}`
    : `${name}.${bean.private ? bean.name : bean.method}${inCopy}`;
}

export const placeOfNode = ({ bean }: BeanNode): Place | undefined => bean.places.name;

/** A component's is its class, where `placeOfNode` has the place that lists it. */
export function declaredAt(node: BeanNode): Place | undefined {
  const declaration = node.bean.component?.declaration as ts.NamedDeclaration | undefined;
  return (declaration && placeOf(declaration.name ?? declaration)) ?? placeOfNode(node);
}
