// Finds the offers, which are usually beans, whose type matches a wanted type.
import { append } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Aliases } from "./aliases.js";
import { ArgumentComparer, type Leniency } from "./argument-comparer.js";
import type { ArgumentNames } from "./argument-names.js";
import type { Identity, NominalType } from "./bound-types.js";
import type { MatchContext } from "./context.js";
import { best, Fit, worst } from "./fit.js";
import type { NominalMatcher } from "./nominal-matcher.js";
import { Schemas } from "./schemas.js";
import { inOrder, TypeIndex } from "./type-index.js";
import type { TypeParameters } from "./type-parameters.js";
import { unwrittenIn } from "./unwritten-aliases.js";

/** How an offered type matches a wanted one. */
interface Agreement {
  /** It has exactly the wanted type arguments: no `any`, and no subtype. */
  readonly isExact: boolean;
  /** It matches only through a constraint, `Pick`, `Omit`, `Readonly` or an enum, or as a sibling. */
  readonly isIndirect: boolean;
  /** The offered type is an enum, or a member of one. */
  readonly isEnum: boolean;
  /**
   * It matches only because its type is inferred from the same schema or table as the wanted one, as `z.output` and
   * `z.input` are. Such a match comes after every other candidate.
   */
  readonly isSibling: boolean;
}

/** An offer whose type is, or declares, a wanted type, and is assignable to it apart from `null` and `undefined`. */
export interface Match<Offer> extends Agreement {
  /** One of the offers that were indexed. */
  readonly offer: Offer;
}

/** An index of one list of offers. */
export interface Search<Offer> {
  /** The offers that match, in the order of the list. */
  matching(wanted: Type): Match<Offer>[];
  /** The positions of the offers that have a generic type of the wanted one, whatever their type arguments. */
  ofSameGeneric(wanted: Type): (readonly number[])[];
}

/** A wanted type, prepared for the index. */
interface Query {
  /** The types of which an offer must declare one. */
  readonly accepted: readonly NominalType[];
  /** Those of them that have a class, an interface or an alias among their type arguments. */
  readonly withDeclaredArguments: readonly NominalType[];
  /** Whether any of them has type arguments. */
  readonly isGeneric: boolean;
}

export class TypeSearch {
  private readonly schemas: Schemas;

  private readonly checkerAccepts = this.context.compiler.memoize((target: Type) =>
    this.context.compiler.memoize(
      (source: Type) => source === target || this.context.compiler.isAssignable(source, target),
    ),
  );

  readonly isAssignable = (source: Type, target: Type): boolean =>
    this.checkerAccepts(target)(source) || this.agreesByDefaults(source, target);

  private readonly queryFor = this.context.compiler.memoize((wanted: Type): Query => {
    const { matcher, names, context } = this;
    const accepted = matcher.unionMembersOf(wanted).flatMap(matcher.acceptedTypesOf);
    const withDeclaredArguments = accepted.filter(({ typeArguments }) =>
      typeArguments
        .flatMap((each) => names.membersOf(each))
        .some(({ type }) => context.lineages.declaredAs(type)?.symbol),
    );
    return { accepted, withDeclaredArguments, isGeneric: accepted.some(({ typeArguments }) => typeArguments.length) };
  });

  /** Without type arguments to compare, the answer does not depend on the other offers, so a watcher can keep it. */
  private readonly agreementWithPlain = this.context.compiler.memoize((wanted: Type) =>
    this.context.compiler.memoize((offered: Type) => this.agreementOf(offered, wanted, this.newComparer())),
  );

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
    private readonly names: ArgumentNames,
    private readonly parameters: TypeParameters,
    private readonly matcher: NominalMatcher,
  ) {
    this.schemas = new Schemas(context, names);
  }

  newComparer(leniency?: Leniency, isAssignable = this.isAssignable): ArgumentComparer {
    return new ArgumentComparer(this.context, this.aliases, this.names, this.parameters, isAssignable, leniency);
  }

  /**
   * Indexes the offers by all that their types are, extend and implement. A search then takes four steps:
   *
   * 1. The index narrows the offers to those that declare an accepted type, with arguments that may agree.
   * 2. The offers that leave an alias unwritten are added, since the index knows their arguments by that alias.
   * 3. Each of these is compared by declaration, and then the checker is asked whether it is assignable.
   * 4. The offers that mention one of the wanted type's schemas are compared again, as possible siblings.
   *
   * Indexing is linear in the offers and their supertypes, and a search is linear in the offers that remain after step 2.
   */
  index<Offer>(
    offers: readonly Offer[],
    typeOf: (offer: Offer) => Type,
    writtenBy?: (offer: Offer) => readonly string[],
  ): Search<Offer> {
    const { context, aliases, names, matcher, schemas } = this;
    const comparer = this.newComparer();
    // Every member of a union must match, so any one of them will do for the index.
    const indexed = offers.map((offer): Type | undefined => matcher.unionMembersOf(typeOf(offer))[0]);
    const lineages = indexed.map((type) => type && matcher.offeredSupertypesOf(type));
    const index = new TypeIndex(lineages, names, comparer);

    /** The offers of one generic type that leave an alias unwritten, each with a comparer of its own. */
    const withUnwrittenAliases = context.compiler.memoize(
      (identity: Identity): ReadonlyMap<number, ArgumentComparer> => {
        const found = new Map<number, ArgumentComparer>();
        for (const position of writtenBy ? index.having(identity) : []) {
          const unwritten = unwrittenIn(context, aliases, names, indexed[position]!, writtenBy!(offers[position]));
          if (unwritten.size) found.set(position, this.newComparer({ unwritten }));
        }
        return found;
      },
    );

    const bySchema = context.compiler.memoize<void, ReadonlyMap<Type, number[]>>(() => {
      const positions = new Map<Type, number[]>();
      indexed.forEach((type, position) => {
        for (const schema of type ? schemas.within(type) : []) append(positions, schema, position);
      });
      return positions;
    });

    const matching = (wanted: Type): Match<Offer>[] => {
      const { accepted, withDeclaredArguments, isGeneric } = this.queryFor(wanted);
      const ownComparers = new Map(
        withDeclaredArguments.flatMap(({ identity }) => [...withUnwrittenAliases(identity)]),
      );
      const wantedSchemas = matcher.unionMembersOf(wanted).flatMap(schemas.within);
      const sharingSchema = new Set(wantedSchemas.flatMap((schema) => bySchema().get(schema) ?? []));
      const found = index.find(accepted);
      const hasMore = ownComparers.size + sharingSchema.size > 0;
      return (hasMore ? inOrder([...found, ...ownComparers.keys(), ...sharingSchema]) : found).flatMap((position) => {
        const offer = offers[position];
        const type = typeOf(offer);
        const agreement =
          (isGeneric
            ? this.agreementOf(type, wanted, ownComparers.get(position) ?? comparer)
            : this.agreementWithPlain(wanted)(type)) ??
          (sharingSchema.has(position) ? this.agreementAsSibling(type, wanted) : undefined);
        return agreement ? { offer, ...agreement } : [];
      });
    };

    return {
      matching,
      ofSameGeneric: (wanted) => matcher.genericsOf(wanted).map(({ identity }) => index.having(identity)),
    };
  }

  private agreementOf(offered: Type, wanted: Type, comparer: ArgumentComparer): Agreement | undefined {
    const { matcher, isAssignable } = this;
    const { compiler, lineages } = this.context;
    const [given, targets] = [offered, wanted].map(matcher.unionMembersOf);
    const fitOf = (each: Type, type: Type): Fit =>
      matcher.fitOf(matcher.offeredSupertypesOf(each), { type }, comparer) ||
      (comparer.areSiblings(each, type) ? Fit.Loose : Fit.None);
    const fit = worst(given, (each) => best(targets, (target) => fitOf(each, target)));
    if (!fit || !lineages.alternativesOf(offered).every((each) => isAssignable(each, wanted))) return undefined;
    return {
      // Between the members of a union, exactness would be a guess.
      isExact: fit === Fit.Exact && targets.length === 1,
      isIndirect: !given.every((each) => targets.some((target) => matcher.isDirect(each, target))),
      isEnum: given.some((each) => compiler.enumOf(each)),
      isSibling: false,
    };
  }

  private agreementAsSibling(offered: Type, wanted: Type): Agreement | undefined {
    const agreement = this.agreementOf(offered, wanted, this.newComparer({ schemas: this.schemas }));
    return agreement && { ...agreement, isExact: false, isIndirect: true, isSibling: true };
  }

  /** The checker does not know that a generic class which is listed without type arguments has its defaults. */
  private agreesByDefaults(source: Type, target: Type): boolean {
    const { matcher } = this;
    const { lineages } = this.context;
    if (!lineages.defaultsOf(source) && !lineages.defaultsOf(target)) return false;
    const comparer = this.newComparer(undefined, (a, b) => this.checkerAccepts(b)(a));
    const fitOf = (type: Type): Fit =>
      matcher.fitOf(matcher.offeredSupertypesOf(source), { type, bindings: lineages.defaultsOf(type) }, comparer);
    return best(matcher.unionMembersOf(target), fitOf) === Fit.Exact;
  }
}
