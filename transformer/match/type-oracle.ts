// The one entrance to this folder for linking and the rules.
import type { Symbol, Type } from "../compiler/compiler.js";
import { Aliases } from "./aliases.js";
import { ArgumentNames } from "./argument-names.js";
import type { MatchContext, OracleSettings } from "./context.js";
import { NominalMatcher } from "./nominal-matcher.js";
import { isPlatformType } from "./platform-types.js";
import { fitsPublicly } from "./public-members.js";
import { TypeSimilarity } from "./similarity.js";
import { TypeParameters } from "./type-parameters.js";
import { TypePrinter } from "./type-printer.js";
import { type Match, type Search, TypeSearch } from "./type-search.js";

export type { Match, Search };

/** The questions about types that linking and the rules ask. */
export interface TypeOracle {
  /**
   * Prepares a list of offers, such as a container's beans, for searches by type.
   * `writtenBy` gives the names of the types that an offer's method writes. Without it, every alias counts as written.
   */
  index<Offer>(
    offers: readonly Offer[],
    typeOf: (offer: Offer) => Type,
    writtenBy?: (offer: Offer) => readonly string[],
  ): Search<Offer>;
  /** What hints and warnings ask about a bean that does not match. */
  readonly similarity: TypeSimilarity;
  /** The answer of the checker, which also knows here the defaults of a listed generic class. */
  isAssignable(source: Type, target: Type): boolean;
  /** Like `isAssignable`, where the parameter also accepts `undefined`. */
  fits(source: Type, target: Type, optional: boolean): boolean;
  /** Like `isAssignable`, where the target's private, protected and `#private` members do not count. For test doubles. */
  fitsPublicly(source: Type, target: Type): boolean;
  /**
   * Whether the offered type is the wanted class itself, with any type arguments, and not a subclass or an implementer.
   * `null` and `undefined` in either are ignored. It is false if the wanted type is an interface, unless that
   * is also a value that can be constructed, as `Map` and `Date` are.
   */
  isSameClass(offered: Type, wanted: Type): boolean;
  /** Whether the compiler's `lib` files, `@types/node` or their like declare the type itself, as they do `Set` and `URL`. */
  isPlatformType(type: Type): boolean;
  /** Whether the type has a name, so that a parameter of it is matched by declaration and not by its own name alone. */
  isDeclared(type: Type): boolean;
  /** Whether two types are, extend or implement one type. */
  shareDeclaration(a: Type, b: Type): boolean;
  /** Whether it is `any` or `never`, which are assignable to everything and so say nothing of a bean. */
  isAny(type: Type): boolean;
  /** Whether something in it is unresolved. */
  isError(type: Type): boolean;
  /** Whether the compiler has errors of its own to report. The first call checks the whole program. */
  hasErrors(): boolean;
  /** The type as a message shows it. */
  print(type: Type): string;
}

export function createTypeOracle(context: MatchContext, settings: OracleSettings): TypeOracle {
  const { compiler, lineages } = context;
  const flags = compiler.typeFlags;
  const aliases = new Aliases(context);
  const names = new ArgumentNames(context, aliases);
  const parameters = new TypeParameters(context, aliases);
  const matcher = new NominalMatcher(context, aliases, names);
  const search = new TypeSearch(context, aliases, names, parameters, matcher);
  const printer = new TypePrinter(context, aliases, parameters);
  const similarity = new TypeSimilarity(context, aliases, matcher, () => search.newComparer(), printer, settings);
  const { isAssignable } = search;

  /** The one class of which the type is an instance. The platform declares its classes as an interface and a variable. */
  const classOf = compiler.memoize((type: Type): Symbol | undefined => {
    const symbols = new Set(lineages.alternativesOf(type).map((each) => lineages.declaredAs(each)?.symbol));
    const [symbol] = symbols;
    if (!symbol || symbols.size > 1) return undefined;
    const { Class, Interface, Variable } = compiler.symbolFlags;
    const isConstructible = (): boolean => !!compiler.signatureOf(compiler.typeOfSymbol(symbol), "construct");
    const isClass = symbol.flags & Class || (symbol.flags & Interface && symbol.flags & Variable && isConstructible());
    return isClass ? symbol : undefined;
  });

  return {
    index: (offers, typeOf, writtenBy) => search.index(offers, typeOf, writtenBy),
    similarity,
    isAssignable,
    fits: (source, target, optional) =>
      isAssignable(source, target) ||
      (optional &&
        (source.flags & flags.Union ? compiler.membersOf(source) : [source]).every(
          (member) => member.flags & flags.Undefined || isAssignable(member, target),
        )),
    fitsPublicly: (source, target) => isAssignable(source, target) || fitsPublicly(context, source, target),
    isSameClass: (offered, wanted) => !!classOf(wanted) && classOf(offered) === classOf(wanted),
    isPlatformType: compiler.memoize((type: Type) => isPlatformType(context, aliases, type)),
    isDeclared: (type) => matcher.unionMembersOf(type).some(similarity.isNamed),
    shareDeclaration: (a, b) => matcher.areRelated(a, b),
    isAny: (type) => !!(type.flags & (flags.Any | flags.Never)),
    isError: compiler.memoize((type: Type) => lineages.isBroken(type)),
    hasErrors: compiler.memoize<void, boolean>(() => compiler.hasTypeErrors()),
    print: (type) => printer.print({ type }),
  };
}
