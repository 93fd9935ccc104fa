import { notTransformed } from "./errors.js";
import type { Prefixed } from "./prefixed.js";
import type { Class, Outcome } from "./types.js";

/**
 * The type of beanwire's decorators. It fits both standard decorators and `experimentalDecorators`.
 * @example
 * const Module: Decorator = Configuration;
 * @beanwire-api The compiler knows this file's names by this tag.
 */
export type Decorator = (target: object, context?: unknown, descriptor?: unknown) => void;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's argument cannot know the method's type
type LifeCycleFunction = (bean: any) => unknown;
// `CallableFunction` admits a function whose second parameter is an optional one of its own. The compiler checks it.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
type DestroyFunction = ((bean: any, outcome: Outcome) => unknown) | CallableFunction;

/**
 * The options of `@Bean`. The compiler reads them, so each is a constant, or a function where one is allowed.
 *
 * Example:
 * >```ts
 * >@Bean({ name: "database", init: "connect", destroy: "close" } satisfies BeanOptions)
 * >pool() {
 * >  return new Pool("postgres://localhost/shop");
 * >}
 * >```
 */
export interface BeanOptions {
  /** The bean's name. The default is the method's name. */
  name?: string;
  /** Further names for the same bean. */
  aliases?: readonly string[];
  /** A method's name or a function of the bean, called once after creation. */
  init?: string | LifeCycleFunction;
  /** A method's name or a function of the bean, called on close. Inferred when absent; `false` turns that off. */
  destroy?: string | DestroyFunction | false;
  /** A method's name or a function of the bean, called once all eager singletons are made. `false` is none. */
  start?: string | LifeCycleFunction | false;
  /** A method's name or a function of the bean, called on close before any destroyer. `false` is none. */
  stop?: string | LifeCycleFunction | false;
  /** Replaces the bean of the same name from another configuration. */
  override?: boolean;
  /** Gives way to any other active bean of its declared type. A library offers such beans for applications to replace. */
  default?: boolean;
  /** Wraps the bean that the method's first parameter gets, and takes its place for everyone else. */
  decorates?: boolean;
  /** Also makes a bean of each property of the value, with that property's name and type. */
  spread?: boolean;
}

// The compiler erases every decorator, so one that runs was not compiled.
const erased = (): never => {
  throw notTransformed("A decorator");
};

/**
 * Marks a class that declares beans, through `@Bean` methods, `@Components` or `@Scan`. Pass it to `createContainer`.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Components(Orders, SmtpMailer)
 * >class AppConfig {}
 * >
 * >const app = await createContainer(AppConfig).start();
 * >```
 */
export const Configuration: (() => Decorator) & Decorator = erased;
/**
 * Marks a method of a configuration that makes a bean, which is an object that the container manages. The method's
 * parameters are filled with other beans by their types. A call to the method gives the container's bean, so by default
 * the body runs only once.
 *
 * Example:
 * >```ts
 * >@Bean
 * >mailer(): Mailer {
 * >  return new SmtpMailer();
 * >}
 * >
 * >@Bean
 * >orders() {
 * >  return new Orders(this.mailer());
 * >}
 * >```
 */
export const Bean: {
  (nameOrOptions?: string | BeanOptions): Decorator;
  (target: object, context: unknown, descriptor?: unknown): void;
} = erased;
/**
 * Creates a singleton when it is first needed, and not in `start()`. On a class, it sets the default for the class's
 * beans.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Lazy
 * >archive() {
 * >  return new Pool("postgres://archive/shop");
 * >}
 * >```
 */
export const Lazy: ((lazy?: boolean) => Decorator) & Decorator = erased;
/**
 * Makes a bean the one that a parameter gets when several beans have the parameter's type.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Primary
 * >main() {
 * >  return new Pool("postgres://main/shop");
 * >}
 * >
 * >@Bean
 * >replica() {
 * >  return new Pool("postgres://replica/shop");
 * >}
 * >```
 */
export const Primary: (() => Decorator) & Decorator = erased;
/**
 * Adds other configurations to every container that has this one. They are registered before it, and each only once.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Import(DatabaseConfig, MailConfig)
 * >class AppConfig {}
 * >```
 */
export const Import: (...configurations: (Class | Prefixed)[]) => Decorator = erased;
/**
 * Names the beans of a configuration that the rest of the container can see, by class or by name. Its other beans are
 * hidden.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Components(Orders, SmtpMailer)
 * >@Exports(Orders)
 * >class OrdersConfig {}
 * >```
 */
export const Exports: (...beans: (Class | string)[]) => Decorator = erased;
/**
 * Makes a singleton of each listed class, and fills its constructor's parameters with beans. An argument can also be a
 * `const` array of classes, or a module namespace, which stands for every concrete class that the module exports.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Components(Orders, SmtpMailer)
 * >class AppConfig {}
 * >```
 */
export const Components: (...components: object[]) => Decorator = erased;
/**
 * Offers the exported classes of folders, globs and module namespaces. Only those that something needs become beans. A
 * path is relative to this file, and one that starts with `!` leaves files out.
 *
 * Example:
 * >```ts
 * >@Configuration
 * >@Scan("./services", "!./services/legacy")
 * >@Components(Orders)
 * >class AppConfig {}
 * >```
 */
export const Scan: (...sources: (string | object)[]) => Decorator = erased;
/**
 * Says how many objects a bean has. "singleton", the default, has one for the container, and "prototype" has a new one
 * for each use. Any other name is a key of the container's option `scopes`, and has one object for each request, job or
 * other context. With `proxy: true`, other beans get a proxy that finds the current object at each use.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Scope("request", { proxy: true })
 * >cart() {
 * >  return new Cart();
 * >}
 * >```
 */
export const Scope: (name: string, options?: { proxy?: boolean }) => Decorator = erased;
/**
 * Creates the named beans before this one, and destroys them after it. Use it for a bean that this one neither takes
 * nor calls.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@DependsOn("migrations")
 * >orders(mailer: Mailer) {
 * >  return new Orders(mailer);
 * >}
 * >```
 */
export const DependsOn: (...beanNames: string[]) => Decorator = erased;
/**
 * Sets a bean's position in array parameters. The lowest number comes first, and beans without `@Order` come last.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Order(1)
 * >firstChoice(): Mailer {
 * >  return new SmtpMailer();
 * >}
 * >```
 */
export const Order: (position: number) => Decorator = erased;
/**
 * Registers a bean or a configuration only under some profiles, which are the names in the container's option
 * `profiles`. The expression can combine names with `!`, `&`, `|` and parentheses.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Profile("prod & !offline")
 * >mailer(): Mailer {
 * >  return new SmtpMailer();
 * >}
 * >```
 */
export const Profile: (expression: string) => Decorator = erased;
/**
 * Registers a bean or a configuration only if `test` returns true when the container is created.
 *
 * Example:
 * >```ts
 * >@Bean
 * >@Conditional(() => process.env.SMTP_URL !== undefined)
 * >mailer(): Mailer {
 * >  return new SmtpMailer();
 * >}
 * >```
 */
export const Conditional: (test: (context: { profiles: readonly string[] }) => boolean) => Decorator = erased;
