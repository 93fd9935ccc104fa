// What a type argument is called. One that has no name is left to assignability.
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import {
  evaluated,
  type NominalType,
  supertypesIn,
  type Identity,
  isSymbol,
  type Lineage,
  type BoundType,
  withSupertypes,
} from "./bound-types.js";

/** The names by which a type argument is compared. */
export interface ArgumentName {
  /** What another type must declare to be one of these: one nominal type, or one for each named part of an intersection. */
  readonly own: readonly NominalType[];
  /** All that it is, extends or implements, and what its aliases expand to. */
  readonly all: Lineage;
  /** It is a built-in such as `Iterable` or `Record`, which types fit without declaring it. */
  readonly isStructural?: boolean;
  /** For `Readonly<User>` and its like, `User`. */
  readonly viewed?: BoundType;
}

export const TUPLE = "tuple";
const PRIMITIVES = [
  ["StringLike", "string"],
  ["NumberLike", "number"],
  ["BigIntLike", "bigint"],
  ["BooleanLike", "boolean"],
  ["ESSymbolLike", "symbol"],
  ["VoidLike", "undefined"],
  ["Null", "null"],
] as const;

const withoutArguments = (identity: Identity): NominalType => ({ identity, typeArguments: [] });
const namesFrom = (own: NominalType, ...bases: NominalType[]): ArgumentName => ({
  own: [own],
  all: withSupertypes(new Map(), [own, ...bases]),
});

export class ArgumentNames {
  private readonly ofType = this.context.compiler.memoize((type: Type): ArgumentName | undefined =>
    this.read({ type }),
  );

  /** A type argument's own name, then those of all it extends. A built-in, a union or an inferred type has none. */
  private readonly outermostOf = this.context.compiler.memoize((argument: Type | undefined): readonly Identity[] => {
    const { compiler, lineages } = this.context;
    if (!argument) return [];
    const literal = compiler.literalOf(argument);
    if (literal !== undefined) return [JSON.stringify(literal)];
    const symbol = lineages.declaredAs(argument)?.symbol;
    return symbol && !compiler.isBuiltIn(symbol) ? [...lineages.of(argument).keys()] : [];
  });

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
  ) {}

  /** Of a bound type that is no union. */
  of(bound: BoundType): ArgumentName | undefined {
    return bound.bindings ? this.read(bound) : this.ofType(bound.type);
  }

  /** The coarse test: whether the outermost names are related, or one of the two has none. */
  outermostAgree(offered: Type | undefined, wanted: Type): boolean {
    const [a, b] = [this.outermostOf(offered), this.outermostOf(wanted)];
    return !a.length || !b.length || a.includes(b[0]) || b.includes(a[0]);
  }

  /** The members of a union; for any other bound type, itself. */
  membersOf(bound: BoundType): readonly BoundType[] {
    const { compiler, lineages } = this.context;
    bound = evaluated(bound);
    if (!bound.members && !(bound.type.flags & compiler.typeFlags.Union)) return [bound];
    const members = bound.members ?? compiler.membersOf(bound.type).map((each) => lineages.bind(each, bound.bindings));
    return members.flatMap((member) => this.membersOf(member));
  }

  private read(bound: BoundType): ArgumentName | undefined {
    const { compiler, lineages } = this.context;
    const { type, bindings } = bound;
    const nominal = lineages.nominalTypeOf(bound);
    if (!nominal) return this.ofPrimitive(type);
    if (compiler.isTuple(type)) {
      const members = compiler.typeArgumentsOf(type).map((each) => lineages.bind(each, bindings));
      const asArray = { identity: "Array", typeArguments: [{ type, members }] };
      return namesFrom({ identity: TUPLE, typeArguments: members }, asArray);
    }
    const symbol = lineages.declaredAs(type)!.symbol;
    const parts = lineages.partsOf(bound).flatMap((part) => this.of(part) ?? []);
    const isNamed = !!symbol || !!this.aliases.nameOf(type);
    if (!isNamed && !parts.length) return undefined;

    const declared = supertypesIn(lineages.ofBound(bound));
    const implied = [
      ...declared.flatMap((each) => [...this.aliases.expansionsOf(each), ...this.asArray(each)]),
      ...parts.flatMap(({ all }) => supertypesIn(all).filter(({ identity }) => typeof identity === "string")),
    ];
    const all = withSupertypes(lineages.ofBound(bound), implied);
    if (!isNamed) {
      const solid = parts.filter(({ isStructural }) => !isStructural);
      const viewed = solid.find((part) => part.viewed)?.viewed;
      return solid.length ? { own: solid.flatMap(({ own }) => own), all, viewed } : undefined;
    }
    if (!symbol || !compiler.isBuiltIn(symbol)) return { own: [nominal], all };
    const viewed = this.aliases.viewOf(nominal)?.of;
    const [array] = this.asArray(nominal);
    return { own: [array ?? nominal], all, viewed, isStructural: !viewed && this.isStructural(symbol) };
  }

  /** A tuple is an array, and no symbol leads from one to the other. */
  private asArray({ identity, typeArguments }: NominalType): NominalType[] {
    const isArray = isSymbol(identity) && this.context.lineages.isBuiltIn(identity, "Array", "ReadonlyArray");
    return isArray ? [{ identity: "Array", typeArguments }] : [];
  }

  /** `Date` and `Map` are also values, and so act as classes. */
  private isStructural({ name, flags }: Symbol): boolean {
    if (/^Readonly(Array|Map|Set)$/.test(name)) return false;
    return name === "Object" || name === "Function" || !(flags & this.context.compiler.symbolFlags.Variable);
  }

  private ofPrimitive(type: Type): ArgumentName | undefined {
    const { compiler } = this.context;
    const { typeFlags } = compiler;
    const [, primitive] = PRIMITIVES.find(([flag]) => type.flags & typeFlags[flag]) ?? [];
    if (!primitive || type.flags & (typeFlags.TemplateLiteral | typeFlags.StringMapping)) return undefined;
    const literal = compiler.literalOf(type);
    const identities = [
      type.flags & typeFlags.EnumLike ? compiler.symbolOf(type) : undefined,
      type.flags & (typeFlags.UniqueESSymbol | typeFlags.BigIntLiteral) ? type : undefined,
      literal === undefined ? undefined : JSON.stringify(literal),
      primitive,
    ];
    const [own, ...bases] = identities.filter((each) => each !== undefined).map(withoutArguments);
    return namesFrom(own, ...bases);
  }
}
