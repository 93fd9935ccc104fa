// Types as they are written. The checker resolves `Named<"replica", Db>` to `Db`, so only the syntax has the name.
import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import { defaultTypeOf } from "../../compiler/syntax.js";
import type { Context } from "../context.js";

/** A type node, with the type arguments that are in force where it stands. */
export interface WrittenType {
  readonly node: ts.Node;
  readonly scope: TypeScope;
  /** The one member of a union that it stands for, while a conditional type is distributed over that union. */
  readonly member?: Type;
  /** The property name that it stands for, if it is the key of a mapped type. */
  readonly key?: string;
  /** The type is derived from the node in a way that cannot be followed. */
  readonly isOpaque?: boolean;
  /** It was reached through a conditional type or a class's type argument, either of which may have narrowed it. */
  readonly isDerived?: boolean;
}

/** What was written for each type parameter, by the parameter's name. */
export type TypeScope = ReadonlyMap<string, WrittenType>;

export const EMPTY_SCOPE: TypeScope = new Map();

/** A name with type arguments: `Page<User>`, `import("./page").Page<User>`, or a base in a heritage clause. */
export interface Reference {
  readonly symbol: Symbol;
  readonly typeArguments: readonly WrittenType[];
}

/** A part of a written type, in the same scope. */
export const partOf = ({ scope, isDerived }: WrittenType, node: ts.Node): WrittenType => ({ node, scope, isDerived });

export const typeArgumentsIn = (written: WrittenType): WrittenType[] =>
  [...((written.node as ts.NodeWithTypeArguments).typeArguments ?? [])].map((node) => partOf(written, node));

export function referenceIn({ compiler, syntax }: Context, written: WrittenType): Reference | undefined {
  const { node } = written;
  if (written.isOpaque) return undefined;
  const path = syntax.is(node, "TypeReference") ? node.typeName : syntax.is(node, "ImportType") && node.qualifier;
  const name = path && syntax.lastName(path);
  const symbol = name && compiler.symbolAt(name);
  return symbol ? { symbol, typeArguments: typeArgumentsIn(written) } : undefined;
}

/** The scope inside a generic declaration. A type parameter that gets no argument has its default. */
export function scopeInside(declaration: ts.Node, typeArguments: readonly WrittenType[]): TypeScope {
  const scope = new Map<string, WrittenType>();
  for (const [index, parameter] of [...((declaration as ts.ClassDeclaration).typeParameters ?? [])].entries()) {
    const preset = defaultTypeOf(parameter);
    const argument = typeArguments[index] ?? (preset && { node: preset, scope: new Map(scope), isDerived: true });
    if (argument) scope.set(parameter.name.text, argument);
  }
  return scope;
}
