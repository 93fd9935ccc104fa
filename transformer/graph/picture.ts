// What `--format json` prints and the other formats draw. Tools read it: see docs/graph.md before changing it.

export interface Picture {
  readonly format: 1;
  readonly containers: readonly ContainerPicture[];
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
  readonly place: string | null;
}

export interface ConfigurationPicture extends Declared {
  readonly imports: readonly string[];
}

export interface BeanPicture extends Declared {
  /** `configuration` is a configuration's own instance, and `given` an entry of `beans`. */
  readonly kind: "bean" | "configuration" | "given";
  readonly configuration: string | null;
  /** The name of its class, if `@Components` lists it. */
  readonly component: string | null;
  readonly aliases: readonly string[];
  readonly type: string | null;
  readonly scope: string;
  readonly proxy: boolean;
  readonly lazy: boolean;
  readonly async: boolean;
  readonly primary: boolean;
  readonly factory: boolean;
  /** The messages of the errors that stand on it. */
  readonly errors: readonly string[];
}

export interface EdgePicture {
  readonly from: string;
  readonly to: string;
  readonly kind: "call" | "parameter" | "depends-on" | "configuration" | "replaces";
  readonly parameter: string | null;
  /** How `from` reaches `to` after it is created, or `null` if it needs it at once. */
  readonly later: "provider" | "closure" | "proxy" | null;
  /** False if conditions decide whether it leads here, or the parameter is ambiguous. */
  readonly certain: boolean;
}
