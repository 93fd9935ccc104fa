import type { ScopeContext } from "./scope-context.js";

/**
 * A class, whatever its constructor takes and even if that constructor is private.
 * @example
 * const nameOf = (type: Class<Mailer>) => type.name;
 * nameOf(SmtpMailer);
 * @beanwire-api The compiler knows this file's names by this tag.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- a construct signature refuses private constructors
export type Class<T = object> = Function & { prototype: T };

/**
 * The type of a parameter that asks for a bean by its name or alias. To TypeScript it is just `T`.
 * @example
 * class Reports {
 *   constructor(readonly pool: Named<"replica", Pool>) {}
 * }
 */
export type Named<_Name extends string, T> = T;

/**
 * The type of a parameter that gets a function, which looks the bean up at each call. Use it to get a new prototype, to
 * reach the current request's bean from a singleton, or to break a cycle.
 * @example
 * class Checkout {
 *   constructor(private readonly cart: Provider<Cart>) {}
 *   total() {
 *     return this.cart().total;
 *   }
 * }
 */
export interface Provider<T> {
  (): T;
}

/**
 * The type of a prototype's parameter that tells it who is asking for it. The names are compiled in as strings, so a
 * minifier does not change them.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Scope("prototype")
 * >logger(at: InjectionPoint) {
 * >  return new Logger(at.className);
 * >}
 * >```
 */
export interface InjectionPoint {
  /**
   * The name of the asking component, of the class or function that is given to `autowire`, or else of the
   * configuration.
   */
  readonly className: string;
  /** The name of the asking bean. */
  readonly beanName: string;
  /** The name of the parameter that the prototype fills. */
  readonly parameterName: string;
}

/**
 * A bean that makes another object, its product. Parameters of the type `T` and lookups of the bean's name get the
 * product.
 * @example
 * class PoolFactory implements FactoryBean<Pool> {
 *   getObject() {
 *     return new Pool("postgres://localhost/shop");
 *   }
 * }
 */
export interface FactoryBean<T> {
  /** Makes the product when it is first needed. */
  getObject(): T;
  /** Whether the product is made only once. Without this method it is. */
  isSingleton?(): boolean;
}

/**
 * A singleton whose type declares this interface is started once all eager singletons are made, and is stopped before
 * any bean is destroyed. Both methods may be async.
 * @example
 * class Heartbeat implements Lifecycle {
 *   private timer?: ReturnType<typeof setInterval>;
 *   start() {
 *     this.timer = setInterval(() => console.log("alive"), 1000);
 *   }
 *   stop() {
 *     clearInterval(this.timer);
 *   }
 * }
 */
export interface Lifecycle {
  start(): unknown;
  stop(): unknown;
}

/**
 * The type of a destroyer's parameter that tells it how its request, job or other context has ended.
 * @example
 * class Transaction {
 *   constructor(private readonly pool: Pool) {}
 *   close({ failed }: Outcome) {
 *     return this.pool.query(failed ? "ROLLBACK" : "COMMIT");
 *   }
 * }
 */
export interface Outcome {
  /** Whether the context's work has failed. */
  readonly failed: boolean;
  /** Why it failed. */
  readonly error?: unknown;
}

/**
 * A bean of this type sees each other bean before and after its `init`. A result other than `undefined` replaces that
 * bean.
 *
 * Example:
 * >```ts
 * >@Bean
 * >static tracer(): BeanPostProcessor {
 * >  return { postProcessAfterInitialization: (_bean, name) => console.log(`Made ${name}.`) };
 * >}
 * >```
 */
export interface BeanPostProcessor {
  postProcessBeforeInitialization?(bean: unknown, name: string): unknown;
  postProcessAfterInitialization?(bean: unknown, name: string): unknown;
}

/**
 * What a `BeanFactoryPostProcessor` sees of one bean. It may change only `lazy`.
 * @example
 * function deferReports(definition: BeanDefinition) {
 *   if (definition.name.endsWith("Report")) definition.lazy = true;
 * }
 */
export interface BeanDefinition {
  readonly name: string;
  readonly scope: string;
  lazy: boolean;
}

/**
 * A bean of this type sees the definitions of all beans before any ordinary bean is created.
 *
 * Example:
 * >```ts
 * >@Bean
 * >static allLazy(): BeanFactoryPostProcessor {
 * >  return { postProcessBeanFactory: (definitions) => definitions.forEach((each) => (each.lazy = true)) };
 * >}
 * >```
 */
export interface BeanFactoryPostProcessor {
  postProcessBeanFactory(definitions: readonly BeanDefinition[]): void;
}

/**
 * A custom scope. It only says which context is current, and the container does the rest. On Node, `AsyncScope` from
 * `beanwire/node` is a ready-made one.
 * @example
 * const session = new ScopeContext();
 * const scope: BeanScope = { current: () => session };
 * const app = createContainer(AppConfig, { scopes: { session: scope } });
 */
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

/**
 * The second argument of `createContainer`. The compiler can check more if you write the options at the call.
 * @example
 * const app = createContainer(AppConfig, { profiles: ["prod"], timeout: 30_000 } satisfies ContainerOptions);
 */
export interface ContainerOptions {
  /** The active profiles, which `@Profile` tests. If there are none, the profile `default` is active. */
  profiles?: readonly string[];
  /** The custom scopes, under the names that `@Scope` uses. */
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

/**
 * Tells the container's option `onEvent` that something has happened to a bean.
 * @example
 * function logSlowBeans({ type, name, ms }: BeanEvent) {
 *   if (type === "created" && ms > 100) console.warn(`${name} took ${ms} ms.`);
 * }
 * const app = createContainer(AppConfig, { onEvent: logSlowBeans });
 */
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

/**
 * Creates, holds and destroys the beans of some configurations. A parameter of this type gets the container itself.
 * `await using` closes it.
 * @example
 * const app: Container = await createContainer(AppConfig).start();
 * app.get(Orders).place("book");
 * await app.close();
 */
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
  /** Whether an active bean has this name or alias. */
  has(name: string): boolean;
  /** Runs the stop hooks, and then destroys the beans, dependents first. */
  close(): Promise<void>;
}
