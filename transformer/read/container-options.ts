import type ts from "typescript";
import type { Type } from "../compiler/compiler.js";
import { placeOf } from "../compiler/syntax.js";
import type { Place } from "../diagnostics.js";
import { quote } from "../wording.js";
import { readBeanType } from "./bean-type.js";
import { constantOfType, evaluate } from "./constants.js";
import type { Context } from "./context.js";
import type { BeanModel, ContainerOptionsModel } from "./model.js";

/** A value, by its type and by its expression where that is at hand. */
interface Value {
  readonly type: Type;
  readonly node?: ts.Node;
  readonly place?: Place;
}

interface Entries {
  readonly byName: Map<string, Value & { optional: boolean }>;
  /** There may be more. */
  readonly open: boolean;
}

/** The properties of an object. Syntax tells what a type loses: a spread's index signature, a literal's exact type. */
function entriesOf(context: Context, { type, node, place }: Value): Entries {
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
      byName.set(name, { type: isOptional ? compiler.withoutNullish(declared) : declared, place, optional });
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
        type: value ? compiler.typeAt(value) : entry.type,
        node: value,
        place: placeOf(property),
      });
  }
  return { byName, open };
}

function givenBean(context: Context, name: string, { type, place }: Value): BeanModel {
  const beanType = readBeanType(context, context.compiler.widened(type));
  if (!/^[^&]/.test(name)) {
    const lines = [
      `The entry ${quote(name)} of 'beans' is no valid bean name: it is empty or starts with '&'. Rename it.`,
    ];
    context.report({ rule: "invalid-option", place, lines });
  }
  return {
    kind: "given",
    method: name,
    name,
    options: { override: true },
    places: { name: place },
    type: beanType,
    // The container never destroys an entry.
    nature: { ...beanType.nature, notDestroyers: undefined },
    parameters: [],
    calls: [],
  };
}

/** An array that is not written in place may be changed before the call, unless its type forbids that. */
function literalProfiles(context: Context, { type, node }: Value): readonly string[] | undefined {
  const { syntax } = context;
  const array = node && syntax.inner(node);
  const isInPlace =
    syntax.is(array, "ArrayLiteralExpression") && !array.elements.some((each) => syntax.is(each, "SpreadElement"));
  const value = isInPlace ? evaluate(context, array) : constantOfType(context, type);
  return Array.isArray(value) && value.every((each) => typeof each === "string") ? value : undefined;
}

export function readContainerOptions(context: Context, argument: ts.Node | undefined): ContainerOptionsModel {
  if (!argument) return { profiles: [], scopes: [], beans: [], open: false };
  const options = entriesOf(context, {
    type: context.compiler.typeAt(argument),
    node: argument,
    place: placeOf(argument),
  });
  const [profiles, scopes, beans] = ["profiles", "scopes", "beans"].map((name) => options.byName.get(name));
  const entries = (value: Value | undefined): Entries => {
    const own = value && entriesOf(context, value);
    return { byName: own?.byName ?? new Map(), open: !!own?.open || (options.open && !value?.node) };
  };
  const [scopeEntries, beanEntries] = [entries(scopes), entries(beans)];
  const areProfilesHidden = profiles?.optional || (options.open && !profiles?.node);
  return {
    profiles: areProfilesHidden ? undefined : profiles ? literalProfiles(context, profiles) : [],
    scopes: scopeEntries.open ? undefined : [...scopeEntries.byName.keys()],
    beans: [...beanEntries.byName].map(([name, entry]) => ({
      bean: givenBean(context, name, entry),
      optional: entry.optional || !!beans?.optional,
    })),
    open: beanEntries.open,
  };
}
