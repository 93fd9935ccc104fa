import type { Signature, Type } from "../compiler/compiler.js";
import type { Context } from "./context.js";

/** The methods that the runtime may infer as a bean's destroyer, after the two symbols and in this order. */
export const USUAL_DESTROYERS = ["close", "shutdown"];

function isOmittable(context: Context, { type, declaration }: Signature["parameters"][number]): boolean {
  const { compiler, lineages } = context;
  // JavaScript does not declare which arguments a function needs.
  if (!declaration || declaration.flags & compiler.nodeFlags.JavaScriptFile) return true;
  if (declaration.dotDotDotToken) {
    const first = compiler.propertyOf(type, "0");
    return !first || !!(first.flags & compiler.symbolFlags.Optional);
  }
  const takesVoid = lineages.alternativesOf(type).some(({ flags }) => flags & compiler.typeFlags.Void);
  return !!(declaration.questionToken ?? declaration.initializer) || takesVoid;
}

/** For each of the names that is a method of the type, whether every call of it must pass an argument. */
export function needsArgumentByMethod(context: Context, type: Type, names: readonly string[]): Map<string, boolean> {
  const { compiler } = context;
  const { Object: ObjectType, Intersection } = compiler.typeFlags;
  const signatures = type.flags & (ObjectType | Intersection) ? compiler.methodsOf(type, names) : [];
  const methods = new Map<string, boolean>();
  signatures.forEach((signature, index) => {
    if (!signature) return;
    const isBare = signature.required === 0 || signature.parameters.every((each) => isOmittable(context, each));
    methods.set(names[index], !isBare);
  });
  return methods;
}

/** The usual destroyers that a bean of this type has for another purpose, as `close(ticket)` has. */
export function notDestroyersOf(context: Context, type: Type): string[] | undefined {
  const methods = context.lineages
    .alternativesOf(type)
    .map((each) => needsArgumentByMethod(context, each, USUAL_DESTROYERS));
  const names = USUAL_DESTROYERS.filter((name) => methods.some((each) => each.get(name)));
  return names.length ? names : undefined;
}
