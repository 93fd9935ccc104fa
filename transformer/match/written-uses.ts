// The checker cannot be asked to fill in a generic type, nor how one was written. The project's own text can tell both.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import { walkAround } from "../compiler/syntax.js";
import type { MatchContext } from "./context.js";

/**
 * The type references and calls in the project that go by one of these names, also where an import renames it.
 * It searches the text of every file, and visits only the syntax around each match.
 */
export function usesOfNames({ compiler, syntax }: MatchContext, names: readonly string[]): ts.Node[] {
  const found: ts.Node[] = [];
  function search(file: ts.SourceFile, wanted: readonly string[]): string[] {
    const renamed: string[] = [];
    const pattern = new RegExp(
      `(?<![\\w$])(?:${wanted.map((name) => name.replace(/[^\p{L}\w]/gu, "\\$&")).join("|")})`,
    );
    walkAround(file, [pattern], (node) => {
      const { propertyName, name } = node as ts.ImportSpecifier;
      if (node.kind === syntax.kinds.ImportSpecifier && wanted.includes(syntax.textOf(propertyName) ?? ""))
        renamed.push(name.text);
      const isCall = syntax.is(node, "CallExpression") || syntax.is(node, "NewExpression");
      const path = isCall ? node.expression : syntax.is(node, "TypeReference") && node.typeName;
      if (path && wanted.includes(syntax.textOf(syntax.lastName(path)) ?? "")) found.push(node);
      return true;
    });
    return renamed;
  }
  for (const file of compiler.files()) {
    const renamed = search(file, names);
    if (renamed.length) search(file, renamed);
  }
  return found;
}

/** For each instance of a generic type that the project writes, the fewest type arguments that it is written with. */
export function writtenArities(context: MatchContext, generic: Symbol): ReadonlyMap<Type, number> {
  const { compiler, syntax } = context;
  const arities = new Map<Type, number>();
  for (const node of usesOfNames(context, [generic.name])) {
    if (!syntax.is(node, "TypeReference")) continue;
    const type = compiler.typeAt(node);
    arities.set(type, Math.min(arities.get(type) ?? Infinity, node.typeArguments?.length ?? 0));
  }
  return arities;
}
