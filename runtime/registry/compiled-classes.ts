// Reads what the compiler has written into configuration classes.
import { BeanError, notTransformed } from "../api/errors.js";
import type { Class } from "../api/types.js";
import { type ComponentNames, DEFINITION, type Definition as CompiledClass, FORMAT } from "../format.js";

export type { CompiledClass };

/** Throws unless this release can read what the compiler wrote. */
export function checkFormat(compiled: { format: number } | undefined, what: string): asserts compiled {
  if (!compiled) throw notTransformed(what);
  if (compiled.format > FORMAT) {
    const detail = `${what} was compiled to format ${compiled.format}, and this beanwire reads up to ${FORMAT}. Upgrade it.`;
    throw new BeanError("incompatible-format", detail);
  }
}

// The build is not at fault here: the createContainer call was compiled, and a decorator that was not would have thrown.
const notAConfiguration = (type: Class | undefined): BeanError =>
  new BeanError(
    "not-transformed",
    `${type ? `${type.name || "A class"} is not the configuration that was compiled` : "A configuration is undefined, as in a circular import"}. ` +
      "If vi.mock or jest.mock replaced its module, remove that mock and pass doubles in the option 'beans'.",
  );

/** What was compiled into a class, and then into each of its bases. */
export function compiledClassesOf(type: Class): CompiledClass[] {
  const found: CompiledClass[] = [];
  for (let base = type; base; base = Object.getPrototypeOf(base)) {
    if (!Object.hasOwn(base, DEFINITION)) continue;
    const compiled = (base as unknown as Record<string, () => CompiledClass | undefined>)[DEFINITION]();
    if (!compiled) throw notAConfiguration(base);
    checkFormat(compiled, compiled.name);
    found.push(compiled);
  }
  if (!found.length) throw notAConfiguration(type);
  return found;
}

interface ListedClass {
  readonly type: Class;
  /** The name of its bean. */
  readonly name: string;
}

/** The classes in a configuration's `@Components`, out of their arrays and module namespaces. */
export function componentsOf(compiled: CompiledClass): ListedClass[] {
  const listed: ListedClass[] = [];
  const collect = (value: unknown, names: ComponentNames | undefined): void => {
    if (!names) return;
    if (Array.isArray(names)) {
      names.forEach((each, position) => collect((value as unknown[] | undefined)?.[position], each));
    } else if (typeof names === "object") {
      for (const key of Object.keys(names)) collect((value as Record<string, unknown> | undefined)?.[key], names[key]);
    } else if (typeof value === "function") {
      listed.push({ type: value, name: names });
    } else {
      const detail = `@Components of ${compiled.name} has ${value === undefined ? "undefined" : "no class"} in its place. Look for a circular import, or rebuild ${compiled.name} if the module of the class has changed.`;
      throw new BeanError("missing-bean", detail, [names]);
    }
  };
  collect(compiled.components, compiled.componentNames);
  return listed;
}
