import type ts from "typescript";
import { getOrMake, memoize } from "../collections.js";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";
import type { Syntax } from "../compiler/syntax.js";

/** What a type is known by: its class, interface or alias, or for an object type with no name, itself. */
export type Identity = Symbol | Type;
/** All that a type is, extends or implements, with the type arguments that it gives to each. */
export type Lineage = ReadonlyMap<Identity, readonly Type[]>;

export interface Declared {
  readonly identity: Identity;
  readonly symbol?: Symbol;
  readonly typeArguments: readonly Type[];
}

/** Follows `extends` and `implements`. The checker itself compares shapes only. */
export class Lineages {
  readonly declaredAs = memoize((type: Type): Declared | undefined => {
    const { compiler } = this;
    const { Object: ObjectType, Intersection } = compiler.typeFlags;
    if (!(type.flags & (ObjectType | Intersection))) return undefined;
    const symbol = compiler.isInstance(type) ? compiler.symbolOf(type) : undefined;
    if (symbol) return { identity: this.identityOf(symbol), symbol, typeArguments: compiler.typeArgumentsOf(type) };
    const alias = compiler.aliasOf(type);
    return alias ? { identity: alias.symbol, ...alias } : { identity: type, typeArguments: [] };
  });

  readonly of = memoize((root: Type): Lineage => {
    const { compiler } = this;
    const lineage = new Map<Identity, readonly Type[]>();
    const queue: [Type, ReadonlyMap<Type, Type>?][] = [[this.constrained(root)]];
    for (const [written, bindings] of queue) {
      const type = bindings?.get(written) ?? written;
      const declared = this.declaredAs(type);
      if (!declared || lineage.has(declared.identity)) continue;
      const typeArguments = declared.typeArguments.map((argument) => bindings?.get(argument) ?? argument);
      lineage.set(declared.identity, typeArguments);
      if (type.flags & compiler.typeFlags.Intersection) {
        for (const member of compiler.membersOf(type)) queue.push([member, bindings]);
      } else if (declared.symbol && compiler.isInstance(type)) {
        const { typeParameters, supertypes } = this.heritageOf(declared.symbol);
        const inner = new Map(typeParameters.map((parameter, index) => [parameter, typeArguments[index] ?? parameter]));
        for (const supertype of supertypes) queue.push([supertype, inner]);
      }
    }
    return lineage;
  });

  /**
   * What a wanted type may be declared as: itself, and for an interface each base of the same name.
   * Packages republish a type that way (`interface Router extends core.Router {}`), and their functions return the base.
   */
  readonly formsOf = memoize((type: Type): readonly Declared[] => {
    const declared = this.declaredAs(type);
    if (!declared?.symbol) return declared ? [declared] : [];
    const { name, flags } = declared.symbol;
    const { Interface, Class } = this.compiler.symbolFlags;
    if ((flags & (Interface | Class)) !== Interface) return [declared];
    const namesakes = [...this.of(type)].slice(1).filter(([identity]) => "name" in identity && identity.name === name);
    return [declared, ...namesakes.map(([identity, typeArguments]) => ({ identity, typeArguments }))];
  });

  /** The members of a union, without `null` and `undefined`; for any other type, itself. */
  readonly alternativesOf = memoize((type: Type): readonly Type[] => {
    const { Union, Null, Undefined } = this.compiler.typeFlags;
    type = this.constrained(type);
    const members = type.flags & Union ? this.compiler.membersOf(type) : [type];
    return members.filter((member) => !(member.flags & (Null | Undefined)));
  });

  /** A `Set` is a `ReadonlySet` to everyone, though it does not declare that. Assignability keeps the direction. */
  private readonly collections = new Map<string, Symbol>();

  private readonly heritageOf = memoize((symbol: Symbol) => {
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

  private readonly hasBrokenHeritage = memoize((symbol: Symbol): boolean => {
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
  ) {}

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
    for (const identity of this.of(type).keys()) if ("name" in identity && test(identity)) return true;
    return false;
  }

  isBuiltIn(symbol: Symbol | undefined, ...names: string[]): boolean {
    return !!symbol && names.includes(symbol.name) && this.compiler.isBuiltIn(symbol);
  }

  private identityOf(symbol: Symbol): Symbol {
    const [, kind] = /^(?:Readonly)?(Array|Map|Set)$/.exec(symbol.name) ?? [];
    return kind && this.compiler.isBuiltIn(symbol) ? getOrMake(this.collections, kind, () => symbol) : symbol;
  }

  private constrained(type: Type): Type {
    return (type.flags & this.compiler.typeFlags.TypeParameter && this.compiler.constraintOf(type)) || type;
  }
}
