// What the declaration of a type parameter says about the argument that a wanted type gives it.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import { defaultTypeOf, walk } from "../compiler/syntax.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import { type NominalType, isSymbol, type BoundType } from "./bound-types.js";

/** One type parameter of a class, an interface or an alias. */
interface Declaration {
  /** The type parameter itself. */
  readonly type: Type;
  /** Its constraint as it is written. The checker's own answer is another type on some versions. */
  readonly constraint?: Type;
  /** Its default, in which other type parameters are still to be filled in. */
  readonly preset?: ts.Node;
  /** A library's default that is made from other parameters: the one that it is, or `"computed"`. */
  readonly derived?: number | "computed";
}

export class TypeParameters {
  private readonly of = this.context.compiler.memoize((symbol: Symbol): readonly Declaration[] => {
    const { compiler, syntax } = this.context;
    const types = this.aliases.parametersOf(symbol);
    const symbols = types.map((type) => compiler.symbolOf(type));
    const names = symbols.map((each) => each?.name);
    return types.map((type, index) => {
      const own = symbols[index];
      const nodes = (own ? compiler.declarationsOf(own) : []).filter((node) => syntax.is(node, "TypeParameter"));
      const constraint = nodes.find((node) => node.constraint)?.constraint;
      const preset = nodes.map(defaultTypeOf).find((node) => node?.getSourceFile().isDeclarationFile);
      return {
        type,
        constraint: constraint && compiler.typeAt(constraint),
        preset: nodes.map(defaultTypeOf).find(Boolean),
        derived: preset && this.derivation(preset, names),
      };
    });
  });

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
  ) {}

  /**
   * A constraint may mention other parameters. It is filled in only with arguments that accept everything themselves,
   * so that in `Schema<User, Internals<User>>` the second argument still says `User`.
   */
  constraintOf({ identity, typeArguments }: NominalType, position: number): BoundType | undefined {
    const declarations = isSymbol(identity) ? this.of(identity) : [];
    const constraint = declarations[position]?.constraint;
    if (!constraint) return undefined;
    const { Any, Unknown } = this.context.compiler.typeFlags;
    const open = declarations.flatMap((each, index): [Type, BoundType][] => {
      const argument = typeArguments[index];
      return argument && (argument.type.flags & (Any | Unknown) || argument.type === each.constraint)
        ? [[each.type, argument]]
        : [];
    });
    return this.context.lineages.bind(constraint, open.length ? new Map(open) : undefined);
  }

  /**
   * Whether the argument only follows from the others, as the fifth of mongoose's `Model<Cat>` does.
   * A library's own functions often fill such a one a little differently.
   */
  isDerived({ identity, typeArguments }: NominalType, position: number): boolean {
    const derived = isSymbol(identity) ? this.of(identity)[position]?.derived : undefined;
    return typeof derived === "number" ? typeArguments[derived]?.type === typeArguments[position].type : !!derived;
  }

  /** The default of the type parameter at a position. If that is another type parameter, it is that one's argument. */
  defaultOf(generic: Symbol, position: number, typeArguments: readonly BoundType[]): Type | undefined {
    const declarations = this.of(generic);
    const preset = declarations[position]?.preset;
    const type = preset && this.context.compiler.typeAt(preset);
    return typeArguments[declarations.findIndex((each) => each.type === type)]?.type ?? type;
  }

  private derivation(preset: ts.Node, names: readonly (string | undefined)[]): Declaration["derived"] {
    const { syntax } = this.context;
    const positionOf = (node: ts.Node): number =>
      syntax.is(node, "TypeReference") ? names.indexOf(syntax.textOf(node.typeName) ?? "") : -1;
    if (positionOf(preset) >= 0) return positionOf(preset);
    let isComputed = false;
    walk(preset, true, (node) => {
      isComputed ||= positionOf(node) >= 0;
      return true;
    });
    return isComputed ? "computed" : undefined;
  }
}
