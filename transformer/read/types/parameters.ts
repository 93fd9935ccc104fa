import type ts from "typescript";
import type { Injection } from "../../../runtime/format.js";
import { append } from "../../collections.js";
import type { Parameter, Signature, Type } from "../../compiler/compiler.js";
import { isOptional as isMarkedOptional, isRest } from "../../compiler/overloads.js";
import { placeOf } from "../../compiler/syntax.js";
import { type Annotated, readAnnotation, readPropertyAnnotation, reportAnnotation } from "./annotations.js";
import type { Usage, Written } from "./annotations.js";
import { type ObjectShape, objectShapeOf } from "./object-parameters.js";
import type { Context } from "../context.js";
import type { Place } from "../../diagnostics.js";

/** What one parameter asks for. A lookup by type and a property of an object parameter are modelled the same way. */
export interface ParameterModel {
  /** Absent for a destructured or rest parameter, which no name can fill. */
  readonly name?: string;
  /** Where findings about it stand. A library's has no place. */
  readonly place?: Place;
  /** What each candidate must be. */
  readonly wanted: Type;
  /** What one bean must be to fill it alone: differs from `wanted` for an array or a map. */
  readonly whole: Type;
  /** How `wanted` is written, if that is with `typeof`: the compiler's own text then has names that are not in scope. */
  readonly spelling?: string;
  /** The bean name that `Named` asks for. */
  readonly named?: string;
  /** It collects every candidate, in this form. */
  readonly all?: "array" | "map" | "rest";
  /** It may get nothing. `"result"` is a provider that may give nothing. */
  readonly optional?: boolean | "result";
  /** It gets a function that looks the bean up at each call. */
  readonly provider?: boolean;
  /** It gets an async bean's promise, and not the value. */
  readonly promise?: boolean;
  /** What it takes where no bean fits. */
  readonly fallback?: Injection["fallback"];
  /** In `Provider<T> | null` the provider itself is `null`, and not what it gives. */
  readonly nullProvider?: boolean;
  /** It belongs to what `autowire` makes, so it is filled even when a call passes arguments. */
  readonly autowired?: boolean;
  /** The class or function that declares it, and where, if that is not the bean's own method. */
  readonly origin?: { readonly owner: string; readonly place?: Place; readonly position: number };
  /** It has a default value. In a declaration file, any optional parameter may have one. */
  readonly hasDefault?: boolean;
  /** What it is built from if no bean fills it: each property as a parameter of that name and type. */
  readonly object?: { readonly form: ObjectShape["form"]; readonly properties: readonly ParameterModel[] };
  /** For a property of an object parameter: a property of the same type stands beside it, so only its name counts. */
  readonly hasTwin?: boolean;
  /** The compiler has already reported its type. */
  readonly unresolved?: boolean;
}

/** Objects inside an object parameter are built too, down to this depth. It ends a type that holds itself. */
const DEEPEST_OBJECT = 3;

/** A parameter, a property of an object parameter, or the type of a lookup. */
interface Slot extends Annotated {
  readonly parameter: Parameter;
  readonly written: Written;
  readonly name?: string;
  readonly place?: Place;
  readonly isOptional: boolean;
  /** How many objects it lies in. */
  readonly depth: number;
}

function readProperties(context: Context, slot: Slot, { form, properties }: ObjectShape): ParameterModel["object"] {
  const { compiler, syntax } = context;
  const read = (property: ObjectShape["properties"][number], named?: string): ParameterModel => {
    const type = compiler.typeOfSymbol(property);
    const written = readPropertyAnnotation(context, slot, property.name);
    reportAnnotation(context, written, slot.place, slot.usage);
    const [declaration] = form === "mapped" ? [] : compiler.declarationsOf(property);
    return readSlot(context, {
      ...slot,
      type,
      parameter: { type },
      annotation: syntax.is(declaration, "PropertySignature") ? declaration.type : undefined,
      written: { ...written, named: written.named ?? named },
      name: property.name,
      isOptional: !!(property.flags & compiler.symbolFlags.Optional),
      depth: slot.depth + 1,
    });
  };
  const models = properties.map((property) => read(property));
  const byType = new Map<Type, ParameterModel[]>();
  const typeOf = ({ whole }: ParameterModel): Type => compiler.withoutNullish(whole);
  for (const model of models) append(byType, typeOf(model), model);
  return {
    form,
    properties: models.map((model, index) =>
      model.named || byType.get(typeOf(model))!.length === 1
        ? model
        : { ...read(properties[index], model.name), hasTwin: true },
    ),
  };
}

function readParameter(
  context: Context,
  parameter: Parameter,
  isOmittable: boolean,
  usage?: Usage,
  annotation: ts.Node | undefined = parameter.declaration?.type,
): ParameterModel {
  const { type, declaration } = parameter;
  const written = readAnnotation(context, { type, annotation, usage });
  const place = declaration && placeOf(declaration);
  reportAnnotation(context, written, place ?? (annotation && placeOf(annotation)), usage);
  const name = context.syntax.is(declaration?.name, "Identifier") ? declaration.name.text : undefined;
  const isOptional = (isOmittable && !isRest(parameter)) || isMarkedOptional(parameter);
  return readSlot(context, { parameter, type, annotation, usage, written, name, place, isOptional, depth: 0 });
}

function readSlot(context: Context, slot: Slot): ParameterModel {
  const { compiler, syntax, lineages, api } = context;
  const { parameter, type, annotation, written, place } = slot;
  const { declaration } = parameter;
  const { Union, Undefined, Null } = compiler.typeFlags;
  const includes = (union: Type, flag: number): boolean =>
    !!(union.flags & Union) && compiler.membersOf(union).some((member) => member.flags & flag);
  const argumentsOf = (wrapper: Type, ...names: string[]): readonly Type[] | undefined => {
    const declared = lineages.declaredAs(compiler.withoutNullish(wrapper));
    const isMatch =
      names[0] === "Provider"
        ? api.nameOf(declared?.symbol) === "Provider"
        : lineages.isBuiltIn(declared?.symbol, ...names);
    return isMatch ? declared?.typeArguments : undefined;
  };

  const isOptional = slot.isOptional || !!written.optional || includes(type, Undefined);
  const [provided] = argumentsOf(type, "Provider") ?? [];
  const hasOptionalResult = !!provided && (written.optionalResult || includes(provided, Undefined));
  let whole = provided ?? ((type.flags & compiler.typeFlags.TypeParameter && compiler.constraintOf(type)) || type);

  let all: ParameterModel["all"];
  let wanted = whole;
  const [element] = argumentsOf(whole, "Array", "ReadonlyArray") ?? [];
  const [key, value] = argumentsOf(whole, "Map", "ReadonlyMap") ?? [];
  if (isRest(parameter)) [all, wanted] = ["rest", parameter.element ? whole : (element ?? whole)];
  else if (element && !written.named) [all, wanted] = ["array", element];
  else if (value && !written.named && key.flags & compiler.typeFlags.String) [all, wanted] = ["map", value];

  const [promised] = argumentsOf(wanted, "Promise") ?? [];
  if (promised) wanted = promised;
  if (promised && !all) whole = promised;

  const text =
    syntax.is(annotation, "TypeReference") || syntax.is(annotation, "TypeQuery") ? annotation.getText() : undefined;
  const isSingle = !all && !promised && !written.named;
  const special = isSingle ? api.nameOf(compiler.symbolOf(compiler.withoutNullish(wanted))) : undefined;
  const isContainer = special === "Container";
  const isPoint = special === "InjectionPoint" && !provided;
  const isNullable = !all && !isOptional && (!!written.nullable || includes(type, Null));
  const hasNullableResult = !!provided && !all && (!!written.nullableResult || includes(provided, Null));
  // `undefined` comes first, so that a default applies.
  const takesNull = isNullable || (hasNullableResult && !isOptional && !hasOptionalResult);
  const mayBeBuilt = isSingle && !special && !provided && !isOptional && !isNullable && slot.depth < DEEPEST_OBJECT;
  const shape = mayBeBuilt ? objectShapeOf(context, whole, declaration?.name, annotation) : undefined;

  return {
    name: all === "rest" ? undefined : slot.name,
    place,
    wanted,
    whole,
    spelling: wanted === type && !written.named && text?.includes("typeof ") ? text.replace(/\s+/g, " ") : undefined,
    named: all ? undefined : written.named,
    all,
    optional: isOptional || (hasOptionalResult ? "result" : undefined),
    provider: provided && true,
    promise: promised && true,
    fallback: isContainer ? "container" : isPoint ? "injection-point" : takesNull ? "null" : undefined,
    nullProvider: (isNullable && !!provided && !isContainer) || undefined,
    hasDefault: !!declaration?.initializer || (!!declaration?.questionToken && !place) || undefined,
    object: shape && readProperties(context, slot, shape),
    unresolved: written.badName || lineages.isBroken(wanted),
  };
}

/** What a lookup asks for: a type that is no parameter, and the annotation that it was written as. */
export const readWanted = (context: Context, type: Type, annotation: ts.Node | undefined): ParameterModel =>
  readParameter(context, { type }, false, undefined, annotation);

export const readParameters = (context: Context, signature: Signature | undefined, usage?: Usage): ParameterModel[] =>
  signature?.parameters.map((parameter, index) =>
    readParameter(context, parameter, index >= (signature.required ?? Infinity), usage),
  ) ?? [];
