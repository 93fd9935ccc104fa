import type ts from "typescript";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";

/** Past this depth a type counts as having no name. */
const DEEPEST = 6;

/**
 * A text for a function's inferred return type that no other type has, in this program or a later one.
 * Only keywords, top-level classes and interfaces, and unions of these have one.
 */
export function nameReturnType(compiler: Compiler, routine: ts.Node): string | undefined {
  const { String, Number, BigInt, ESSymbol, Void, Undefined, Null, Unknown, Never, Union, BooleanLiteral } =
    compiler.typeFlags;
  const keywords = String | Number | BigInt | ESSymbol | Void | Undefined | Null | Unknown | Never;

  function nameSymbol(symbol: Symbol | undefined, typeArguments: readonly Type[], depth: number): string | undefined {
    const parent = symbol && compiler.declarationsOf(symbol)[0]?.parent;
    const names = typeArguments.map((each) => nameType(each, depth + 1));
    if (parent?.kind !== compiler.kinds.SourceFile || names.includes(undefined)) return undefined;
    return `${JSON.stringify([(parent as ts.SourceFile).fileName, symbol!.name])}<${names.join()}>`;
  }

  function nameType(type: Type, depth: number): string | undefined {
    if (depth > DEEPEST) return undefined;
    if (type.flags & (keywords | BooleanLiteral)) return compiler.print(type);
    const isInstance = compiler.isInstance(type);
    if (!isInstance && !(type.flags & Union)) return undefined;
    const alias = compiler.aliasOf(type);
    if (alias) return nameSymbol(alias.symbol, alias.typeArguments, depth);
    if (isInstance) return nameSymbol(compiler.symbolOf(type), compiler.typeArgumentsOf(type), depth);
    const names = compiler.membersOf(type).map((each) => nameType(each, depth + 1));
    return names.includes(undefined) ? undefined : `(${names.sort().join("|")})`;
  }

  const type = compiler.typeAt(routine);
  const isGetter = routine.kind === compiler.kinds.GetAccessor;
  const returned = isGetter ? type : compiler.signatureOf(type, "call")?.returned;
  // `boolean` may stand for an inferred type predicate, and a `true` may or may not widen.
  const name = returned && nameType(returned, 0);
  const count = (word: string): number => name?.match(new RegExp(`\\b${word}\\b`, "g"))?.length ?? 0;
  return name === "(false|true)" || count("true") !== count("false") ? undefined : name;
}
