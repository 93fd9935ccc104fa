import { failureIn } from "../api/errors.js";
import type { Class } from "../api/types.js";
import { postOrder } from "../post-order.js";
import type { Declarations } from "./declarations.js";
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
export function activate(declarations: Declarations, roots: readonly Class[], profiles: readonly string[]): Draft[] {
  const active: Draft[] = [];
  const add = (definition: Draft): void => void (definition.rank = active.push(definition));

  const skipped = new Set<Class>();
  const importsOf = (type: Class): Class[] => {
    const { instance, imports } = declarations.configurations.get(type)!;
    if (conditionsHold(instance, profiles)) return imports;
    skipped.add(type);
    return [];
  };

  for (const type of postOrder(roots, importsOf)) {
    if (skipped.has(type)) continue;
    const { instance, methods, components } = declarations.configurations.get(type)!;
    add(instance);
    for (const method of methods) if (conditionsHold(method, profiles)) add(method);
    for (const listed of components) {
      const component = declarations.components.get(listed.type)!;
      const isListedAgain = component.rank > 0;
      component.isLazy = listed.isLazy && (component.isLazy || !isListedAgain);
      if (!isListedAgain) add(component);
    }
  }
  declarations.given.forEach(add);
  return active;
}
