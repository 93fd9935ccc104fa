import { failureIn } from "../api/errors.js";
import { postOrder } from "../post-order.js";
import type { Configuration, Declarations } from "./declarations.js";
import type { Definition, Draft } from "./definition.js";

function conditionsHold(definition: Definition, profiles: readonly string[]): boolean {
  const { profile, conditions } = definition.options;
  if (profile && !profile((name) => (profiles.length ? profiles.includes(name) : name === "default"))) return false;
  try {
    return !conditions || conditions.every((test) => test({ profiles }));
  } catch (error) {
    throw failureIn([definition], error);
  }
}

/** Ranks the definitions whose conditions hold, and gives them in registration order. */
export function activate({ roots, byKey, given }: Declarations, profiles: readonly string[]): Draft[] {
  const active: Draft[] = [];
  const add = (definition: Draft): void => {
    definition.rank = active.push(definition);
    definition.wire.spread?.forEach(([, key]) => add(byKey.get(key)!));
  };

  const skipped = new Set<Configuration>();
  const importsOf = (configuration: Configuration): Configuration[] => {
    if (conditionsHold(configuration.instance, profiles)) return configuration.imports;
    skipped.add(configuration);
    return [];
  };

  for (const configuration of postOrder(roots, importsOf)) {
    if (skipped.has(configuration)) continue;
    const { instance, methods, components } = configuration;
    add(instance);
    for (const method of methods) if (conditionsHold(method, profiles)) add(method);
    for (const { component, isLazy } of components) {
      const isListedAgain = component.rank > 0;
      component.isLazy = isLazy && (component.isLazy || !isListedAgain);
      if (!isListedAgain) add(component);
    }
  }
  given.forEach(add);
  return active;
}
