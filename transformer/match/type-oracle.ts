import { append, memoize } from "../collections.js";
import type { Symbol, Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import { Aliases } from "./aliases.js";
import { ArgumentNames } from "./argument-names.js";
import { Declarations } from "./declarations.js";
import { best, Fit, worst } from "./fit.js";
import { Likeness } from "./likeness.js";
import { isPlatformType } from "./platform-types.js";
import { fitsPublicly } from "./public-members.js";
import { Schemas } from "./schemas.js";
import type { Face, Identity } from "./terms.js";
import { type Leniency, TypeArguments } from "./type-arguments.js";
import { inOrder, TypeIndex } from "./type-index.js";
import { TypeParameters } from "./type-parameters.js";
import { TypePrinter } from "./type-printer.js";
import { unwrittenIn } from "./unwritten-aliases.js";

/** How a wanted type is searched for. */
interface Request {
  readonly faces: readonly Face[];
  /** Those that have a named type among their arguments. */
  readonly withDeclared: readonly Face[];
  readonly isGeneric: boolean;
}

interface Agreement {
  /** It has exactly the wanted type arguments: no `any`, and no subtype. */
  readonly isExact: boolean;
  /** It matches only through a constraint, `Pick`, `Omit`, `Readonly` or an enum. */
  readonly isIndirect: boolean;
  readonly isEnum: boolean;
  /**
   * It matches only because its type is inferred from the same schema or table as the wanted one, as `z.output` and
   * `z.input` are. Such a match is also indirect, and comes after every other candidate.
   */
  readonly isSibling: boolean;
}

/** An offer whose type is, or declares, a wanted type, and is assignable to it apart from `null` and `undefined`. */
export interface Match<Offer> extends Agreement {
  readonly offer: Offer;
}

export interface Search<Offer> {
  matching(wanted: Type): Match<Offer>[];
  /** The positions of the offers that have a generic type of the wanted one, whatever their type arguments. */
  ofSameGeneric(wanted: Type): (readonly number[])[];
}

/** The questions about types that linking and the rules ask. */
export interface TypeOracle {
  /** `writtenBy` gives the names of the types that an offer's method writes. Without it, every alias counts as written. */
  index<Offer>(
    offers: readonly Offer[],
    typeOf: (offer: Offer) => Type,
    writtenBy?: (offer: Offer) => readonly string[],
  ): Search<Offer>;
  /** What hints and warnings ask about a bean that does not match. */
  readonly likeness: Likeness;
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
  shareDeclaration(a: Type, b: Type): boolean;
  isAny(type: Type): boolean;
  /** Whether something in it is unresolved. */
  isError(type: Type): boolean;
  /** Whether the compiler has errors of its own to report. The first call checks the whole program. */
  hasErrors(): boolean;
  print(type: Type): string;
}

/** `directory` is the project's folder, to which the paths in messages are relative. */
export function createTypeOracle(context: Context, directory: string): TypeOracle {
  const { compiler, lineages } = context;
  const flags = compiler.typeFlags;
  const aliases = new Aliases(context);
  const names = new ArgumentNames(context, aliases);
  const declarations = new Declarations(context, aliases, names);
  const parameters = new TypeParameters(context, aliases);
  const schemas = new Schemas(context, names);
  const assignableTo = memoize((target: Type) =>
    memoize((source: Type) => source === target || compiler.isAssignable(source, target)),
  );
  const isAssignable = (source: Type, target: Type): boolean =>
    assignableTo(target)(source) || agreesByDefaults(source, target);
  /** The checker knows nothing of the defaults that a listed generic class has for its type arguments. */
  function agreesByDefaults(source: Type, target: Type): boolean {
    if (!lineages.defaultsOf(source) && !lineages.defaultsOf(target)) return false;
    const comparison = new TypeArguments(context, aliases, names, parameters, (a, b) => assignableTo(b)(a));
    const fitOf = (type: Type): Fit =>
      declarations.fitOf(declarations.offeredAs(source), { type, bindings: lineages.defaultsOf(type) }, comparison);
    return best(declarations.choicesOf(target), fitOf) === Fit.Exact;
  }
  const compareArguments = (leniency?: Leniency): TypeArguments =>
    new TypeArguments(context, aliases, names, parameters, isAssignable, leniency);
  const printer = new TypePrinter(context, aliases, parameters);
  const likeness = new Likeness(context, aliases, declarations, compareArguments, printer, directory);

  const requestFor = memoize((wanted: Type): Request => {
    const faces = declarations.choicesOf(wanted).flatMap(declarations.wantedAs);
    const withDeclared = faces.filter((face) =>
      face.typeArguments.flatMap((each) => names.membersOf(each)).some(({ type }) => lineages.declaredAs(type)?.symbol),
    );
    return { faces, withDeclared, isGeneric: faces.some(({ typeArguments }) => typeArguments.length) };
  });

  function agree(offered: Type, wanted: Type, comparison: TypeArguments): Agreement | undefined {
    const [given, targets] = [offered, wanted].map(declarations.choicesOf);
    const fitOf = (each: Type, type: Type): Fit =>
      declarations.fitOf(declarations.offeredAs(each), { type }, comparison) ||
      (comparison.areSiblings(each, type) ? Fit.Loose : Fit.None);
    const fit = worst(given, (each) => best(targets, (target) => fitOf(each, target)));
    if (!fit || !lineages.alternativesOf(offered).every((each) => isAssignable(each, wanted))) return undefined;
    return {
      // Between the members of a union, exactness would be a guess.
      isExact: fit === Fit.Exact && targets.length === 1,
      isIndirect: !given.every((each) => targets.some((target) => declarations.isDirect(each, target))),
      isEnum: given.some((each) => compiler.enumOf(each)),
      isSibling: false,
    };
  }

  /** Without type arguments to compare, two types agree or not whatever else is offered, so a watcher keeps the answer. */
  const agreesWith = memoize((wanted: Type) => memoize((offered: Type) => agree(offered, wanted, compareArguments())));

  function index<Offer>(
    offers: readonly Offer[],
    typeOf: (offer: Offer) => Type,
    writtenBy?: (offer: Offer) => readonly string[],
  ): Search<Offer> {
    const typeArguments = compareArguments();
    const firsts = offers.map((offer): Type | undefined => declarations.choicesOf(typeOf(offer))[0]);
    const shelves = new TypeIndex(
      firsts.map((type) => type && declarations.offeredAs(type)),
      names,
      typeArguments,
    );

    /** The offers of one generic type that leave an alias unwritten, each with its own comparison. */
    const unnamedOf = memoize((identity: Identity): ReadonlyMap<number, TypeArguments> => {
      const found = new Map<number, TypeArguments>();
      for (const position of writtenBy ? shelves.having(identity) : []) {
        const unwritten = unwrittenIn(context, aliases, names, firsts[position]!, writtenBy!(offers[position]));
        if (unwritten.size) found.set(position, compareArguments({ unwritten }));
      }
      return found;
    });

    const bySchema = memoize<void, ReadonlyMap<Type, number[]>>(() => {
      const positions = new Map<Type, number[]>();
      firsts.forEach((type, position) => {
        for (const schema of type ? schemas.within(type) : []) append(positions, schema, position);
      });
      return positions;
    });

    /** The offers that match only if the types of one schema may stand for each other. */
    function siblingsOf(wanted: Type, declared: readonly Match<Offer>[]): Match<Offer>[] {
      const positions = declarations
        .choicesOf(wanted)
        .flatMap(schemas.within)
        .flatMap((schema) => bySchema().get(schema) ?? []);
      if (!positions.length) return [];
      const matched = new Set(declared.map(({ offer }) => offer));
      const comparison = compareArguments({ schemas });
      return inOrder(positions).flatMap((position) => {
        const offer = offers[position];
        const agreement = !matched.has(offer) && agree(typeOf(offer), wanted, comparison);
        return agreement ? { ...agreement, offer, isExact: false, isIndirect: true, isSibling: true } : [];
      });
    }

    function matching(wanted: Type): Match<Offer>[] {
      const declared = declaring(wanted);
      const siblings = siblingsOf(wanted, declared);
      if (!siblings.length) return declared;
      return [...declared, ...siblings].sort((a, b) => positionOf().get(a.offer)! - positionOf().get(b.offer)!);
    }

    const positionOf = memoize<void, Map<Offer, number>>(() => new Map(offers.map((offer, at) => [offer, at])));

    function declaring(wanted: Type): Match<Offer>[] {
      const { faces, withDeclared } = requestFor(wanted);
      const found = shelves.find(faces);
      const unnamed = withDeclared.length
        ? new Map(withDeclared.flatMap(({ identity }) => [...unnamedOf(identity)]))
        : undefined;
      return (unnamed ? inOrder([...found, ...unnamed.keys()]) : found)
        .map((position) => match(offers[position], wanted, unnamed?.get(position) ?? typeArguments))
        .filter((each) => !!each);
    }

    function match(offer: Offer, wanted: Type, comparison: TypeArguments): Match<Offer> | undefined {
      const type = typeOf(offer);
      const agreement = requestFor(wanted).isGeneric ? agree(type, wanted, comparison) : agreesWith(wanted)(type);
      return agreement && { offer, ...agreement };
    }

    return {
      matching,
      ofSameGeneric: (wanted) => likeness.genericsOf(wanted).map(({ identity }) => shelves.having(identity)),
    };
  }

  /** The one class of which the type is an instance. The platform declares its classes as an interface and a variable. */
  const classOf = memoize((type: Type): Symbol | undefined => {
    const symbols = new Set(lineages.alternativesOf(type).map((each) => lineages.declaredAs(each)?.symbol));
    const [symbol] = symbols;
    if (!symbol || symbols.size > 1) return undefined;
    const { Class, Interface, Variable } = compiler.symbolFlags;
    const isConstructible = (): boolean => !!compiler.signatureOf(compiler.typeOfSymbol(symbol), "construct");
    const isClass = symbol.flags & Class || (symbol.flags & Interface && symbol.flags & Variable && isConstructible());
    return isClass ? symbol : undefined;
  });

  return {
    index,
    likeness,
    isAssignable,
    fits: (source, target, optional) =>
      isAssignable(source, target) ||
      (optional &&
        (source.flags & flags.Union ? compiler.membersOf(source) : [source]).every(
          (member) => member.flags & flags.Undefined || isAssignable(member, target),
        )),
    fitsPublicly: (source, target) => isAssignable(source, target) || fitsPublicly(context, source, target),
    isSameClass: (offered, wanted) => !!classOf(wanted) && classOf(offered) === classOf(wanted),
    isPlatformType: memoize((type: Type) => isPlatformType(context, aliases, type)),
    isDeclared: (type) => declarations.choicesOf(type).some(likeness.isNamed),
    shareDeclaration: (a, b) => declarations.areRelated(a, b),
    isAny: (type) => !!(type.flags & (flags.Any | flags.Never)),
    isError: memoize((type: Type) => lineages.isBroken(type)),
    hasErrors: memoize<void, boolean>(() => compiler.hasTypeErrors()),
    print: (type) => printer.print({ type }),
  };
}
