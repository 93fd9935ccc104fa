// What the compiler emits and the runtime reads. Published libraries carry it: see docs/format.md.

/** The newest format that this release reads, and the one it writes. */
export const FORMAT = 3;
/** The static method that gives a configuration's `Definition`. */
export const DEFINITION = "@beanwire";
/** The property that rewritten calls go through. */
export const LOOKUPS = "@beans";

/** The options that a configuration class and a bean method share. */
export interface Traits {
  lazy?: boolean;
  profile?: (isActive: (profile: string) => boolean) => boolean;
  conditions?: ((context: { profiles: readonly string[] }) => boolean)[];
}

export interface BeanEntry extends Traits {
  /** The method's name, or `Class#method` for a `#private` one. */
  method: string;
  name?: string;
  aliases?: string[];
  scope?: string;
  proxy?: boolean;
  /** A method's name, or a function of the bean. */
  init?: string | ((bean: unknown) => unknown);
  destroy?: string | ((bean: unknown) => unknown) | false;
  /** The hooks of the start and the stop phase. `false` turns off the one that `Lifecycle` would give. */
  start?: string | ((bean: unknown) => unknown) | false;
  stop?: string | ((bean: unknown) => unknown) | false;
  override?: boolean;
  static?: boolean;
  private?: boolean;
  /** Reaches a `#private` method, which only code inside its class can name. */
  body?: (this: unknown, ...args: unknown[]) => unknown;
}

/**
 * Says where the components are in one argument of `@Components`, and has its shape: a bean's name for a class,
 * an array for an array, an object for a module namespace, and `null` for what is left out.
 */
export type ComponentNames = string | null | ComponentNames[] | { [exported: string]: ComponentNames };

/**
 * What each member of a configuration takes and gives: the member's id, and then a text for each thing that wiring
 * relies on. The text of an optional parameter starts with "?", and that of what a bean gives with "gives ".
 */
export type Signatures = [member: string, ...parts: string[]][];

export interface Definition extends Traits {
  format: number;
  /** The class's name in the source, which minifiers leave alone. */
  name: string;
  imports?: unknown[];
  /** A string stands for `{ method }`. */
  beans: (string | BeanEntry)[];
  /** The arguments of `@Components`. */
  components?: unknown[];
  componentNames?: ComponentNames[];
  /** The classes that its own `@Scan` offers, by scan id. Only those that the wiring names become beans. */
  scanned?: Record<string, unknown>;
  /**
   * The classes that its own methods return, by `method` or `static method`, where they can be named outside the method.
   * A method that overrides a base's bean method has an entry even if that is empty.
   */
  makes?: () => Record<string, unknown[]>;
  /** So that an application which was built against another version of the class can tell. */
  signatures?: () => Signatures;
}

/** How to fill one parameter. Beans are given by key. */
export interface Injection {
  /** For messages: the parameter's name, or the bean's name if it asks for one. */
  name?: string;
  /**
   * The candidates, in tiers. One bean comes from the first tier that has an active one.
   * A collection takes every tier in turn, each in registration order.
   */
  among: string[][];
  /** It collects every active candidate, in this form. */
  all?: "array" | "map" | "rest";
  /** A bean that may be the whole collection, if that has no candidate. */
  otherwise?: string[];
  /** `"result"` is a provider that may give nothing. */
  optional?: boolean | "result";
  /** What it takes where no candidate is active, in place of failing. */
  fallback?: "null" | "container" | "injection-point";
  /** Where no candidate is active, it takes an object that is built from these. */
  properties?: [name: string, injection: string | Injection][];
  /** A collection leaves out the beans whose value is `null` or `undefined`. */
  skipsEmpty?: boolean;
  /** The keys of a map, where they are not the beans' names. A bean is given by the first of its `names`. */
  mapKeys?: [beanName: string, key: string][];
  /** Who is asking, for a prototype that takes an `InjectionPoint`. */
  point?: { className: string; beanName: string; parameterName: string };
  /** For messages: the beans that would do, if their configurations did not hide them. */
  hidden?: string[];
  /** It takes a function that looks the bean up at each call. */
  provider?: boolean;
  /** Takes an async bean's promise, not its value. */
  promise?: boolean;
  /** Takes a FactoryBean itself, not its product. */
  factory?: boolean;
}

/** A string stands for `{ among: [[key]] }`. */
export type Injections = (string | Injection)[];

/** What only types and the whole graph tell about one bean. */
export interface Wire {
  /** Its name, where that is not the declared one, as in a prefixed copy. */
  name?: string;
  /** All the names that it holds in the container, where those are not its name and its declared aliases. */
  names?: string[];
  /** The configuration whose `@Exports` hides it. */
  hiddenBy?: string;
  /** Nothing needs it, or whether something does depends on conditions. This is for scanned classes and for `only`. */
  needed?: false | "maybe";
  /** Under `only`, all the beans that it calls or looks up, if the runtime has to find out which are needed. */
  reaches?: string[];
  /** For a default: the beans that it gives way to. */
  givesWayTo?: Injection;
  /** For a spread bean: the key of the bean of each property. */
  spread?: [property: string, key: string][];
  /** A property of a spread bean that overrides another replaces that one's property. */
  override?: boolean;
  /** An optional entry of `beans`, which counts as left out if it holds `undefined`. */
  optional?: boolean;
  /** The beans that `@DependsOn` names. */
  dependsOn?: Injections;
  /** One for each parameter of its method or constructor. */
  parameters?: Injections;
  /** What the body's `autowire` calls need. These are filled even if a call passes arguments. */
  autowired?: Injections;
  /** The position of the body's hidden parameter, which takes the array of the values of `autowired`. */
  autowiredAt?: number;
  /** A lazy singleton that is only called with arguments, so that its parameters need no candidates. */
  forArguments?: boolean;
  /** The usual destroyers that the bean's type declares with a required argument. None of them is inferred. */
  notDestroyers?: string[];
  /** Its type declares `Lifecycle`, so `start` and `stop` are its hooks unless its options say otherwise. */
  lifecycle?: boolean;
  /** Its destroyer takes an `Outcome`. A string is the method that does, which is then the one to infer. */
  outcome?: string | true;
  /** The compiler has seen it read a scoped proxy while it is made, so the runtime need not warn of that. */
  readsProxy?: boolean;
  /** Its creation gives a promise. */
  async?: boolean;
  /** It is a `FactoryBean`. */
  factory?: boolean;
  /** What a scoped proxy must look like, if not a plain object. A function is anything to call or to construct. */
  shape?: "function" | "array";
  /** Beans that its body calls, where `start()` or `close()` must know. */
  calls?: string[];
  /** Beans that it reaches later, by closure, provider or proxy. These never close a cycle. */
  later?: string[];
  /** It looks up an async bean's value while it is made, so the eager singletons of `later` must have settled. */
  awaitsLater?: boolean;
}

/** The label of each class in a list of configurations. A class that has none here is labelled with its name. */
export type Labels = [className: string, label: string][];

/** One registration of a configuration class. It has only what differs from the plain case. */
export interface Use {
  /** The labels of its imports, if any of them is not the class's name. */
  imports?: Labels;
  /** The keys of its components, where those are not `componentKey` of their names. */
  components?: [name: string, key: string][];
  /** The classes of its `@Scan` that something may need. */
  scanned?: [scanId: string, name: string, key?: string][];
  /** It is a prefixed copy or has `@Exports`. So a bean has no name unless its wire gives it one. */
  isClosed?: boolean;
  /** Those of the class and its bases that come from a library, as they were when the wiring was made. */
  libraries?: [className: string, library: string, signatures: Signatures][];
}

/** The third argument of a compiled `createContainer` call. */
export interface Wiring {
  /** The `FORMAT` of the release that wrote it. */
  format: number;
  /** How many configurations, components and bean methods the compiler saw. */
  size: number;
  /** The compiler has checked the whole graph, with nothing left to conditions or hidden options. */
  checked?: boolean;
  /** The same holds if these are the container's profiles. */
  checkedProfiles?: readonly string[];
  /** The beans that are a `BeanFactoryPostProcessor`, then those that are a `BeanPostProcessor`, in tiers. */
  processors?: [string[][], string[][]];
  /** The labels of the listed configurations, if any of them is not the class's name. */
  roots?: Labels;
  /** The registrations that differ from the plain case. */
  uses?: [label: string, use: Use][];
  /** By key. A bean that needs nothing may be left out. */
  beans: Record<string, Wire | undefined>;
  /** The beans that have `givesWayTo`, each after those that it gives way to. */
  defaults?: string[];
  /** The beans that wrap what their first parameter gets, the innermost first. */
  decorators?: string[];
  /** The compiler has applied the option `only`. */
  only?: boolean;
  /** Some bean has `needed`. */
  leavesOut?: boolean;
  /** What lookups and `only` ask for. It is here if some bean is only `"maybe"` needed. */
  demands?: Injections;
  /** What each lookup by type gives, by the key that its compiled `get` call passes. */
  lookups?: Record<string, string | Injection>;
}

/** `label` is a definition's name, with `~` added until it is the only one in its container. */
export const configurationKey = (label: string): string => `new ${label}`;
export const beanKey = (label: string, method: string, isStatic?: boolean): string =>
  `${isStatic ? "static " : ""}${label}.${method}`;
export const givenKey = (name: string): string => `given ${name}`;
/** `label` is the bean's name, with `~` added until no other class in the container has it. */
export const componentKey = (label: string): string => `component ${label}`;
/** Starts the key of a lookup by type. No bean's name, and no "&name" of a FactoryBean, starts like this. */
export const LOOKUP_PREFIX = "&&";

/**
 * Where an `autowire` call takes one argument from. A number is a position in the body's hidden parameter.
 * A string is a property of `given`. A pair is a property that `given` may lack, and the position to use then.
 */
export type ArgumentSource = number | string | [property: string, position: number];

/** The last argument of a compiled `autowire(target, given, autowired, plan)` call. */
export interface AutowirePlan {
  /** The target is a factory function, not a class. */
  call?: boolean;
  from: ArgumentSource[];
  /** The last source gives an array, which is spread. */
  rest?: boolean;
}
