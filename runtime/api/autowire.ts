import { BeanError, notTransformed } from "./errors.js";
import type { ArgumentSource, AutowirePlan } from "../format.js";
import type { Value, ValueOf, Values } from "./types.js";

type Given = Record<string, Value>;
type Target = { new (...args: unknown[]): unknown; (...args: unknown[]): unknown };

const NOT_INJECTED =
  "autowire was given no beans. Get the configuration from a container, and not with `new`. " +
  "If it is in a library that has changed, rebuild the createContainer call.";

/**
 * Makes a new object of a class, and fills its constructor's parameters with beans. The parameters that `given` names
 * get those values instead. It works only in the body of a bean method.
 *
 * Example:
 * >```ts
 * >@Bean
 * >pool() {
 * >  return autowire(Pool, { url: "postgres://localhost/shop" });
 * >}
 * >```
 * @beanwire-api The compiler knows this file's names by this tag.
 */
export function autowire<Parameters extends unknown[], T, V extends ValueOf<V> = Value>(
  target: new (...args: Parameters) => T,
  given?: Values<V>,
): T;
/**
 * Calls a factory function, and fills its parameters with beans. The parameters that `given` names get those values
 * instead. It works only in the body of a bean method.
 *
 * Example:
 * >```ts
 * >@Bean
 * >newsletter() {
 * >  return autowire(createNewsletter, { subject: "News" });
 * >}
 * >```
 */
export function autowire<Parameters extends unknown[], T, V extends ValueOf<V> = Value>(
  target: (...args: Parameters) => T,
  given?: Values<V>,
): T;
export function autowire(target: unknown, given?: Given, injected?: unknown[], plan?: AutowirePlan): unknown {
  if (!plan) throw notTransformed("An autowire call");

  const injectedAt = (position: number): unknown => {
    if (Array.isArray(injected) && position < injected.length) return injected[position];
    throw new BeanError("missing-bean", NOT_INJECTED);
  };
  const argumentFrom = (source: ArgumentSource): unknown => {
    if (typeof source === "number") return injectedAt(source);
    if (typeof source === "string") return given?.[source];
    const [property, position] = source;
    const value = given?.[property];
    return value === undefined ? injectedAt(position) : value;
  };

  const args = plan.from.map(argumentFrom);
  if (plan.rest) args.push(...((args.pop() ?? []) as unknown[]));
  return plan.call ? (target as Target)(...args) : new (target as Target)(...args);
}
