import type ts from "typescript";
import type { Signature, Type } from "../compiler/compiler.js";
import { placeOf } from "../compiler/syntax.js";
import { MAX_NESTING } from "../limits.js";
import type { Context } from "./context.js";
import type { Place } from "../diagnostics.js";

export interface ParameterModel {
  /** Absent for a destructured or rest parameter, which no name can fill. */
  readonly name?: string;
  readonly place?: Place;
  /** What each candidate must be. */
  readonly wanted: Type;
  /** What one bean must be to fill it alone: differs from `wanted` for an array or a map. */
  readonly whole: Type;
  readonly named?: string;
  readonly all?: "array" | "map" | "rest";
  readonly optional?: boolean | "result";
  readonly provider?: boolean;
  readonly promise?: boolean;
  /** The compiler has already reported its type. */
  readonly unresolved?: boolean;
}

/** What a type annotation says and its type does not: `Named` is a plain alias, and `| undefined` needs strict mode. */
interface Written {
  named?: string;
  /** `Named` has a first argument that is no string literal. */
  badName?: boolean;
  optional?: boolean;
  optionalResult?: boolean;
}

function readAnnotation({ compiler, syntax, api }: Context, annotation: ts.Node): Written {
  const written: Written = {};
  type Bindings = ReadonlyMap<string, [ts.Node, Bindings]>;
  const substitute = (node: ts.Node, bindings: Bindings): [ts.Node, Bindings] | undefined =>
    syntax.is(node, "TypeReference") ? bindings.get(syntax.textOf(node.typeName) ?? "") : undefined;

  let budget = MAX_NESTING;
  function visit(node: ts.Node | undefined, bindings: Bindings, inProvider: boolean): void {
    if (!node || budget-- < 0) return;
    const bound = substitute(node, bindings);
    if (bound) return visit(...bound, inProvider);
    if (node.kind === syntax.kinds.UndefinedKeyword) written[inProvider ? "optionalResult" : "optional"] = true;
    if (syntax.is(node, "ParenthesizedType")) return visit(node.type, bindings, inProvider);
    if (syntax.is(node, "UnionType")) return node.types.forEach((each) => visit(each, bindings, inProvider));

    const isImport = syntax.is(node, "ImportType");
    if (!isImport && !syntax.is(node, "TypeReference")) return;
    const reference = isImport ? node.qualifier : node.typeName;
    const name = reference && syntax.lastName(reference);
    const symbol = name && compiler.symbolAt(name);
    const [first, second] = node.typeArguments ?? [];
    if (api.nameOf(symbol) === "Provider") return visit(first, bindings, true);
    if (api.nameOf(symbol) === "Named" && first) {
      let argument: [ts.Node, Bindings] = [first, bindings];
      for (let next = substitute(...argument); next; next = substitute(...argument)) argument = next;
      const type = compiler.typeAt(argument[0]);
      const literal = compiler.literalOf(type);
      if (typeof literal === "string" && literal) written.named ??= literal;
      else written.badName = !compiler.isError(type);
      return visit(second, bindings, inProvider);
    }
    if (!symbol || !(symbol.flags & compiler.symbolFlags.TypeAlias) || compiler.isBuiltIn(symbol)) return;
    const alias = compiler.declarationsOf(symbol).find((each) => syntax.is(each, "TypeAliasDeclaration"));
    const inner = new Map<string, [ts.Node, Bindings]>();
    alias?.typeParameters?.forEach((parameter, index) => {
      const argument = node.typeArguments?.[index];
      if (argument) inner.set(parameter.name.text, [argument, bindings]);
    });
    visit(alias?.type, inner, inProvider);
  }
  visit(annotation, new Map(), false);
  return written;
}

function readParameter(
  context: Context,
  { type, declaration }: Signature["parameters"][number],
  isOmittable: boolean,
): ParameterModel {
  const { compiler, syntax, lineages, api, report } = context;
  const { Union, Undefined } = compiler.typeFlags;
  const written = declaration?.type ? readAnnotation(context, declaration.type) : {};
  const place = declaration && placeOf(declaration);
  if (written.badName && place) {
    const lines = [
      `The name in Named is not a string literal type, or is empty. Write it like Named<"replica", Database>.`,
    ];
    report({ rule: "invalid-option", place, lines });
  }
  const takesUndefined = (each: Type): boolean =>
    !!(each.flags & Union) && compiler.membersOf(each).some((member) => member.flags & Undefined);
  const argumentsOf = (wrapper: Type, ...names: string[]): readonly Type[] | undefined => {
    const declared = lineages.declaredAs(compiler.withoutNullish(wrapper));
    const isMatch =
      names[0] === "Provider"
        ? api.nameOf(declared?.symbol) === "Provider"
        : lineages.isBuiltIn(declared?.symbol, ...names);
    return isMatch ? declared?.typeArguments : undefined;
  };

  const isOptional =
    isOmittable ||
    !!(declaration?.questionToken ?? declaration?.initializer ?? written.optional) ||
    takesUndefined(type);
  const [provided] = argumentsOf(type, "Provider") ?? [];
  const hasOptionalResult = !!provided && (written.optionalResult || takesUndefined(provided));
  let whole = provided ?? ((type.flags & compiler.typeFlags.TypeParameter && compiler.constraintOf(type)) || type);

  let all: ParameterModel["all"];
  let wanted = whole;
  const [element] = argumentsOf(whole, "Array", "ReadonlyArray") ?? [];
  const [key, value] = argumentsOf(whole, "Map", "ReadonlyMap") ?? [];
  if (declaration?.dotDotDotToken) [all, wanted] = ["rest", element ?? whole];
  else if (element && !written.named) [all, wanted] = ["array", element];
  else if (value && !written.named && key.flags & compiler.typeFlags.String) [all, wanted] = ["map", value];

  const [promised] = argumentsOf(wanted, "Promise") ?? [];
  if (promised) wanted = promised;
  if (promised && !all) whole = promised;

  return {
    name: all !== "rest" && syntax.is(declaration?.name, "Identifier") ? declaration.name.text : undefined,
    place,
    wanted,
    whole,
    named: all ? undefined : written.named,
    all,
    optional: isOptional || (hasOptionalResult ? "result" : undefined),
    provider: provided && true,
    promise: promised && true,
    unresolved: written.badName || lineages.isBroken(wanted),
  };
}

export const readParameters = (context: Context, signature: Signature | undefined): ParameterModel[] =>
  signature?.parameters.map((parameter, index) =>
    readParameter(context, parameter, index >= (signature.required ?? Infinity)),
  ) ?? [];
