// Writes a type as code at one place can spell it.
import type ts from "typescript";
import type { Symbol, Type } from "../../../compiler/compiler.js";
import type { FileChange } from "./file-change.js";
import { nameOf } from "./names.js";

/** Strings, the names of members and parameters, numbers and keywords: all that means the same in any file. */
const SELF_CONTAINED =
  /"(?:[^"\\]|\\.)*"|[\w$]+\??[:(]|\b(?:\d+n?|any|bigint|boolean|false|never|null|number|object|readonly|string|symbol|true|undefined|unknown|void)\b/g;

/** The compiler prints `...` for what it leaves out of a long type. */
const namesNothing = (printed: string): boolean =>
  !/[\p{ID_Start}$_]|\.\.\./u.test(printed.replace(SELF_CONTAINED, ""));

/** Gives nothing for a type that has no name within reach, such as an inline object type with a class in it. */
export function typeText(change: FileChange, at: ts.Node, type: Type): string | undefined {
  const { compiler } = change.context.view;
  const { Union, Intersection, EnumLike, TypeParameter } = compiler.typeFlags;

  function spellAll(types: readonly Type[], separator: string, before = "", after = ""): string | undefined {
    const texts = types.map((each) => typeText(change, at, each));
    if (texts.includes(undefined)) return undefined;
    const isOperand = separator !== ", ";
    return (
      before + texts.map((text) => (isOperand && /[|&]|=>/.test(text!) ? `(${text})` : text)).join(separator) + after
    );
  }

  /** Without the arguments at the end that only repeat their defaults, which often name a library's inner types. */
  function spellReference(symbol: Symbol, typeArguments: readonly Type[]): string | undefined {
    const declarations = compiler.declarationsOf(symbol) as readonly ts.InterfaceDeclaration[];
    const parameters = [...(declarations.find(({ typeParameters }) => typeParameters)?.typeParameters ?? [])];
    const lastNeeded = parameters.findLastIndex((parameter, position) => {
      // TypeScript 7 has renamed this member.
      const written = parameter.default ?? (parameter as { defaultType?: ts.TypeNode }).defaultType;
      return !written || compiler.typeAt(written) !== typeArguments[position];
    });
    const name = nameOf(change, at, symbol, "Type");
    return name && lastNeeded >= 0 ? spellAll(typeArguments.slice(0, lastNeeded + 1), ", ", `${name}<`, ">") : name;
  }

  const printed = compiler.print(type);
  if (namesNothing(printed)) return printed;
  const alias = compiler.aliasOf(type);
  if (alias) return spellReference(alias.symbol, alias.typeArguments);
  const tuple = compiler.tupleOf(type);
  if (tuple) return spellAll(tuple.elements, ", ", tuple.isReadonly ? "readonly [" : "[", "]");
  const symbol = compiler.symbolOf(type);
  if (symbol && type.flags & (EnumLike | TypeParameter)) return spellReference(symbol, []);
  if (type.flags & (Union | Intersection))
    return spellAll(compiler.membersOf(type), type.flags & Union ? " | " : " & ");
  if (!symbol || !compiler.isInstance(type)) return undefined;
  const typeArguments = compiler.typeArgumentsOf(type);
  const isArray = symbol.name === "Array" && compiler.isBuiltIn(symbol);
  return isArray ? spellAll(typeArguments.slice(0, 1), "", "", "[]") : spellReference(symbol, typeArguments);
}
