// Matching by declaration: a type matches what it is, extends or implements, and never by shape alone.
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import type { ArgumentNames } from "./argument-names.js";
import { best, Fit, worst } from "./fit.js";
import {
  isSymbol,
  type NominalType,
  supertypesIn,
  type Lineage,
  type BoundType,
  withSupertypes,
} from "./bound-types.js";
import type { ArgumentComparer } from "./argument-comparer.js";

/** The built-in aliases for which a parameter also takes the type inside. */
const SEEN_THROUGH = ["Pick", "Omit", "Readonly"];

export class NominalMatcher {
  /** The members of a union without `null` and `undefined`, in which an enum counts once. */
  readonly unionMembersOf = this.context.compiler.memoize((type: Type): readonly Type[] => {
    const { compiler, lineages } = this.context;
    if (type.flags & compiler.typeFlags.EnumLike) return [type];
    return [...new Map(lineages.alternativesOf(type).map((each) => [compiler.enumOf(each) ?? each, each])).values()];
  });

  /** A bean's lineage, in which a `Readonly<T>` is also a `T` and an enum's member is of its enum. */
  readonly offeredSupertypesOf = this.context.compiler.memoize((type: Type): Lineage => {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(type);
    if (enumeration) return withSupertypes(new Map(), [{ identity: enumeration, typeArguments: [] }]);
    let lineage = lineages.of(type);
    const nominals = supertypesIn(lineage);
    // An interface may extend a `Readonly` of itself.
    const seen = new Set([type]);
    for (const nominal of nominals) {
      const viewed = this.viewedBy(nominal, ["Readonly"]);
      if (!viewed || seen.has(viewed.type)) continue;
      seen.add(viewed.type);
      const more = supertypesIn(lineages.ofBound(viewed));
      lineage = withSupertypes(lineage, more);
      nominals.push(...more);
    }
    return lineage;
  });

  /** The types of which a bean must declare one to match this type: itself, its named parts, and what it is a view of. */
  readonly acceptedTypesOf = this.context.compiler.memoize((type: Type): readonly NominalType[] => {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(type);
    if (enumeration) return [{ identity: enumeration, typeArguments: [] }];
    const nominals = (bound: BoundType): NominalType[] => [
      ...lineages.sameNamedTypesOf(bound),
      ...[...this.namedPartsOf(bound), ...this.viewedIn(bound)].flatMap(nominals),
    ];
    return nominals({ type });
  });

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
    private readonly names: ArgumentNames,
  ) {}

  /**
   * How well an offer with this lineage matches a wanted type that is no union.
   *
   * 1. An enum matches only itself.
   * 2. If the lineage has the wanted declaration, the type arguments of the two are compared.
   * 3. Otherwise an intersection matches if each of its named parts does.
   * 4. Failing those, a view such as `Pick<T, …>` matches as `T` does.
   *
   * Each step is a lookup in a map, so the cost is that of comparing the type arguments.
   */
  fitOf(lineage: Lineage, wanted: BoundType, comparer: ArgumentComparer): Fit {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(wanted.type);
    if (enumeration) return lineage.has(enumeration) ? Fit.Exact : Fit.None;
    const inner = (bound: BoundType): Fit => this.fitOf(lineage, bound, comparer);
    const accepted = lineages.sameNamedTypesOf(wanted).find(({ identity }) => lineage.has(identity));
    const parts = accepted ? [] : this.namedPartsOf(wanted);
    if (parts.length) return worst(parts, inner);
    const fitOfSupertype = (nominal: NominalType): Fit =>
      this.hasOtherInferred(nominal, accepted!, wanted.type, comparer)
        ? Fit.None
        : comparer.compareArgumentLists(nominal, accepted!);
    return (accepted && best(lineage.get(accepted.identity)!, fitOfSupertype)) || best(this.viewedIn(wanted), inner);
  }

  /**
   * Whether a type that fits does so directly: it declares the wanted type itself, and each type argument's outermost
   * name is related to the wanted one. What fits only through a constraint, a view or an enum does not.
   */
  isDirect(offered: Type, wanted: Type): boolean {
    const { compiler, lineages } = this.context;
    const lineage = lineages.of(offered);
    const accepted = lineages.sameNamedTypesOf({ type: wanted }).find(({ identity }) => lineage.has(identity));
    if (!accepted) {
      const parts = this.namedPartsOf({ type: wanted });
      return parts.length > 0 && parts.every(({ type }) => this.isDirect(offered, type));
    }
    const [{ typeArguments: given }] = lineage.get(accepted.identity)!;
    return accepted.typeArguments.every(({ type }, position) =>
      !compiler.isInstance(wanted) && this.isUnnamedObject(type)
        ? given[position]?.type === type
        : this.names.outermostAgree(given[position]?.type, type),
    );
  }

  /** The generic types by which a bean could match. Built-in aliases such as `Pick` are none. */
  genericsOf(wanted: Type): NominalType[] {
    const { compiler, lineages } = this.context;
    const isUtility = (symbol: Symbol): boolean =>
      !!(symbol.flags & compiler.symbolFlags.TypeAlias) && compiler.isBuiltIn(symbol);
    return lineages
      .alternativesOf(wanted)
      .filter((type) => lineages.declaredAs(type))
      .flatMap(this.acceptedTypesOf)
      .filter(({ identity, typeArguments }) => typeArguments.length && isSymbol(identity) && !isUtility(identity));
  }

  /** Whether two types are, extend or implement one type. */
  areRelated(a: Type, b: Type): boolean {
    const { compiler, lineages } = this.context;
    const [first, second] = [a, b].map((type) => lineages.of(compiler.withoutNullish(type)));
    return [...first].some(([identity, [{ typeArguments: given }]]) =>
      second.get(identity)?.[0].typeArguments.every(({ type }, at) => this.names.outermostAgree(given[at]?.type, type)),
    );
  }

  /** An alias over an inferred object type, as a schema library makes one, is named by nothing but that very type. */
  private hasOtherInferred(
    offered: NominalType,
    accepted: NominalType,
    wanted: Type,
    comparer: ArgumentComparer,
  ): boolean {
    if (this.context.compiler.isInstance(wanted)) return false;
    return accepted.typeArguments.some(({ type }, position) => {
      const given = offered.typeArguments[position]?.type;
      const areInline = given && this.aliases.isInline(given) && this.aliases.isInline(type);
      return (
        this.isUnnamedObject(type) && given !== type && !areInline && !(given && comparer.areSiblings(given, type))
      );
    });
  }

  private isUnnamedObject(type: Type): boolean {
    return this.context.lineages.declaredAs(type)?.identity === type;
  }

  private namedPartsOf(bound: BoundType): BoundType[] {
    const { lineages } = this.context;
    return lineages.partsOf(bound).filter(({ type }) => lineages.declaredAs(type)?.symbol);
  }

  /** For `Pick<Bus, "publish">`, `Bus`. */
  private viewedIn(bound: BoundType): BoundType[] {
    const { lineages } = this.context;
    const nominal = lineages.nominalTypeOf(bound);
    const viewed = nominal && this.viewedBy(nominal, SEEN_THROUGH);
    return viewed ? lineages.alternativesOf(viewed.type).map((type) => lineages.bind(type, viewed.bindings)) : [];
  }

  private viewedBy(nominal: NominalType, kinds: readonly string[]): BoundType | undefined {
    const { lineages } = this.context;
    const view = this.aliases.viewOf(nominal);
    if (!view || !kinds.includes(view.kind)) return undefined;
    // A type parameter may be constrained by a view of itself. A `Record` is a shape, and no named type.
    if (view.of.type.flags & this.context.compiler.typeFlags.TypeParameter) return undefined;
    return lineages.isBuiltIn(lineages.declaredAs(view.of.type)?.symbol, "Record") ? undefined : view.of;
  }
}
