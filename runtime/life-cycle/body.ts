import { LOOKUPS } from "../format.js";
import { isPromise } from "../promises.js";
import type { Configuration } from "../registry/declarations.js";
import type { Definition } from "../registry/definition.js";
import type { Scopes } from "../scopes/scopes.js";
import type { Parts } from "./parts.js";

type Constructor = new (...args: unknown[]) => object;

/** Runs a bean method on the instance of its configuration, or a constructor. */
export function runBody(parts: Parts, definition: Definition, instance: unknown, args: unknown[]): unknown {
  const { kind, body, wraps, name } = definition;
  if (kind === "component") return Reflect.construct(body, args);
  if (kind === "configuration")
    return constructManaged(parts.registry.declarations.byLabel.get(name)!, parts.scopes, args);
  // Where a call has passed arguments to an async bean, its decorator has only the promise so far.
  if (wraps?.isAsync && isPromise(args[0]))
    return args[0].then((original) => Reflect.apply(body, instance, [original, ...args.slice(1)]));
  return Reflect.apply(body, instance, args);
}

function defineMethod(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
}

/**
 * Makes a configuration's instance from a subclass whose bean methods are lookups.
 * They are inherited, so they answer every route, even if the constructor freezes the instance.
 */
function constructManaged({ instance, methods }: Configuration, scopes: Scopes, args: unknown[]): object {
  const type = instance.body as unknown as Constructor;
  // Filled before it becomes a prototype, which would make each addition several times slower.
  const lookups: object = Object.create(null);
  methods.forEach((method) => {
    if (!method.options.static) defineMethod(lookups, method.options.method, scopes.lookupOfMethod(method));
  });
  defineMethod(lookups, LOOKUPS, lookups);
  Object.setPrototypeOf(lookups, type.prototype);

  // In an array, so that it gets no name of its own to show in stack traces.
  const [Managed] = [class extends type {}];
  Object.setPrototypeOf(Managed.prototype, lookups);
  defineMethod(Managed.prototype, "constructor", type);
  return new Managed(...args);
}
