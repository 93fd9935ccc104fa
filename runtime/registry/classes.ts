// Which definitions a class stands for, when it is given to the container's `get`.
import type { Class } from "../api/types.js";
import { ambiguousBean } from "./choices.js";
import type { Configuration } from "./declarations.js";
import { type Definition, inEffect } from "./definition.js";
import type { Registry } from "./registry.js";

const extendsClass = (subclass: Class, type: Class): boolean =>
  Object.prototype.isPrototypeOf.call(type.prototype ?? {}, subclass.prototype);

/** The configuration of a class, or else the one active configuration that extends it. */
export function configurationOfClass({ declarations }: Registry, type: Class): Configuration | undefined {
  const exact = declarations.configurations.get(type);
  if (exact) return exact;
  const found: Configuration[] = [];
  for (const [subclass, configuration] of declarations.configurations) {
    if (configuration.instance.rank && extendsClass(subclass, type)) found.push(configuration);
  }
  if (found.length < 2) return found[0];
  const instances = found.map(({ instance }) => instance);
  throw ambiguousBean(type.name, type.name, instances, "Pass the subclass that you mean.");
}

/** The active component of a class, or else those that extend it. An override stands in for what it replaces. */
export function componentsOfClass({ declarations: { components } }: Registry, type: Class): Definition[] {
  const exact = inEffect(components.get(type));
  if (exact) return [exact];
  const extending = [...components].filter(([subclass]) => extendsClass(subclass, type));
  return [...new Set(extending.flatMap(([, component]) => inEffect(component) ?? []))];
}
