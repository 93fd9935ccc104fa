// What a type argument is called. One that has no name is left to assignability.
import { memoize } from "../collections.js";
import type { Symbol, Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import type { Aliases } from "./aliases.js";
import { evaluated, type Face, facesOf, type Identity, isSymbol, type Lineage, type Term, withFaces } from "./terms.js";

export interface Names {
  /** What another type must declare to be one of these: one face, or one for each named part of an intersection. */
  readonly own: readonly Face[];
  readonly all: Lineage;
  /** A built-in such as `Iterable` or `Record`, which types fit without declaring it. */
  readonly isShape?: boolean;
  /** For `Readonly<User>` and its like, `User`. */
  readonly viewed?: Term;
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

const plainFace = (identity: Identity): Face => ({ identity, typeArguments: [] });
const namesFrom = (own: Face, ...bases: Face[]): Names => ({ own: [own], all: withFaces(new Map(), [own, ...bases]) });

export class ArgumentNames {
  private readonly ofType = memoize((type: Type): Names | undefined => this.read({ type }));

  /** A type argument's own name, then those of all it extends. A built-in, a union or an inferred type has none. */
  private readonly outermostOf = memoize((argument: Type | undefined): readonly Identity[] => {
    const { compiler, lineages } = this.context;
    if (!argument) return [];
    const literal = compiler.literalOf(argument);
    if (literal !== undefined) return [JSON.stringify(literal)];
    const symbol = lineages.declaredAs(argument)?.symbol;
    return symbol && !compiler.isBuiltIn(symbol) ? [...lineages.of(argument).keys()] : [];
  });

  constructor(
    private readonly context: Context,
    private readonly aliases: Aliases,
  ) {}

  /** Of a term that is no union. */
  of(term: Term): Names | undefined {
    return term.bindings ? this.read(term) : this.ofType(term.type);
  }

  /** The coarse test: whether the outermost names are related, or one of the two has none. */
  outermostAgree(offered: Type | undefined, wanted: Type): boolean {
    const [a, b] = [this.outermostOf(offered), this.outermostOf(wanted)];
    return !a.length || !b.length || a.includes(b[0]) || b.includes(a[0]);
  }

  /** The members of a union; for any other term, itself. */
  membersOf(term: Term): readonly Term[] {
    const { compiler, lineages } = this.context;
    term = evaluated(term);
    if (!term.members && !(term.type.flags & compiler.typeFlags.Union)) return [term];
    const members = term.members ?? compiler.membersOf(term.type).map((each) => lineages.termOf(each, term.bindings));
    return members.flatMap((member) => this.membersOf(member));
  }

  private read(term: Term): Names | undefined {
    const { compiler, lineages } = this.context;
    const { type, bindings } = term;
    const face = lineages.faceOf(term);
    if (!face) return this.ofPrimitive(type);
    if (compiler.isTuple(type)) {
      const members = compiler.typeArgumentsOf(type).map((each) => lineages.termOf(each, bindings));
      const asArray = { identity: "Array", typeArguments: [{ type, members }] };
      return namesFrom({ identity: TUPLE, typeArguments: members }, asArray);
    }
    const symbol = lineages.declaredAs(type)!.symbol;
    const parts = lineages.partsOf(term).flatMap((part) => this.of(part) ?? []);
    const isNamed = !!symbol || !!this.aliases.nameOf(type);
    if (!isNamed && !parts.length) return undefined;

    const declared = facesOf(lineages.ofTerm(term));
    const implied = [
      ...declared.flatMap((each) => [...this.aliases.expansionsOf(each), ...this.asArray(each)]),
      ...parts.flatMap(({ all }) => facesOf(all).filter(({ identity }) => typeof identity === "string")),
    ];
    const all = withFaces(lineages.ofTerm(term), implied);
    if (!isNamed) {
      const solid = parts.filter(({ isShape }) => !isShape);
      const viewed = solid.find((part) => part.viewed)?.viewed;
      return solid.length ? { own: solid.flatMap(({ own }) => own), all, viewed } : undefined;
    }
    if (!symbol || !compiler.isBuiltIn(symbol)) return { own: [face], all };
    const viewed = this.aliases.viewOf(face)?.of;
    const [array] = this.asArray(face);
    return { own: [array ?? face], all, viewed, isShape: !viewed && this.isShape(symbol) };
  }

  /** A tuple is an array, and no symbol leads from one to the other. */
  private asArray({ identity, typeArguments }: Face): Face[] {
    const isArray = isSymbol(identity) && this.context.lineages.isBuiltIn(identity, "Array", "ReadonlyArray");
    return isArray ? [{ identity: "Array", typeArguments }] : [];
  }

  /** `Date` and `Map` are also values, and so act as classes. */
  private isShape({ name, flags }: Symbol): boolean {
    if (/^Readonly(Array|Map|Set)$/.test(name)) return false;
    return name === "Object" || name === "Function" || !(flags & this.context.compiler.symbolFlags.Variable);
  }

  private ofPrimitive(type: Type): Names | undefined {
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
    const [own, ...bases] = identities.filter((each) => each !== undefined).map(plainFace);
    return namesFrom(own, ...bases);
  }
}
