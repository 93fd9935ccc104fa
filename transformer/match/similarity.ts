// How a bean's type resembles a type that it does not match, for hints and warnings.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext, OracleSettings } from "./context.js";
import type { Aliases } from "./aliases.js";
import type { NominalMatcher } from "./nominal-matcher.js";
import { Fit } from "./fit.js";
import { type Namesakes, namesakesOf } from "./namesakes.js";
import { evaluated, type NominalType, type BoundType } from "./bound-types.js";
import type { ArgumentComparer } from "./argument-comparer.js";
import type { TypePrinter } from "./type-printer.js";

/** How a bean's type differs from a wanted type when both are instances of one generic type. */
export interface GenericMismatch {
  /** The name of the generic type. */
  readonly generic: string;
  /** The first type arguments, the bean's and the wanted one, that are different types by declaration. */
  readonly conflict?: readonly [string, string];
  /** Where those two are declared, if they are different types of one name. */
  readonly namesakes?: Namesakes;
  /** Each wanted argument is the bean's own, `any` or a constraint, and one is a constraint. */
  readonly meetsConstraint: boolean;
  /** Only arguments that follow from the others differ, and its members have exactly the wanted ones. */
  readonly isSameInMembers: boolean;
}

/** Stands among the names of members for a type that can be called. */
const CALL = "()";

/** A library's type arguments can unfold without end. */
const MOST_PAIRS = 20;

/** Nothing here decides which bean a parameter gets. The answers only choose and word messages. */
export class TypeSimilarity {
  /** Whether a class, an interface, an enum or an alias gives the type a name. */
  readonly isNamed = (type: Type): boolean =>
    !!(
      this.context.lineages.declaredAs(type)?.symbol ??
      this.context.compiler.enumOf(type) ??
      this.aliases.nameOf(type)
    );

  /** The names of what an object type has. */
  readonly membersOf = this.context.compiler.memoize((type: Type): readonly string[] => {
    const { compiler } = this.context;
    const [first] = this.objectsIn(type);
    const names = first ? compiler.propertiesOf(first).map(({ name }) => name) : [];
    return first && compiler.signatureOf(first, "call") ? [...names, CALL] : names;
  });

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
    private readonly matcher: NominalMatcher,
    private readonly newComparer: () => ArgumentComparer,
    private readonly printer: TypePrinter,
    private readonly settings: OracleSettings,
  ) {}

  /** Where both are declared, if the bean's type only has the name of the wanted one. */
  namesakesOf(offered: Type, wanted: Type): Namesakes | undefined {
    return namesakesOf(this.context, this.settings.directory, offered, wanted);
  }

  /** The members of a union, without `null` and `undefined`. Any other type is its own only member. */
  alternativesOf(type: Type): readonly Type[] {
    return this.matcher.unionMembersOf(type);
  }

  /** The types of the properties that an object must have. */
  requiredPropertyTypesOf(type: Type): Type[] {
    const { compiler } = this.context;
    return this.objectsIn(type)
      .flatMap((each) => compiler.propertiesOf(each))
      .filter(({ flags }) => !(flags & compiler.symbolFlags.Optional))
      .map((property) => compiler.typeOfSymbol(property));
  }

  /** The declaration of the class whose instance the type is. */
  classDeclarationOf(type: Type): ts.ClassLikeDeclaration | undefined {
    return this.classOf(type)?.node;
  }

  /** For each named type in it, the members that a bean must have, or if it needs none, those that it may have. */
  shapesOf(wanted: Type): { readonly names: readonly string[]; readonly areRequired: boolean }[] {
    const { compiler } = this.context;
    return this.objectsIn(wanted)
      .filter(this.isNamed)
      .map((type) => {
        const properties = compiler.propertiesOf(type);
        const required = properties.filter(({ flags }) => !(flags & compiler.symbolFlags.Optional));
        // Too many beans are functions for a bare function type to say anything, unless it is declared to be implemented.
        const isCallable = !required.length && compiler.isInstance(type) && !!compiler.signatureOf(type, "call");
        if (isCallable) return { names: [CALL], areRequired: true };
        return {
          names: (required.length ? required : properties).map(({ name }) => name),
          areRequired: required.length > 0,
        };
      });
  }

  /** Whether each source is assignable to the target. A compiler in another process answers in one batch. */
  areAssignable(sources: readonly Type[], target: Type): boolean[] {
    return sources.length ? this.context.compiler.accepts(target, sources) : [];
  }

  /** Whether one of its type arguments is a constraint, which asks for every bean of the generic type. */
  hasConstraint(wanted: Type): boolean {
    const comparer = this.newComparer();
    return this.matcher
      .genericsOf(wanted)
      .some((nominal) => nominal.typeArguments.some((_, position) => comparer.acceptsAll(nominal, position)));
  }

  /** Absent if the bean's type is no instance of a generic type that the wanted type accepts. */
  genericMismatchOf(offered: Type, wanted: Type): GenericMismatch | undefined {
    const [first] = this.objectsIn(offered);
    const lineage = first && this.matcher.offeredSupertypesOf(first);
    const asked = lineage && this.matcher.genericsOf(wanted).find(({ identity }) => lineage.has(identity));
    if (!asked) return undefined;
    const [given] = lineage.get(asked.identity)!;
    const comparer = this.newComparer();
    const positions = [...asked.typeArguments.keys()];
    const differs = (position: number): boolean => {
      const fit = comparer.compareAt(given, asked, position);
      const areNamed = (): boolean =>
        [given, asked].every(
          (nominal) => nominal.typeArguments[position] && this.isNamed(nominal.typeArguments[position].type),
        );
      return !fit || (fit === Fit.Loose && comparer.counts(asked, position) && areNamed());
    };
    const at = positions.find(differs);
    const isInternal = at !== undefined && positions.every((each) => !differs(each) || !comparer.counts(asked, each));
    const shown = isInternal ? this.argumentsInMembers(first, wanted, asked) : [];
    const other = shown.find(([a, b]) => comparer.compare(a, b) !== Fit.Exact);
    const isSameInMembers = shown.length > 0 && !other && this.context.compiler.isAssignable(first, wanted);
    const pair = other ?? (at === undefined ? undefined : [given.typeArguments[at], asked.typeArguments[at]]);
    const constrained = positions.filter((position) => comparer.acceptsAll(asked, position));
    const isMet = (position: number): boolean =>
      !!(asked.typeArguments[position].type.flags & this.context.compiler.typeFlags.Any) ||
      comparer.compareAt(given, asked, position) === Fit.Exact;
    return {
      generic: (asked.identity as Symbol).name,
      conflict: pair && !isSameInMembers ? [this.printer.print(pair[0]), this.printer.print(pair[1])] : undefined,
      namesakes: pair && this.namesakesIn(pair[0], pair[1]),
      isSameInMembers,
      meetsConstraint:
        constrained.length > 0 && positions.every((position) => constrained.includes(position) || isMet(position)),
    };
  }

  /** Whether any bean's type could match it. No type declares `string`, or an object type that is spelt out. */
  canBeDeclared(wanted: Type): boolean {
    const { compiler, lineages } = this.context;
    return this.matcher
      .unionMembersOf(wanted)
      .some(
        (type) =>
          compiler.enumOf(type) ?? (lineages.declaredAs(type) && (!this.aliases.isInline(type) || this.isNamed(type))),
      );
  }

  /** Whether it has methods. Two types of plain data have one shape by chance. */
  hasBehaviour(type: Type): boolean {
    const { compiler } = this.context;
    const isCallable = (each: Type): boolean => !!compiler.signatureOf(compiler.withoutNullish(each), "call");
    return this.objectsIn(type).some(
      (each) =>
        isCallable(each) || compiler.propertiesOf(each).some((member) => isCallable(compiler.typeOfSymbol(member))),
    );
  }

  /** The type without `null` and `undefined`, as a fix writes it. */
  withoutNullish(type: Type): Type {
    return this.context.compiler.withoutNullish(type);
  }

  /** The name of the bean's class, if that is the project's own and could say `implements` of the wanted type. */
  implementerOf(offered: Type, wanted: Type): string | undefined {
    const { compiler } = this.context;
    const [own, target] = [offered, wanted].map((type) => this.classOf(type));
    const [only, other] = this.objectsIn(wanted);
    if (!own || own.node.getSourceFile().isDeclarationFile || !only || other) return undefined;
    // What a generic class implements would hold for all its instances.
    if (own.node.typeParameters || (target && !target.isAbstract)) return undefined;
    return own.node.name && !compiler.isTuple(only) ? own.name : undefined;
  }

  /** How a class becomes a bean with no bean method: `@Components` lists it, or `@Import` if it is a configuration. */
  listingOf(wanted: Type): "component" | "configuration" | undefined {
    const { compiler, syntax } = this.context;
    const found = this.classOf(wanted);
    if (!found || found.isAbstract) return undefined;
    const { node } = found;
    if (this.settings.isConfiguration(node)) return "configuration";
    const isHidden = node.members.some(
      (member) =>
        syntax.is(member, "Constructor") && (syntax.has(member, "Private") || syntax.has(member, "Protected")),
    );
    return isHidden || compiler.typeArgumentsOf(this.withoutNullish(wanted)).length ? undefined : "component";
  }

  /**
   * A library may pass `any` to its base, and keep the real type in a member, as a zod schema does in `_output`.
   * For each wanted argument that is the type of a property: that property's type in the bean, and the argument.
   */
  private argumentsInMembers(offered: Type, wanted: Type, asked: NominalType): [BoundType, BoundType][] {
    const { compiler } = this.context;
    const { Any, Unknown } = compiler.typeFlags;
    const comparer = this.newComparer();
    const properties = compiler.propertiesOf(this.withoutNullish(wanted));
    return asked.typeArguments.flatMap((argument, position): [BoundType, BoundType][] => {
      if (argument.type.flags & (Any | Unknown) || !comparer.counts(asked, position)) return [];
      const property = properties.find((each) => compiler.typeOfSymbol(each) === argument.type);
      const own = property && compiler.propertyOf(offered, property.name);
      return own ? [[{ type: compiler.typeOfSymbol(own) }, argument]] : [];
    });
  }

  /** Looks at both types, and then at their type arguments, level by level. */
  private namesakesIn(offered: BoundType, wanted: BoundType): Namesakes | undefined {
    const { lineages } = this.context;
    const pairs = [[offered, wanted]];
    for (let at = 0; at < pairs.length && at < MOST_PAIRS; at++) {
      const [given, asked] = pairs[at].map(evaluated);
      const found = this.namesakesOf(given.type, asked.type);
      if (found) return found;
      const [a, b] = [given, asked].map((bound) => lineages.nominalTypeOf(bound));
      if (a && a.identity === b?.identity)
        pairs.push(...a.typeArguments.map((each, index) => [each, b.typeArguments[index] ?? each]));
    }
    return undefined;
  }

  private classOf(type: Type) {
    const { compiler, syntax } = this.context;
    const [only, other] = this.objectsIn(type);
    const symbol = only && !other && compiler.isInstance(only) ? compiler.symbolOf(only) : undefined;
    const isClass = symbol && symbol.flags & compiler.symbolFlags.Class;
    const node = isClass ? compiler.declarationsOf(symbol).find((each) => syntax.isClass(each)) : undefined;
    return node && { node, name: node.name?.text ?? symbol!.name, isAbstract: syntax.has(node, "Abstract") };
  }

  private objectsIn(type: Type): Type[] {
    const { lineages } = this.context;
    return lineages.alternativesOf(type).filter((each) => lineages.declaredAs(each));
  }
}
