import { memoize } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import { TypeIndex } from "./type-index.js";

/** The questions about types that linking and the rules ask. */
export interface TypeOracle {
  /** A search among `offers` for those whose type is, or declares, a wanted type and is assignable to it. */
  index<Offer>(offers: readonly Offer[], typeOf: (offer: Offer) => Type): (wanted: Type) => readonly Offer[];
  isAssignable(source: Type, target: Type): boolean;
  /** Like `isAssignable`, where the parameter also accepts `undefined`. */
  fits(source: Type, target: Type, optional: boolean): boolean;
  /** Whether a parameter of this type is matched by declaration, and not by name alone. */
  isDeclared(type: Type): boolean;
  shareDeclaration(a: Type, b: Type): boolean;
  isAny(type: Type): boolean;
  /** Whether something in it is unresolved, which the compiler has reported. */
  isError(type: Type): boolean;
  print(type: Type): string;
}

export function createTypeOracle(context: Context): TypeOracle {
  const { compiler, lineages } = context;
  const flags = compiler.typeFlags;
  const declarations = new TypeIndex(context);
  const assignableTo = memoize((target: Type) =>
    memoize((source: Type) => source === target || compiler.isAssignable(source, target)),
  );
  const isAssignable = (source: Type, target: Type): boolean => assignableTo(target)(source);

  function index<Offer>(offers: readonly Offer[], typeOf: (offer: Offer) => Type): (wanted: Type) => readonly Offer[] {
    const positionsFor = declarations.shelve(offers.map(typeOf));
    return (wanted) => {
      const targets = lineages.alternativesOf(wanted);
      const matches = (each: Type): boolean =>
        targets.some((target) => declarations.reaches(each, target)) && isAssignable(each, wanted);
      return positionsFor(wanted)
        .map((position) => offers[position])
        .filter((offer) => lineages.alternativesOf(typeOf(offer)).every(matches));
    };
  }

  return {
    index,
    isAssignable,
    fits: (source, target, optional) =>
      isAssignable(source, target) ||
      (optional &&
        (source.flags & flags.Union ? compiler.membersOf(source) : [source]).every(
          (member) => member.flags & flags.Undefined || isAssignable(member, target),
        )),
    isDeclared: (type) => lineages.alternativesOf(type).some((each) => lineages.declaredAs(each)?.symbol),
    shareDeclaration(a, b) {
      const [first, second] = [a, b].map((type) => lineages.of(compiler.withoutNullish(type)));
      return [...first].some(([identity, given]) =>
        second.get(identity)?.every((argument, position) => declarations.argumentsAgree(given[position], argument)),
      );
    },
    isAny: (type) => !!(type.flags & (flags.Any | flags.Never)),
    isError: (type) => lineages.isBroken(type),
    print: (type) => compiler.print(type),
  };
}
