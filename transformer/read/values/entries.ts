import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import { placeOf } from "../../compiler/syntax.js";
import type { Place } from "../../diagnostics.js";
import type { Context } from "../context.js";
import { typeAsInConst } from "./const-types.js";

/** A value, by its type and by its expression where that is at hand. */
export interface Value {
  readonly type: Type;
  readonly node?: ts.Node;
  readonly place?: Place;
}

export interface Entries {
  readonly byName: Map<string, Value & { optional: boolean; property: Symbol }>;
  /** There may be more. */
  readonly open: boolean;
}

/** The properties of an object. Syntax tells what a type loses: a spread's index signature, a literal's exact type. */
export function entriesOf(context: Context, { type, node, place }: Value): Entries {
  const { compiler, syntax, lineages } = context;
  const { Object: ObjectType, Intersection, Undefined, Union, TypeParameter } = compiler.typeFlags;
  const byName: Entries["byName"] = new Map();
  const literal = node && syntax.inner(node);
  const isLiteral = syntax.is(literal, "ObjectLiteralExpression");
  if (isLiteral) type = compiler.typeAt(literal);

  const alternatives = lineages.alternativesOf(type);
  const mayBeAbsent = !!(type.flags & Union) && compiler.membersOf(type).length > alternatives.length;
  let open = !!(type.flags & TypeParameter);
  for (const alternative of alternatives) {
    const properties = compiler.propertiesOf(alternative);
    // `{}` as a declared type says nothing about the value.
    const saysNothing = !properties.length && !isLiteral && !(type.flags & Union);
    open ||= !(alternative.flags & (ObjectType | Intersection)) || saysNothing || compiler.hasStringIndex(alternative);
    for (const property of properties) {
      const { name, flags } = property;
      const declared = compiler.typeOfSymbol(property);
      const isOptional = !!(flags & compiler.symbolFlags.Optional);
      if ((isOptional && declared.flags & Undefined) || name.startsWith("__@")) continue;
      const optional = mayBeAbsent || isOptional || alternatives.some((other) => !compiler.propertyOf(other, name));
      const known = byName.get(name);
      // The branches of a choice may differ in what an entry holds.
      open ||= !!known && known.type !== declared;
      byName.set(name, { type: isOptional ? compiler.withoutNullish(declared) : declared, place, optional, property });
    }
  }

  const written = new Map<string, ts.ObjectLiteralElementLike>();
  for (const property of isLiteral ? literal.properties : []) {
    if (syntax.is(property, "SpreadAssignment")) {
      const spread = entriesOf(context, { type: compiler.typeAt(property.expression), node: property.expression });
      open ||= spread.open;
      for (const name of spread.open ? [...written.keys()] : spread.byName.keys()) written.delete(name);
    } else {
      written.set(syntax.textOf(property.name) ?? "", property);
    }
  }
  for (const [name, property] of written) {
    const entry = byName.get(name);
    const value = syntax.is(property, "PropertyAssignment") ? property.initializer : undefined;
    if (entry)
      byName.set(name, {
        ...entry,
        type: value ? typeAsInConst(context, value) : entry.type,
        node: value,
        place: placeOf(property),
      });
  }
  return { byName, open };
}
