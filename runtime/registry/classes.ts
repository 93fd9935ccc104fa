// Which definitions a class stands for, when it is given to the container's `get`.
import type { Class } from "../api/types.js";
import { ambiguousBean } from "./choices.js";
import type { Configuration } from "./declarations.js";
import type { Definition } from "./definition.js";
import type { Registry } from "./registry.js";

export const extendsClass = (subclass: Class, type: Class): boolean =>
  Object.prototype.isPrototypeOf.call(type.prototype ?? {}, subclass.prototype);

/** The configuration of a class, or else its one copy, or else the one active configuration that extends it. */
export function configurationOfClass({ declarations }: Registry, type: Class): Configuration | undefined {
  const all = [...declarations.byLabel.values()];
  const exact = all.filter((each) => each.type === type);
  // Only the label of a prefixed copy has a colon.
  const plain = exact.find(({ label }) => !label.includes(":"));
  const found = exact.length ? exact : all.filter((each) => each.instance.rank && extendsClass(each.type, type));
  if (plain || found.length < 2) return plain ?? found[0];
  const instances = found.map(({ instance }) => instance);
  const fix = exact.length ? "Get their beans by name." : "Pass the subclass that you mean.";
  throw ambiguousBean(type.name, type.name, instances, fix);
}

/** A class, with a component of it or a bean method that returns a new object of it. */
export type MadeClass = readonly [type: Class, definition: Definition];

export function madeClassesOf({ declarations }: Registry): MadeClass[] {
  return [...declarations.byLabel.values()].flatMap(({ compiledClasses, methods, components }) => {
    const tables = compiledClasses.map((compiled) => compiled.makes?.() ?? {});
    const ofMethods = methods.flatMap((method) => {
      const member = (method.options.static ? "static " : "") + method.options.method;
      const types = (tables.find((table) => Object.hasOwn(table, member))?.[member] ?? []) as Class[];
      return types.map((type): MadeClass => [type, method]);
    });
    return [...components.map(({ component }): MadeClass => [component.body, component]), ...ofMethods];
  });
}
