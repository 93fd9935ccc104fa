import type ts from "typescript";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";

/** What a type annotation says and its type does not: `Named` is a plain alias, and `| undefined` or `| null` needs strict mode. */
export interface Written {
  named?: string;
  /** `Named` has a first argument that is no string literal. */
  badName?: boolean;
  optional?: boolean;
  optionalResult?: boolean;
  nullable?: boolean;
  nullableResult?: boolean;
}

export function readAnnotation({ compiler, syntax, api }: Context, annotation: ts.Node): Written {
  const written: Written = {};
  type Bindings = ReadonlyMap<string, [ts.Node, Bindings]>;
  const substitute = (node: ts.Node, bindings: Bindings): [ts.Node, Bindings] | undefined =>
    syntax.is(node, "TypeReference") ? bindings.get(syntax.textOf(node.typeName) ?? "") : undefined;

  /** For `Needs["replica"]`, the annotation of that property. */
  function propertyIn({ objectType, indexType }: ts.IndexedAccessTypeNode): ts.Node | undefined {
    const key = compiler.literalOf(compiler.typeAt(indexType));
    const property = typeof key === "string" ? compiler.propertyOf(compiler.typeAt(objectType), key) : undefined;
    const [declaration] = property ? compiler.declarationsOf(property) : [];
    const isAnnotated = syntax.is(declaration, "PropertySignature") || syntax.is(declaration, "PropertyDeclaration");
    return isAnnotated ? declaration.type : undefined;
  }

  let budget = MAX_NESTING;
  function visit(node: ts.Node | undefined, bindings: Bindings, inProvider: boolean): void {
    if (!node || budget-- < 0) return;
    const bound = substitute(node, bindings);
    if (bound) return visit(...bound, inProvider);
    if (node.kind === syntax.kinds.UndefinedKeyword) written[inProvider ? "optionalResult" : "optional"] = true;
    if (syntax.is(node, "LiteralType") && node.literal.kind === syntax.kinds.NullKeyword)
      written[inProvider ? "nullableResult" : "nullable"] = true;
    if (syntax.is(node, "ParenthesizedType")) return visit(node.type, bindings, inProvider);
    if (syntax.is(node, "UnionType")) return node.types.forEach((each) => visit(each, bindings, inProvider));
    if (syntax.is(node, "IndexedAccessType")) return visit(propertyIn(node), new Map(), inProvider);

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
