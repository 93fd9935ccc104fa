// A generic class that is listed without type arguments has its own type parameters in their place.
// No compiler lets us instantiate a type, so their defaults are kept beside it.
import type ts from "typescript";
import type { Compiler, Type } from "../compiler/compiler.js";
import { defaultTypeOf } from "../compiler/syntax.js";
import type { Bindings, BoundType } from "./bound-types.js";

/** The defaults of a class's type parameters, if `type` is the class with those very parameters as its arguments. */
export function defaultArgumentsOf(compiler: Compiler, type: Type): Bindings | undefined {
  const parameters = compiler.isInstance(type) ? compiler.typeArgumentsOf(type) : [];
  if (!parameters.length || !parameters.every(({ flags }) => flags & compiler.typeFlags.TypeParameter))
    return undefined;
  const symbol = compiler.symbolOf(type);
  if (!symbol || !(symbol.flags & compiler.symbolFlags.Class) || compiler.declaredTypeOf(symbol) !== type)
    return undefined;
  const bindings = new Map<Type, BoundType>();
  for (const parameter of parameters) {
    const declarations = compiler.declarationsOf(compiler.symbolOf(parameter)!) as ts.TypeParameterDeclaration[];
    const written = declarations.map(defaultTypeOf).find(Boolean);
    if (!written) continue;
    // A default may name an earlier parameter.
    const preset = compiler.typeAt(written);
    const earlier = bindings.size ? new Map(bindings) : undefined;
    bindings.set(parameter, bindings.get(preset) ?? { type: preset, bindings: earlier });
  }
  return bindings.size ? bindings : undefined;
}
