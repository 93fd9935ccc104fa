import type ts from "typescript";
import { append, getOrMake, memoize } from "../collections.js";
import type { Compiler, Symbol, Type } from "../compiler/compiler.js";
import type { Syntax } from "../compiler/syntax.js";
import { ComputedArguments } from "./computed-arguments.js";
import { defaultArgumentsOf } from "./default-arguments.js";
import { type Bindings, bindingsOf, type Face, type Identity, isSymbol, type Lineage, type Term } from "./terms.js";

export type { Identity };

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

  readonly of = memoize((type: Type): Lineage =>
    this.follow({ type: this.constrained(type), bindings: this.defaultsOf(type) }),
  );

  /** For a generic class that is listed without type arguments. */
  readonly defaultsOf = memoize((type: Type) => defaultArgumentsOf(this.compiler, type));

  /** The members of a union, without `null` and `undefined`; for any other type, itself. */
  readonly alternativesOf = memoize((type: Type): readonly Type[] => {
    const { Union, Null, Undefined } = this.compiler.typeFlags;
    type = this.constrained(type);
    const members = type.flags & Union ? this.compiler.membersOf(type) : [type];
    return members.filter((member) => !(member.flags & (Null | Undefined)));
  });

  /** A `Set` is a `ReadonlySet` to everyone, though it does not declare that. Assignability keeps the direction. */
  private readonly collections = new Map<string, Symbol>();

  private readonly computed: ComputedArguments;
  private readonly computedIn = memoize((base: Type): readonly Type[] => this.computed.within(base));

  private readonly formsOfType = memoize((type: Type): readonly Face[] => this.readForms({ type }));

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
  ) {
    this.computed = new ComputedArguments(compiler, this);
  }

  ofTerm(term: Term): Lineage {
    return term.bindings ? this.follow(term) : this.of(term.type);
  }

  /** Keeps the bindings only where the type may mention a type parameter, so that most terms are plain types. */
  termOf(type: Type, bindings: Bindings | undefined): Term {
    if (!bindings) return { type };
    const declared = this.declaredAs(type);
    const isPlain = declared?.symbol
      ? !declared.typeArguments.length
      : !declared && !(type.flags & this.compiler.typeFlags.Union);
    return bindings.get(type) ?? (isPlain ? { type } : { type, bindings });
  }

  faceOf({ type, bindings }: Term): Face | undefined {
    const declared = this.declaredAs(type);
    return (
      declared && {
        identity: declared.identity,
        typeArguments: declared.typeArguments.map((each) => this.termOf(each, bindings)),
      }
    );
  }

  /** The members of an intersection. Any other type has none. */
  partsOf({ type, bindings }: Term): Term[] {
    const { compiler } = this;
    return type.flags & compiler.typeFlags.Intersection
      ? compiler.membersOf(type).map((each) => this.termOf(each, bindings))
      : [];
  }

  /**
   * What a wanted type may be declared as: itself, and for an interface each base of the same name.
   * Packages republish a type that way (`interface Router extends core.Router {}`), and their functions return the base.
   */
  formsOf(term: Term): readonly Face[] {
    return term.bindings ? this.readForms(term) : this.formsOfType(term.type);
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

  isBuiltIn(symbol: Symbol | undefined, ...names: string[]): boolean {
    return !!symbol && names.includes(symbol.name) && this.compiler.isBuiltIn(symbol);
  }

  private readForms(term: Term): Face[] {
    const face = this.faceOf(term);
    const symbol = this.declaredAs(term.type)?.symbol;
    const { Interface, Class } = this.compiler.symbolFlags;
    if (!symbol || (symbol.flags & (Interface | Class)) !== Interface) return face ? [face] : [];
    const bases = [...this.ofTerm(term).values()].slice(1).map(([first]) => first);
    return [face!, ...bases.filter(({ identity }) => isSymbol(identity) && identity.name === symbol.name)];
  }

  private follow(root: Term): Lineage {
    const { compiler } = this;
    const lineage = new Map<Identity, Face[]>();
    // Each comes with the classes and interfaces that led to it, because those may implement each other in a circle.
    // A base also comes with the instance that has its members.
    const queue: [Term, readonly Identity[], Term?][] = [[root, []]];
    for (const [term, path, heir] of queue) {
      const face = this.faceOf(term);
      if (!face || path.includes(face.identity)) continue;
      const { identity, typeArguments } = face;
      const isKnown = (other: Face): boolean =>
        other.typeArguments.every(
          ({ type, bindings, evaluate }, index) =>
            type === typeArguments[index]?.type &&
            bindings === typeArguments[index].bindings &&
            evaluate === typeArguments[index].evaluate,
        );
      if (lineage.get(identity)?.some(isKnown)) continue;
      append(lineage, identity, face);
      for (const part of this.partsOf(term)) queue.push([part, path]);
      const symbol = compiler.isInstance(term.type) && this.declaredAs(term.type)?.symbol;
      if (!symbol) continue;
      const { typeParameters, supertypes } = this.heritageOf(symbol);
      const bindings = bindingsOf(typeParameters, typeArguments);
      const instance = (term.bindings && heir) ?? term;
      for (const base of supertypes) {
        const all = bindings && this.withComputed(bindings, instance, symbol, base);
        queue.push([this.termOf(base, all), [...path, identity], instance]);
      }
    }
    return lineage;
  }

  /** Also binds what a base computes from the type parameters of the class `symbol`. */
  private withComputed(bindings: Bindings, instance: Term, symbol: Symbol, base: Type): Bindings {
    const pairs = this.computedIn(base).map((type): [Type, Term] => {
      const evaluate = memoize<void, Term | undefined>(() => {
        const value = this.computed.valueIn(instance.type, this.compiler.declaredTypeOf(symbol), base, type);
        return value && this.termOf(value, instance.bindings);
      });
      return [type, { ...this.termOf(type, bindings), evaluate }];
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
