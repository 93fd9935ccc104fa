// What `--format json` prints and the other formats draw. Tools read it: see docs/graph.md before changing it.

export interface Picture {
  readonly format: 1;
  readonly containers: readonly ContainerPicture[];
  /** What may make the picture misleading, such as a misspelt name in `--profiles`. */
  readonly warnings: readonly string[];
}

export interface ContainerPicture {
  /** The names of its root configurations. */
  readonly name: string;
  /** The `createContainer` calls that make it, each as `src/main.ts:10`. */
  readonly places: readonly string[];
  /** `null` if only the running program knows them. */
  readonly profiles: readonly string[] | null;
  /** In registration order, as are the beans. */
  readonly configurations: readonly ConfigurationPicture[];
  readonly beans: readonly BeanPicture[];
  readonly edges: readonly EdgePicture[];
  /** Its own errors, and those of its project that belong to no container. */
  readonly errors: readonly ErrorPicture[];
}

export interface ErrorPicture {
  readonly rule: string;
  readonly message: string;
  readonly place: string | null;
  /** The ids of the beans that it stands on. There may be none. */
  readonly beans: readonly string[];
}

/** One way to be active: all of these `@Profile` expressions and `@Conditional` arguments hold. */
export interface Activation {
  readonly profiles: readonly string[];
  readonly conditions: readonly string[];
}

export type State = "active" | "conditional" | "inactive" | "replaced";

/** What a configuration and a bean both have. */
export interface Declared {
  readonly id: string;
  readonly name: string;
  readonly state: State;
  readonly profile: string | null;
  /** The source text of each `@Conditional` argument. */
  readonly conditions: readonly string[];
  /** With the conditions of the classes that import or list it. One must hold, and `null` means always. */
  readonly activeWhen: readonly Activation[] | null;
  readonly place: string | null;
}

export interface ConfigurationPicture extends Declared {
  readonly imports: readonly string[];
  /** For a copy that `prefixed` has made. */
  readonly prefix: string | null;
}

export interface BeanPicture extends Declared {
  /** `configuration` is a configuration's own instance, and `given` an entry of `beans`. */
  readonly kind: "bean" | "configuration" | "given";
  readonly configuration: string | null;
  /** The name of its class, if `@Components` lists it or `@Scan` has found it. */
  readonly component: string | null;
  readonly aliases: readonly string[];
  readonly type: string | null;
  readonly scope: string;
  readonly proxy: boolean;
  readonly lazy: boolean;
  readonly async: boolean;
  readonly primary: boolean;
  readonly factory: boolean;
  readonly scanned: boolean;
  readonly default: boolean;
  readonly decorates: boolean;
  readonly spread: boolean;
  /** For a property of a spread bean, the id of that bean. */
  readonly propertyOf: string | null;
  /** The id of the configuration whose `@Exports` hides it. */
  readonly hiddenBy: string | null;
  /** It is inactive only because nothing needs it: it is scanned, or the option `only` leaves it out. */
  readonly unneeded: boolean;
  /** The messages of the errors that stand on it. */
  readonly errors: readonly string[];
  readonly unfilled: readonly UnfilledParameter[];
}

/** A parameter that no bean fills. */
export interface UnfilledParameter {
  readonly parameter: string | null;
  readonly type: string;
  /** False for one that may stay empty, such as an optional parameter or a collection. */
  readonly required: boolean;
}

export interface EdgePicture {
  readonly from: string;
  readonly to: string;
  readonly kind: "call" | "parameter" | "depends-on" | "configuration" | "property" | "replaces";
  readonly parameter: string | null;
  /** How `from` reaches `to` after it is created, or `null` if it needs it at once. */
  readonly later: "provider" | "closure" | "proxy" | null;
  /** False if conditions decide whether it leads here, or the parameter is ambiguous. */
  readonly certain: boolean;
  /** Why it leads to this bean, in words that may change. */
  readonly reason: string;
}
