// Compares type arguments by declaration, at every depth. The checker compares only their shapes,
// and not even those for a type parameter that its class never uses. Which of two related types may stand for the
// other is left to it.
import type { Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import { type ArgumentNames, type ArgumentName, TUPLE } from "./argument-names.js";
import { atMostLoose, best, Fit, worst } from "./fit.js";
import type { Schemas } from "./schemas.js";
import { evaluated, type NominalType, isSymbol, type Lineage, type BoundType } from "./bound-types.js";
import type { TypeParameters } from "./type-parameters.js";

/** A recursive generic type can unfold without end, so past this depth a comparison has only so many steps. */
export const USUAL_DEPTH = 12;
const DEEP_STEPS = 500;

const SEQUENCES = ["Set", "ReadonlySet", "Iterable", "AsyncIterable", "ArrayLike", "Promise", "PromiseLike"];

/** The types that a comparison accepts although they are different by declaration. */
export interface Leniency {
  /** Of the one bean that the comparison serves: the inferred types whose aliases it does not write. */
  readonly unwritten?: ReadonlySet<Type>;
  /** If present, types that are inferred from one schema agree. */
  readonly schemas?: Schemas;
}

/** It remembers its answers, which depend on its leniency, so each index of offers has its own. */
export class ArgumentComparer {
  private readonly known = this.context.compiler.memoize((_wanted: Type) => new Map<Type, Fit | "pending">());
  /** The answers that rest on a pair which is still pending. */
  private provisional?: (() => void)[];
  private depth = 0;
  private deepSteps = 0;

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
    private readonly names: ArgumentNames,
    private readonly parameters: TypeParameters,
    private readonly isAssignable: (source: Type, target: Type) => boolean,
    private readonly leniency: Leniency = {},
  ) {}

  /** Whether this comparison lets the two stand for each other because they are inferred from one schema. */
  areSiblings(offered: Type, wanted: Type): boolean {
    return (
      !!this.leniency.schemas?.areSiblings(offered, wanted) &&
      (this.isAssignable(offered, wanted) || this.isAssignable(wanted, offered))
    );
  }

  /** Compares two instances of one generic type. The worst of their arguments decides. */
  compareArgumentLists(offered: NominalType, wanted: NominalType): Fit {
    return worst(wanted.typeArguments, (_, position) => this.compareAt(offered, wanted, position));
  }

  /** Compares one argument. A difference is excused where the wanted one is a constraint, or follows from the others. */
  compareAt(offered: NominalType, wanted: NominalType, position: number): Fit {
    const [given, asked] = [offered.typeArguments[position], wanted.typeArguments[position]];
    if (!given) return Fit.Loose;
    const fit = this.compare(given, asked);
    if (fit) return fit;
    const isExcused = this.parameters.isDerived(wanted, position) && this.names.outermostAgree(given.type, asked.type);
    return isExcused || this.acceptsAll(wanted, position) ? Fit.Loose : Fit.None;
  }

  /** Whether the argument is its type parameter's constraint, as in `Handler<Reply>` for `Handler<R extends Reply>`. */
  acceptsAll(nominal: NominalType, position: number): boolean {
    const constraint = this.parameters.constraintOf(nominal, position);
    return !!constraint && this.compare(constraint, nominal.typeArguments[position]) === Fit.Exact;
  }

  /** Whether beans are told apart by this argument of a wanted type. */
  counts(nominal: NominalType, position: number): boolean {
    return !this.parameters.isDerived(nominal, position) && !this.acceptsAll(nominal, position);
  }

  /**
   * Compares two type arguments.
   *
   * 1. Unions are compared member by member, and one must have all the members of the other.
   * 2. `any`, `unknown` and open type parameters agree loosely with everything.
   * 3. Two named types agree if one declares the other, and their own arguments agree in turn.
   * 4. Where one has no name, or is a built-in such as `Iterable`, the checker's assignability decides.
   *
   * A pair without bindings is compared once. A pair that comes up inside itself is assumed to agree, and the answers that
   * rest on that are forgotten afterwards. The cost is the size of the types, and the product of the sizes for two unions.
   */
  compare(offered: BoundType, wanted: BoundType): Fit {
    [offered, wanted] = [evaluated(offered), evaluated(wanted)];
    const isPlain = !(offered.bindings ?? wanted.bindings ?? offered.members ?? wanted.members);
    if (isPlain && offered.type === wanted.type) return Fit.Exact;
    const known = isPlain ? this.known(wanted.type) : undefined;
    const answer = known?.get(offered.type);
    if (answer === "pending") {
      // A pair that comes up inside itself agrees if all the rest does.
      this.provisional ??= [];
      return Fit.Exact;
    }
    if (answer !== undefined) return answer;
    if (!this.depth) this.deepSteps = 0;
    if (this.depth > USUAL_DEPTH && this.deepSteps++ > DEEP_STEPS) return Fit.Loose;
    known?.set(offered.type, "pending");
    this.depth++;
    const fit = this.compareUnions(offered, wanted);
    this.depth--;
    known?.set(offered.type, fit);
    if (this.depth) {
      this.provisional?.push(() => known?.delete(offered.type));
    } else {
      for (const forget of this.provisional ?? []) forget();
      this.provisional = undefined;
    }
    return fit;
  }

  /** One of them must have all the members of the other. */
  private compareUnions(offered: BoundType, wanted: BoundType): Fit {
    const [given, asked] = [this.names.membersOf(offered), this.names.membersOf(wanted)];
    if (given[0] === offered && asked[0] === wanted) return this.compareSingles(offered, wanted);
    const narrower = worst(given, (each) => best(asked, (other) => this.compare(each, other)));
    const wider = worst(asked, (each) => best(given, (other) => this.compare(other, each)));
    if (narrower === Fit.Exact && wider === Fit.Exact)
      return this.areTwoAliases(offered, wanted) ? Fit.None : Fit.Exact;
    // Each element of a tuple must be of an array's type.
    return atMostLoose(offered.members ? narrower : wanted.members ? wider : Math.max(narrower, wider));
  }

  /** Two unions of the project that have the same members, and each a name of its own. */
  private areTwoAliases(...boundTypes: BoundType[]): boolean {
    const [a, b] = boundTypes.map(({ type }) => {
      const alias = this.context.compiler.aliasOf(type);
      const declaration = alias && this.aliases.declarationOf(alias.symbol);
      const isOwn = declaration && !declaration.typeParameters && !declaration.getSourceFile().isDeclarationFile;
      return isOwn ? declaration : undefined;
    });
    return !!a && !!b && a !== b;
  }

  private compareSingles(offered: BoundType, wanted: BoundType): Fit {
    const { Any, Unknown, Never, Instantiable, TemplateLiteral, StringMapping } = this.context.compiler.typeFlags;
    const open = (Any | Unknown | Never | Instantiable) & ~(TemplateLiteral | StringMapping);
    if ((offered.type.flags | wanted.type.flags) & open) return Fit.Loose;
    if (this.hasShapeOfUnwritten(offered, wanted) || this.areSiblings(offered.type, wanted.type)) return Fit.Loose;
    if (this.areDistinctMappedTypes(offered, wanted)) return Fit.None;
    const [given, asked] = [this.names.of(offered), this.names.of(wanted)];
    if (!given || !asked) return this.compareShapes(offered, wanted, !given && !asked);

    const fit = this.compareNames(given, asked);
    const [[a], [b]] = [given.own, asked.own];
    if (fit && a.identity === TUPLE && b.identity === TUPLE && a.typeArguments.length !== b.typeArguments.length)
      return this.compareShapes(offered, wanted, false);
    if (fit || given.all.has(b.identity) || asked.all.has(a.identity)) return fit;
    if (given.viewed ?? asked.viewed) return atMostLoose(this.compare(given.viewed ?? offered, asked.viewed ?? wanted));
    if (!given.isStructural && !asked.isStructural) return Fit.None;
    return this.haveOtherElements(given, asked) ? Fit.None : this.compareShapes(offered, wanted, false);
  }

  /** Whether the wanted type is declared with just the shape of an inferred type that the bean leaves unnamed. */
  private hasShapeOfUnwritten({ type: inferred }: BoundType, { type, bindings }: BoundType): boolean {
    const { compiler, lineages } = this.context;
    if (!this.leniency.unwritten?.has(inferred) || bindings || !lineages.declaredAs(type)?.symbol) return false;
    if (compiler.isComputed(type) && !compiler.isInstance(type)) return false;
    return this.isAssignable(inferred, type) && this.isAssignable(type, inferred);
  }

  private compareNames(given: ArgumentName, asked: ArgumentName): Fit {
    const supertypesNamedLike = (lineage: Lineage, { identity }: NominalType): readonly NominalType[] =>
      lineage.get(identity) ?? [];
    const narrower = worst(asked.own, (nominal) =>
      best(supertypesNamedLike(given.all, nominal), (each) => this.compareArgumentLists(each, nominal)),
    );
    const isAlike =
      given.own.length === asked.own.length &&
      given.own.every(({ identity }) => asked.own.some((nominal) => nominal.identity === identity));
    if (isAlike || narrower) return isAlike ? narrower : Fit.Loose;
    return atMostLoose(
      worst(given.own, (nominal) =>
        best(supertypesNamedLike(asked.all, nominal), (each) => this.compareArgumentLists(nominal, each)),
      ),
    );
  }

  /** Two results of one mapped type, as two schemas give, are different types whether or not an alias names them. */
  private areDistinctMappedTypes(...pair: BoundType[]): boolean {
    const { compiler, lineages } = this.context;
    const isResult = ({ type, bindings }: BoundType): boolean =>
      !bindings && compiler.isComputed(type) && !lineages.declaredAs(type)?.symbol && !compiler.isInstance(type);
    const [given, asked] = pair.map((bound) =>
      [bound, ...lineages.partsOf(bound)].filter(isResult).map(({ type }) => type),
    );
    const isOwn = (type: Type, others: readonly Type[]): boolean =>
      !others.includes(type) && compiler.propertiesOf(type).length > 0;
    return given.some((a) =>
      asked.some((b) => compiler.symbolOf(a) === compiler.symbolOf(b) && isOwn(a, asked) && isOwn(b, given)),
    );
  }

  /** A `User[]` is no `Iterable<Order>`, though `Array` does not declare `Iterable`. */
  private haveOtherElements(...pair: ArgumentName[]): boolean {
    const { lineages } = this.context;
    const [given, asked] = pair.map(({ all }) =>
      [...all].find(
        ([identity]) => identity === "Array" || (isSymbol(identity) && lineages.isBuiltIn(identity, ...SEQUENCES)),
      ),
    );
    return !!given && !!asked && !this.compare(given[1][0].typeArguments[0], asked[1][0].typeArguments[0]);
  }

  private compareShapes(offered: BoundType, wanted: BoundType, areBothUnnamed: boolean): Fit {
    if (areBothUnnamed && !this.signaturesAgree(offered, wanted)) return Fit.None;
    // The checker cannot be asked about a bound type whose type parameters are still to be filled in.
    if (offered.bindings ?? wanted.bindings) return Fit.Loose;
    const [narrower, wider] = [
      this.isAssignable(offered.type, wanted.type),
      () => this.isAssignable(wanted.type, offered.type),
    ];
    if (!narrower) return wider() ? Fit.Loose : Fit.None;
    return areBothUnnamed && this.aliases.isInline(wanted.type) && wider() ? Fit.Exact : Fit.Loose;
  }

  /** Of functions and of classes: `() => User` is no `() => Order`, and `typeof User` no `typeof Order`. */
  private signaturesAgree(offered: BoundType, wanted: BoundType): boolean {
    const { compiler, lineages } = this.context;
    const agree = (given: Type, asked: Type): boolean =>
      !!((given.flags | asked.flags) & compiler.typeFlags.Void) ||
      !!this.compare(lineages.bind(given, offered.bindings), lineages.bind(asked, wanted.bindings));
    return (["call", "construct"] as const).every((kind) => {
      const asked = compiler.signaturesOf(wanted.type, kind);
      const given = asked.length === 1 ? compiler.signaturesOf(offered.type, kind) : [];
      if (given.length !== 1) return true;
      const count = kind === "call" ? Math.min(given[0].required, asked[0].required) : 0;
      return (
        agree(given[0].returned, asked[0].returned) &&
        given[0].parameters.slice(0, count).every(({ type }, index) => agree(type, asked[0].parameters[index].type))
      );
    });
  }
}
