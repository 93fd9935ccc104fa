// Which parameters can be built from beans, property by property.
import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import type { Context } from "../context.js";

export interface ObjectShape {
  /** A type that is only `mapped` may be meant as one bean, as `Readonly<Options>` or a schema's output is. */
  readonly form: "destructured" | "inline" | "mapped";
  readonly properties: readonly Symbol[];
}

function isInline({ syntax }: Context, annotation: ts.Node | undefined): boolean {
  while (syntax.is(annotation, "ParenthesizedType")) annotation = annotation.type;
  return annotation?.kind === syntax.kinds.TypeLiteral;
}

function isMapped({ compiler, syntax }: Context, type: Type): boolean {
  const symbol = compiler.isComputed(type) && !compiler.isInstance(type) ? compiler.symbolOf(type) : undefined;
  return !!symbol && compiler.declarationsOf(symbol)[0]?.kind === syntax.kinds.MappedType;
}

/** The properties that a pattern reads. Absent if it may read any, through a rest element or a computed key. */
function namesReadBy({ syntax }: Context, { elements }: ts.ObjectBindingPattern): Set<string | undefined> | undefined {
  const names = new Set(
    elements.map(({ dotDotDotToken, propertyName, name }) =>
      dotDotDotToken ? undefined : syntax.textOf(propertyName ?? name),
    ),
  );
  return names.has(undefined) ? undefined : names;
}

/** `name` is the parameter's name or pattern. */
export function objectShapeOf(
  context: Context,
  type: Type,
  name: ts.Node | undefined,
  annotation: ts.Node | undefined,
): ObjectShape | undefined {
  const { compiler, syntax } = context;
  if (!(type.flags & (compiler.typeFlags.Object | compiler.typeFlags.Intersection))) return undefined;
  const pattern = syntax.is(name, "ObjectBindingPattern") ? name : undefined;
  const form = pattern
    ? "destructured"
    : isInline(context, annotation)
      ? "inline"
      : isMapped(context, type) && "mapped";
  if (!form || (!pattern && (compiler.hasStringIndex(type) || compiler.signatureOf(type, "call")))) return undefined;
  // A destructured type may list every bean of the application, as an Awilix cradle does.
  const read = pattern && namesReadBy(context, pattern);
  const properties = compiler.propertiesOf(type).filter((each) => read?.has(each.name) ?? true);
  const isWhole = properties.length >= (read?.size ?? 1) && !properties.some((each) => /^__[@#]/.test(each.name));
  return isWhole ? { form, properties } : undefined;
}
