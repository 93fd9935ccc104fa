// The entries of `beans` are ready-made. Only a promise among them, in place of an async bean, is waited for.
import { handled, isPromise } from "../promises.js";
import type { Registry } from "../registry/registry.js";
import { isObject, type Ownership } from "../scopes/ownership.js";
import type { Scopes } from "../scopes/scopes.js";
import { State } from "../scopes/slot.js";
import type { FactoryBeans } from "./factory-beans.js";

export function placeGivenBeans(
  registry: Registry,
  scopes: Scopes,
  ownership: Ownership,
  factoryBeans: FactoryBeans,
): void {
  for (const definition of registry.declarations.given) {
    const given = definition.body();
    ownership.claim(given);
    if (isPromise(given)) {
      handled(given);
      if (definition.isAsync) continue;
    }
    const value = definition.isFactoryBean ? factoryBeans.wrap(definition, given) : given;
    const slot = scopes.beanOf(definition);
    if (definition.isAsync) slot.settled = [value];
    else Object.assign(slot, { state: State.Filled, value });
  }
}

/** What a call gives for a plain value in place of an async bean. */
export async function promiseOfGiven(value: unknown): Promise<unknown> {
  const isMock = isObject(value) && !("then" in value) && answersThen(value);
  // A promise would wait for ever for the `then` of a mock that answers every key.
  return isMock ? new Proxy(value, { get: (_, key) => (key === "then" ? undefined : Reflect.get(value, key)) }) : value;
}

function answersThen(object: object): boolean {
  try {
    return Reflect.get(object, "then") !== undefined;
  } catch {
    // A strict mock throws for it, which would reject the promise.
    return true;
  }
}
