import { notTransformed } from "./errors.js";
import type { Prefixed } from "./prefixed.js";
import type { Class, Outcome } from "./types.js";

/**
 * Fits both standard decorators and `experimentalDecorators`.
 * @beanwire-api The compiler knows this file's names by this tag.
 */
export type Decorator = (target: object, context?: unknown, descriptor?: unknown) => void;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a decorator's argument cannot know the method's type
type LifeCycleFunction = (bean: any) => unknown;
// `CallableFunction` admits a function whose second parameter is an optional one of its own. The compiler checks it.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as above
type DestroyFunction = ((bean: any, outcome: Outcome) => unknown) | CallableFunction;

export interface BeanOptions {
  /** Defaults to the method's name. */
  name?: string;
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

/** Marks a class whose `@Bean` methods declare beans. */
export const Configuration: (() => Decorator) & Decorator = erased;
/** Declares a bean. A call to the method gives the container's bean. */
export const Bean: {
  (nameOrOptions?: string | BeanOptions): Decorator;
  (target: object, context: unknown, descriptor?: unknown): void;
} = erased;
/** Creates a singleton at its first lookup, not in `start()`. On a class, the default for its beans. */
export const Lazy: ((lazy?: boolean) => Decorator) & Decorator = erased;
/** Wins among several candidates for a parameter. */
export const Primary: (() => Decorator) & Decorator = erased;
/** Registers other configurations before this one. */
export const Import: (...configurations: (Class | Prefixed)[]) => Decorator = erased;
/**
 * Names the beans that the rest of the container can see, by class or by name. The configuration's others are hidden.
 * @example
 * ```ts
 * @Configuration
 * @Exports(Mailer, "mailHealth")
 * @Components(Mailer, SmtpClient)
 * class MailKit {}
 * ```
 */
export const Exports: (...beans: (Class | string)[]) => Decorator = erased;
/** Makes singletons of classes, of `const` arrays of them, and of every concrete class of module namespaces. */
export const Components: (...components: object[]) => Decorator = erased;
/**
 * Offers the exported classes of folders, globs and module namespaces. Only those that something needs become beans.
 * A path is relative to this file, and one that starts with `!` leaves files out.
 * @example
 * ```ts
 * @Configuration
 * @Scan("./domain", "./infra", "!./infra/legacy")
 * @Components(Server)
 * class AppConfig {}
 * ```
 */
export const Scan: (...sources: (string | object)[]) => Decorator = erased;
/** "singleton" (the default), "prototype", or a key of `ContainerOptions.scopes`. */
export const Scope: (name: string, options?: { proxy?: boolean }) => Decorator = erased;
/** Creates the named beans before this one, and destroys them after it. */
export const DependsOn: (...beanNames: string[]) => Decorator = erased;
/** The position in an array parameter, lowest first. */
export const Order: (position: number) => Decorator = erased;
/** An expression over profile names with `!`, `&`, `|` and parentheses. */
export const Profile: (expression: string) => Decorator = erased;
/** Registers the bean or class only if `test` passes when the container is created. */
export const Conditional: (test: (context: { profiles: readonly string[] }) => boolean) => Decorator = erased;
