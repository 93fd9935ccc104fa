import { BeanError, type BeanErrorCode } from "../api/errors.js";
import type { BeanEntry, Injection, Wire } from "../format.js";

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A mistake in the wiring. Its error is made only if someone runs into it. */
export type Problem = () => BeanError;

/** What one bean of one container is. Nothing that happens to the bean changes it. */
export interface Definition {
  /** What the wiring calls it. */
  readonly key: string;
  /**
   * A configuration's instance, a bean method, a listed or scanned class, an entry of `beans`,
   * or what is derived from another bean, as a property of a spread bean is.
   */
  readonly kind: "configuration" | "method" | "component" | "given" | "derived";
  /** Counts all the definitions of a container from 0, so that others can keep their state in arrays. */
  readonly index: number;
  /** The name that messages and events show. */
  readonly name: string;
  /** "singleton", "prototype" or the name of a custom scope. */
  readonly scope: string;
  /** The options of its decorators. */
  readonly options: BeanEntry;
  /** What the compiler found out about it from the whole graph. */
  readonly wire: Wire;
  /** The method, or the class of a configuration or component. */
  readonly body: Method;
  /** The configuration whose instance runs the body. */
  readonly configuration: Definition | undefined;
  /** `start()` does not create it. */
  readonly isLazy: boolean;
  /** Its creation gives a promise. */
  readonly isAsync: boolean;
  /** Parameters and lookups by name get its product. */
  readonly isFactoryBean: boolean;
  /** Its place in registration order, from 1. It is 0 if its conditions fail. */
  readonly rank: number;
  /** The override, the entry of `beans`, or for a default the other bean, that stands in its place. */
  readonly replacedBy: Definition | undefined;
  /** The decorator that everyone else gets in its place. */
  readonly wrappedBy?: Definition;
  /** The bean that it decorates. */
  readonly wraps?: Definition;
  /** What calls to its method get, if the bean in its place is not what they expect. */
  readonly adapter?: Definition;
  /** For a prototype that takes an `InjectionPoint`: who is asking. Each asker has a copy of the definition. */
  readonly point?: Injection["point"];
  /** Nothing needs it, so it is never created. */
  readonly isLeftOut?: boolean;
  /** Why it cannot be created. */
  readonly problem: Problem | undefined;
}

/** A definition while the registry is being built. */
export type Draft = { -readonly [Key in keyof Definition]: Definition[Key] };

export const isSingleton = ({ scope }: Definition): boolean => scope === "singleton";
export const isPrototype = ({ scope }: Definition): boolean => scope === "prototype";
export const isCustomScoped = (definition: Definition): boolean => !isSingleton(definition) && !isPrototype(definition);

/** Post-processors and listeners see only these: no configuration's instance, and no entry of `beans`. */
export const isDeclaredBean = ({ kind }: Definition): boolean => kind === "method" || kind === "component";

export const byRank = (a: Definition, b: Definition): number => a.rank - b.rank;

/** The definition that holds after all replacements, if an active one does. */
export function inEffect(definition: Definition | undefined): Definition | undefined {
  while (definition?.replacedBy) definition = definition.replacedBy;
  return definition?.rank ? definition : undefined;
}

/** A bean inside all its decorators. */
export const outermost = (bean: Definition): Definition => (bean.wrappedBy ? outermost(bean.wrappedBy) : bean);
export const originalOf = (bean: Definition): Definition => (bean.wraps ? originalOf(bean.wraps) : bean);

/** What a call to a definition's method gives, or a lookup of its name. */
export function answerFor(definition: Definition | undefined): Definition | undefined {
  while (definition?.replacedBy && !definition.adapter) definition = definition.replacedBy;
  return definition?.adapter ?? (definition?.rank ? outermost(definition) : undefined);
}

export const errorAt = ({ name }: { name: string }, code: BeanErrorCode, detail: string): BeanError =>
  new BeanError(code, detail, [name]);

export const cycleAt = (definition: Definition): BeanError =>
  errorAt(definition, "cycle", "It is needed for its own creation. Break the cycle with a Provider or a closure.");

export const notReady = (definition: Definition): BeanError =>
  errorAt(
    definition,
    "not-ready",
    "It is async, and its value is needed before it has settled. Await start() first, or take it in an async bean.",
  );

export const scopeInactive = (definition: Definition): BeanError =>
  errorAt(
    definition,
    "scope-inactive",
    `It exists only inside an open '${definition.scope}' context. ` +
      (definition.options.proxy
        ? "Use its proxy only in code that runs inside one, and not while a singleton is being made."
        : "A singleton can hold it through a proxy or a Provider."),
  );
