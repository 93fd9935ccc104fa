import { LOOKUPS } from "../format.js";
import type { Configuration } from "../registry/declarations.js";
import type { Scopes } from "../scopes/scopes.js";

type Constructor = new (...args: unknown[]) => object;

function defineMethod(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/**
 * Makes a configuration's instance from a subclass whose bean methods are lookups.
 * They are inherited, so they answer every route, even if the constructor freezes the instance.
 */
export function constructManaged({ instance, methods }: Configuration, scopes: Scopes, args: unknown[]): object {
  const type = instance.body as unknown as Constructor;
  // Filled before it becomes a prototype, which would make each addition several times slower.
  const lookups: object = Object.create(null);
  for (const method of methods) {
    if (!method.options.static) defineMethod(lookups, method.options.method, scopes.lookupOfMethod(method));
  }
  defineMethod(lookups, LOOKUPS, lookups);
  Object.setPrototypeOf(lookups, type.prototype);

  // In an array, so that it gets no name of its own to show in stack traces.
  const [Managed] = [class extends type {}];
  Object.setPrototypeOf(Managed.prototype, lookups);
  defineMethod(Managed.prototype, "constructor", type);
  return new Managed(...args);
}
