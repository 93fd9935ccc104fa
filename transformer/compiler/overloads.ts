import type { Compiler, Parameter, Signature, Type } from "./compiler.js";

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

/** A tuple's elements, with the numbers that `ElementFlags` has for each. */
export interface TupleElements {
  readonly types: readonly Type[];
  readonly flags: readonly number[];
  readonly labels?: readonly unknown[];
}

/** The same in every version. */
const ELEMENTS: Partial<Record<number, Parameter["element"]>> = { 1: "required", 2: "optional", 4: "rest" };

/** Reads `(...args: [a: A, b?: B])` as `(a: A, b?: B)`. `ConstructorParameters` and `Parameters` give such tuples. */
export function spreadTuple(signature: Signature, elementsOf: (type: Type) => TupleElements | undefined): Signature {
  const { parameters, required } = signature;
  const last = parameters.at(-1);
  const tuple = last?.declaration?.dotDotDotToken && elementsOf(last.type);
  if (!tuple) return signature;
  const elements = tuple.flags.map((flag, index): Parameter => ({
    type: tuple.types[index],
    declaration: tuple.labels?.[index] as Parameter["declaration"],
    element: ELEMENTS[flag],
  }));
  // No list of parameters can say `[...A[], B]`.
  if (elements.some(({ element }, index) => !element || (element === "rest" && index < elements.length - 1)))
    return signature;
  const spread = [...parameters.slice(0, -1), ...elements];
  return { ...signature, parameters: spread, required: required === parameters.length ? spread.length : required };
}

export const isRest = ({ declaration, element }: Parameter): boolean =>
  element ? element === "rest" : !!declaration?.dotDotDotToken;

export const isOptional = ({ declaration, element }: Parameter): boolean =>
  element ? element === "optional" : !!(declaration?.questionToken ?? declaration?.initializer);

/** Adds how many arguments a call must pass. */
export function withRequired(compiler: Compiler, signature: Signature): Required<Signature> {
  const { Union, Void } = compiler.typeFlags;
  const isVoid = (type: Type): boolean =>
    (type.flags & Union ? compiler.membersOf(type) : [type]).some(({ flags }) => flags & Void);
  const isRequired = (parameter: Parameter): boolean =>
    // A rest parameter's type may still be a union of tuples.
    isRest(parameter) ? needsElement(parameter) : !isOptional(parameter) && !isVoid(parameter.type);
  const needsElement = ({ type, element }: Parameter): boolean => {
    const first = element ? undefined : compiler.propertyOf(type, "0");
    return !!first && !(first.flags & compiler.symbolFlags.Optional);
  };
  return { ...signature, required: signature.parameters.findLastIndex(isRequired) + 1 };
}
