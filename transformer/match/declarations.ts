// Matching by declaration: a type matches what it is, extends or implements, and never by shape alone.
import { memoize } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import type { Aliases } from "./aliases.js";
import type { ArgumentNames } from "./argument-names.js";
import { best, Fit, worst } from "./fit.js";
import { type Face, facesOf, type Lineage, type Term, withFaces } from "./terms.js";
import type { TypeArguments } from "./type-arguments.js";

const SEEN_THROUGH = ["Pick", "Omit", "Readonly"];

export class Declarations {
  /** The members of a union without `null` and `undefined`, in which an enum counts once. */
  readonly choicesOf = memoize((type: Type): readonly Type[] => {
    const { compiler, lineages } = this.context;
    if (type.flags & compiler.typeFlags.EnumLike) return [type];
    return [...new Map(lineages.alternativesOf(type).map((each) => [compiler.enumOf(each) ?? each, each])).values()];
  });

  /** A bean's lineage, in which a `Readonly<T>` is also a `T` and an enum's member is of its enum. */
  readonly offeredAs = memoize((type: Type): Lineage => {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(type);
    if (enumeration) return withFaces(new Map(), [{ identity: enumeration, typeArguments: [] }]);
    let lineage = lineages.of(type);
    const faces = facesOf(lineage);
    // An interface may extend a `Readonly` of itself.
    const seen = new Set([type]);
    for (const face of faces) {
      const viewed = this.viewedBy(face, ["Readonly"]);
      if (!viewed || seen.has(viewed.type)) continue;
      seen.add(viewed.type);
      const more = facesOf(lineages.ofTerm(viewed));
      lineage = withFaces(lineage, more);
      faces.push(...more);
    }
    return lineage;
  });

  /** Every face by which a bean may reach the type. */
  readonly wantedAs = memoize((type: Type): readonly Face[] => {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(type);
    if (enumeration) return [{ identity: enumeration, typeArguments: [] }];
    const faces = (term: Term): Face[] => [
      ...lineages.formsOf(term),
      ...[...this.namedPartsOf(term), ...this.viewedIn(term)].flatMap(faces),
    ];
    return faces({ type });
  });

  constructor(
    private readonly context: Context,
    private readonly aliases: Aliases,
    private readonly names: ArgumentNames,
  ) {}

  /** How well a lineage reaches a wanted type that is no union. */
  fitOf(lineage: Lineage, wanted: Term, typeArguments: TypeArguments): Fit {
    const { compiler, lineages } = this.context;
    const enumeration = compiler.enumOf(wanted.type);
    if (enumeration) return lineage.has(enumeration) ? Fit.Exact : Fit.None;
    const inner = (term: Term): Fit => this.fitOf(lineage, term, typeArguments);
    const form = lineages.formsOf(wanted).find(({ identity }) => lineage.has(identity));
    const parts = form ? [] : this.namedPartsOf(wanted);
    if (parts.length) return worst(parts, inner);
    const fitOfFace = (face: Face): Fit =>
      this.hasOtherInferred(face, form!, wanted.type, typeArguments)
        ? Fit.None
        : typeArguments.compareFaces(face, form!);
    return (form && best(lineage.get(form.identity)!, fitOfFace)) || best(this.viewedIn(wanted), inner);
  }

  /**
   * Whether a type that fits does so plainly: it declares the wanted type itself, and each type argument's outermost
   * name is related to the wanted one. What fits only through a constraint, a view or an enum does not.
   */
  isDirect(offered: Type, wanted: Type): boolean {
    const { compiler, lineages } = this.context;
    const lineage = lineages.of(offered);
    const form = lineages.formsOf({ type: wanted }).find(({ identity }) => lineage.has(identity));
    if (!form) {
      const parts = this.namedPartsOf({ type: wanted });
      return parts.length > 0 && parts.every(({ type }) => this.isDirect(offered, type));
    }
    const [{ typeArguments: given }] = lineage.get(form.identity)!;
    return form.typeArguments.every(({ type }, position) =>
      !compiler.isInstance(wanted) && this.isUnnamedObject(type)
        ? given[position]?.type === type
        : this.names.outermostAgree(given[position]?.type, type),
    );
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
  private hasOtherInferred(offered: Face, form: Face, wanted: Type, comparison: TypeArguments): boolean {
    if (this.context.compiler.isInstance(wanted)) return false;
    return form.typeArguments.some(({ type }, position) => {
      const given = offered.typeArguments[position]?.type;
      const areInline = given && this.aliases.isInline(given) && this.aliases.isInline(type);
      return (
        this.isUnnamedObject(type) && given !== type && !areInline && !(given && comparison.areSiblings(given, type))
      );
    });
  }

  private isUnnamedObject(type: Type): boolean {
    return this.context.lineages.declaredAs(type)?.identity === type;
  }

  private namedPartsOf(term: Term): Term[] {
    const { lineages } = this.context;
    return lineages.partsOf(term).filter(({ type }) => lineages.declaredAs(type)?.symbol);
  }

  /** For `Pick<Bus, "publish">`, `Bus`. */
  private viewedIn(term: Term): Term[] {
    const { lineages } = this.context;
    const face = lineages.faceOf(term);
    const viewed = face && this.viewedBy(face, SEEN_THROUGH);
    return viewed ? lineages.alternativesOf(viewed.type).map((type) => lineages.termOf(type, viewed.bindings)) : [];
  }

  private viewedBy(face: Face, kinds: readonly string[]): Term | undefined {
    const { lineages } = this.context;
    const view = this.aliases.viewOf(face);
    if (!view || !kinds.includes(view.kind)) return undefined;
    // A type parameter may be constrained by a view of itself. A `Record` is a shape, and no named type.
    if (view.of.type.flags & this.context.compiler.typeFlags.TypeParameter) return undefined;
    return lineages.isBuiltIn(lineages.declaredAs(view.of.type)?.symbol, "Record") ? undefined : view.of;
  }
}
