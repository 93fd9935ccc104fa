import type ts from "typescript";
import { append, getOrMake } from "../collections.js";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";
import type { Syntax } from "../compiler/syntax.js";
import { ComputedArguments } from "./computed-arguments.js";
import { defaultArgumentsOf } from "./default-arguments.js";
import {
  type Bindings,
  bindingsOf,
  type NominalType,
  type Identity,
  isSymbol,
  type Lineage,
  type BoundType,
} from "./bound-types.js";

export type { Identity };

/** The declaration that an object type refers to. */
export interface Declared {
  /** What tells it from other types of its shape. `Set` and `ReadonlySet` have one identity. */
  readonly identity: Identity;
  /** Its class, interface or alias. An object type with no name has none. */
  readonly symbol?: Symbol;
  /** The arguments that the type gives to that declaration. */
  readonly typeArguments: readonly Type[];
}

/** Finds the declared supertypes of a type by following `extends` and `implements`. The checker compares only shapes. */
export class Lineages {
  /** Absent for a primitive, a union or a type parameter. */
  readonly declaredAs = this.compiler.memoize((type: Type): Declared | undefined => {
    const { compiler } = this;
    const { Object: ObjectType, Intersection } = compiler.typeFlags;
    if (!(type.flags & (ObjectType | Intersection))) return undefined;
    const symbol = compiler.isInstance(type) ? compiler.symbolOf(type) : undefined;
    if (symbol) return { identity: this.identityOf(symbol), symbol, typeArguments: compiler.typeArgumentsOf(type) };
    const alias = compiler.aliasOf(type);
    return alias ? { identity: alias.symbol, ...alias } : { identity: type, typeArguments: [] };
  });

  /** The type itself, and all that it extends or implements. */
  readonly of = this.compiler.memoize((type: Type): Lineage =>
    this.follow({ type: this.constrained(type), bindings: this.defaultsOf(type) }),
  );

  /** For a generic class that is listed without type arguments. */
  readonly defaultsOf = this.compiler.memoize((type: Type) => defaultArgumentsOf(this.compiler, type));

  /** The members of a union, without `null` and `undefined`; for any other type, itself. */
  readonly alternativesOf = this.compiler.memoize((type: Type): readonly Type[] => {
    const { Union, Null, Undefined } = this.compiler.typeFlags;
    type = this.constrained(type);
    const members = type.flags & Union ? this.compiler.membersOf(type) : [type];
    return members.filter((member) => !(member.flags & (Null | Undefined)));
  });

  /** A `Set` is a `ReadonlySet` to everyone, though it does not declare that. Assignability keeps the direction. */
  private readonly collections = new Map<string, Symbol>();

  private readonly computed: ComputedArguments;
  private readonly computedIn = this.compiler.memoize((base: Type): readonly Type[] => this.computed.within(base));

  private readonly sameNamedTypesOfPlain = this.compiler.memoize((type: Type): readonly NominalType[] =>
    this.readSameNamedTypes({ type }),
  );

  private readonly heritageOf = this.compiler.memoize((symbol: Symbol) => {
    const { compiler, syntax } = this;
    const declared = compiler.declaredTypeOf(symbol);
    const supertypes = [...compiler.baseTypesOf(declared)];
    const declarations = symbol.flags & compiler.symbolFlags.Class ? compiler.declarationsOf(symbol) : [];
    for (const declaration of declarations) {
      for (const clause of (syntax.isClass(declaration) && declaration.heritageClauses) || []) {
        if (clause.token !== syntax.kinds.ImplementsKeyword) continue;
        for (const implemented of clause.types) supertypes.push(compiler.typeAt(implemented));
      }
    }
    return { supertypes, typeParameters: supertypes.length ? compiler.typeArgumentsOf(declared) : [] };
  });

  private readonly hasBrokenHeritage = this.compiler.memoize((symbol: Symbol): boolean => {
    const { compiler } = this;
    if (compiler.isBuiltIn(symbol)) return false;
    return compiler
      .declarationsOf(symbol)
      .flatMap((declaration) => [...((declaration as ts.ClassDeclaration).heritageClauses ?? [])])
      .some(({ types }) => types.some((each) => compiler.isError(compiler.typeAt(each))));
  });

  constructor(
    private readonly compiler: Compiler,
    private readonly syntax: Syntax,
  ) {
    this.computed = new ComputedArguments(compiler, this);
  }

  ofBound(bound: BoundType): Lineage {
    return bound.bindings ? this.follow(bound) : this.of(bound.type);
  }

  /** Keeps the bindings only where the type may mention a type parameter, so that most bound types are plain types. */
  bind(type: Type, bindings: Bindings | undefined): BoundType {
    if (!bindings) return { type };
    const declared = this.declaredAs(type);
    const isPlain = declared?.symbol
      ? !declared.typeArguments.length
      : !declared && !(type.flags & this.compiler.typeFlags.Union);
    return bindings.get(type) ?? (isPlain ? { type } : { type, bindings });
  }

  /** Like `declaredAs`, with the bindings carried into the type arguments. */
  nominalTypeOf({ type, bindings }: BoundType): NominalType | undefined {
    const declared = this.declaredAs(type);
    return (
      declared && {
        identity: declared.identity,
        typeArguments: declared.typeArguments.map((each) => this.bind(each, bindings)),
      }
    );
  }

  /** The members of an intersection. Any other type has none. */
  partsOf({ type, bindings }: BoundType): BoundType[] {
    const { compiler } = this;
    return type.flags & compiler.typeFlags.Intersection
      ? compiler.membersOf(type).map((each) => this.bind(each, bindings))
      : [];
  }

  /**
   * What a wanted type may be declared as: itself, and for an interface each base of the same name.
   * Packages republish a type that way (`interface Router extends core.Router {}`), and their functions return the base.
   */
  sameNamedTypesOf(bound: BoundType): readonly NominalType[] {
    return bound.bindings ? this.readSameNamedTypes(bound) : this.sameNamedTypesOfPlain(bound.type);
  }

  /** Whether the compiler could not resolve the type, one of its arguments, or something it extends or implements. */
  isBroken(type: Type): boolean {
    const { compiler } = this;
    return this.alternativesOf(type).some(
      (each) =>
        compiler.isError(each) ||
        this.declaredAs(each)?.typeArguments.some(compiler.isError) ||
        this.declares(each, this.hasBrokenHeritage),
    );
  }

  /** Whether the type is, extends or implements a class or interface that passes the test. */
  declares(type: Type, test: (symbol: Symbol) => boolean): boolean {
    for (const identity of this.of(type).keys()) if (isSymbol(identity) && test(identity)) return true;
    return false;
  }

  /** Whether the symbol is one of these types of the compiler's `lib` files. */
  isBuiltIn(symbol: Symbol | undefined, ...names: string[]): boolean {
    return !!symbol && names.includes(symbol.name) && this.compiler.isBuiltIn(symbol);
  }

  private readSameNamedTypes(bound: BoundType): NominalType[] {
    const nominal = this.nominalTypeOf(bound);
    const symbol = this.declaredAs(bound.type)?.symbol;
    const { Interface, Class } = this.compiler.symbolFlags;
    if (!symbol || (symbol.flags & (Interface | Class)) !== Interface) return nominal ? [nominal] : [];
    const bases = [...this.ofBound(bound).values()].slice(1).map(([first]) => first);
    return [nominal!, ...bases.filter(({ identity }) => isSymbol(identity) && identity.name === symbol.name)];
  }

  /**
   * Walks the bases breadth first, and at each one binds its type parameters to the arguments that lead to it.
   * A base that is reached again with the same arguments is skipped, so the cost is linear in the supertypes.
   */
  private follow(root: BoundType): Lineage {
    const { compiler } = this;
    const lineage = new Map<Identity, NominalType[]>();
    // Each comes with the classes and interfaces that led to it, because those may implement each other in a circle.
    // A base also comes with the instance that has its members.
    const queue: [BoundType, readonly Identity[], BoundType?][] = [[root, []]];
    for (const [bound, path, derived] of queue) {
      const nominal = this.nominalTypeOf(bound);
      if (!nominal || path.includes(nominal.identity)) continue;
      const { identity, typeArguments } = nominal;
      const isKnown = (other: NominalType): boolean =>
        other.typeArguments.every(
          ({ type, bindings, evaluate }, index) =>
            type === typeArguments[index]?.type &&
            bindings === typeArguments[index].bindings &&
            evaluate === typeArguments[index].evaluate,
        );
      if (lineage.get(identity)?.some(isKnown)) continue;
      append(lineage, identity, nominal);
      for (const part of this.partsOf(bound)) queue.push([part, path]);
      const symbol = compiler.isInstance(bound.type) && this.declaredAs(bound.type)?.symbol;
      if (!symbol) continue;
      const { typeParameters, supertypes } = this.heritageOf(symbol);
      const bindings = bindingsOf(typeParameters, typeArguments);
      const instance = (bound.bindings && derived) ?? bound;
      for (const base of supertypes) {
        const all = bindings && this.withComputed(bindings, instance, symbol, base);
        queue.push([this.bind(base, all), [...path, identity], instance]);
      }
    }
    return lineage;
  }

  /** Also binds what a base computes from the type parameters of the class `symbol`. */
  private withComputed(bindings: Bindings, instance: BoundType, symbol: Symbol, base: Type): Bindings {
    const pairs = this.computedIn(base).map((type): [Type, BoundType] => {
      const evaluate = this.compiler.memoize<void, BoundType | undefined>(() => {
        const value = this.computed.valueIn(instance.type, this.compiler.declaredTypeOf(symbol), base, type);
        return value && this.bind(value, instance.bindings);
      });
      return [type, { ...this.bind(type, bindings), evaluate }];
    });
    return pairs.length ? new Map([...bindings, ...pairs]) : bindings;
  }

  private identityOf(symbol: Symbol): Symbol {
    const [, kind] = /^(?:Readonly)?(Array|Map|Set)$/.exec(symbol.name) ?? [];
    return kind && this.compiler.isBuiltIn(symbol) ? getOrMake(this.collections, kind, () => symbol) : symbol;
  }

  private constrained(type: Type): Type {
    return (type.flags & this.compiler.typeFlags.TypeParameter && this.compiler.constraintOf(type)) || type;
  }
}
