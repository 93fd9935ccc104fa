import type { ScopeContext } from "./scope-context.js";

/**
 * A class, whatever its constructor takes and even if that constructor is private.
 * @beanwire-api The compiler knows this file's names by this tag.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a construct signature refuses private constructors
export type Class<T = object> = Function & { prototype: T };

/** A parameter that asks for a bean by name: `db: Named<"replica", Database>`. */
export type Named<_Name extends string, T> = T;

/** A parameter that looks its bean up at each call. */
export interface Provider<T> {
  (): T;
}

/**
 * As the parameter of a prototype, tells it who is asking. The names are literals, so a minifier does not change them.
 * @example
 * ```ts
 * @Bean @Scope("prototype") log(at: InjectionPoint): Logger {
 *   return root.child({ name: at.className });
 * }
 * ```
 */
export interface InjectionPoint {
  /** The component, the class or function that is given to `autowire`, or else the configuration. */
  readonly className: string;
  readonly beanName: string;
  readonly parameterName: string;
}

/** A bean that makes another: its name and parameters of type `T` give the product. */
export interface FactoryBean<T> {
  getObject(): T;
  /** Whether the product is cached. True when absent. */
  isSingleton?(): boolean;
}

/**
 * A singleton whose type declares this is started once all eager singletons are made, and stopped before any is
 * destroyed. Both methods may be async.
 * @example
 * class Worker implements Lifecycle {
 *   start() { this.queue.subscribe(); }
 *   async stop() { await this.queue.drain(); }
 * }
 */
export interface Lifecycle {
  start(): unknown;
  stop(): unknown;
}

/**
 * Tells a destroyer that has a parameter of this type how its context ended.
 * @example
 * class Transaction {
 *   close({ failed }: Outcome) { return this.db.query(failed ? "ROLLBACK" : "COMMIT"); }
 * }
 */
export interface Outcome {
  readonly failed: boolean;
  /** Why it failed. */
  readonly error?: unknown;
}

/** Sees each bean around its `init`. A result other than `undefined` replaces the bean. */
export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

export interface BeanDefinition {
  readonly name: string;
  readonly scope: string;
  lazy: boolean;
}

/** Sees the definitions before any ordinary bean is created. */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(definitions: readonly BeanDefinition[]): void;
}

/** A custom scope only says which context is current; the container does the rest. */
export interface BeanScope {
  current(): ScopeContext | undefined;
}

// Any value at all. Spelt out like this, a literal that is passed as one keeps its exact type for the compiler's checks.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- with null and undefined, it accepts `unknown`
export type ValueOf<Part> = {} | null | undefined | void | "" | 0 | true | [] | Part[] | { [key: string]: Part };
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- as above
export type Value = {} | null | undefined | void | "" | 0 | true | [] | Value[] | { [key: string]: Value };

// Values by name, for a function that declares `V extends ValueOf<V> = Value`. TypeScript infers a call's type arguments
// from the type that is expected of it, so a `pino()` that stands for a `Value` would not have the type that it has in a
// const. It infers nothing from a type parameter that is still open, and the indexed access keeps `V` open.
export type Values<V> = Record<string, [V][V extends unknown ? 0 : never]>;

export interface ContainerOptions {
  profiles?: readonly string[];
  scopes?: Record<string, BeanScope>;
  /** Ready-made singletons by name: outside values, or test doubles for declared beans. */
  beans?: Record<string, Value>;
  /** Keeps these beans, what they need and the post-processors, and leaves all others out. For testing a slice. */
  only?: readonly (Class | string)[];
  /** Creates and starts each singleton as soon as what it needs is ready, and not one at a time. */
  concurrent?: boolean;
  /** The longest wait in milliseconds for one bean's body and `init`, for one hook, or for one destroyer. */
  timeout?: number;
  /** Hears of each bean that is created, started, stopped or destroyed, or that fails. What it throws is ignored. */
  onEvent?: (event: BeanEvent) => void;
}

export interface BeanEvent {
  readonly type: "created" | "started" | "stopped" | "destroyed" | "failed";
  readonly name: string;
  /** "singleton", "prototype" or the name of a custom scope. */
  readonly scope: string;
  /** Milliseconds since the body, the hook or the destroyer began. */
  readonly ms: number;
  /** For "failed": what the body, `init`, the hook or the destroyer threw. */
  readonly error?: unknown;
}

// Empty where the project's `lib` has no `Symbol.asyncDispose`, so that these types load there too.
type Disposal = Record<
  SymbolConstructor extends { readonly asyncDispose: infer Key extends symbol } ? Key : never,
  () => Promise<void>
>;
type Result<Method> = Method extends (...args: never[]) => infer Bean ? Bean : never;

/** Also async-disposable, for `await using`. */
export interface Container extends Disposal {
  /** Checks the wiring, creates every singleton that is not lazy, and then runs the start hooks. */
  start(): Promise<this>;
  /** What a parameter of type `T` would get. */
  get<T>(): T;
  /** The managed instance of a configuration, or what a parameter of the class would get. */
  get<C>(configuration: Class<C>): C;
  /** The bean behind one method, fully typed, with its parameters injected. */
  get<C, K extends keyof C>(configuration: Class<C>, method: K): Result<C[K]>;
  /** The bean behind one static method. */
  get<S extends Class, K extends keyof S>(configuration: S, method: K): Result<S[K]>;
  /** A bean by name or alias. "&name" is a FactoryBean itself. */
  get<T = unknown>(name: string, ...args: unknown[]): T;
  has(name: string): boolean;
  /** Runs the stop hooks, and then destroys the beans, dependents first. */
  close(): Promise<void>;
}
