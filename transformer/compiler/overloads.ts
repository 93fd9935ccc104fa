import type { Compiler, Signature, Type } from "./compiler.js";

/**
 * What the implementation behind some overloads must accept, which a declaration file does not show:
 * the parameters of the longest, of which those past `required` may be left out.
 */
export function widestOverload<Overload extends { readonly parameters: readonly unknown[] }>(
  overloads: readonly Overload[],
): { signature: Overload; required: number } | undefined {
  const counts = overloads.map(({ parameters }) => parameters.length);
  const signature = overloads[counts.lastIndexOf(Math.max(...counts))];
  return signature && { signature, required: Math.min(...counts) };
}

/** Adds how many arguments a call must pass. Those of a rest parameter whose type is a tuple count. */
export function withRequired(compiler: Compiler, signature: Signature): Required<Signature> {
  const { Union, Void } = compiler.typeFlags;
  const isVoid = (type: Type): boolean =>
    (type.flags & Union ? compiler.membersOf(type) : [type]).some(({ flags }) => flags & Void);
  const hasElement = (tuple: Type, position: number): boolean => {
    const element = compiler.propertyOf(tuple, String(position));
    return !!element && !(element.flags & compiler.symbolFlags.Optional);
  };
  let required = 0;
  signature.parameters.forEach(({ type, declaration }, position) => {
    if (declaration?.dotDotDotToken) {
      for (let count = 0; hasElement(type, count); count++) required = position + count + 1;
    } else if (!declaration?.questionToken && !declaration?.initializer && !isVoid(type)) {
      required = position + 1;
    }
  });
  return { ...signature, required };
}
