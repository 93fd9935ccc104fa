// What type aliases say and the checker forgets.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import { walkAround } from "../compiler/syntax.js";
import { MAX_NESTING } from "../limits.js";
import type { MatchContext } from "./context.js";
import { bindingsOf, type NominalType, isSymbol, type BoundType } from "./bound-types.js";

/** A built-in alias that gives another type's members, or some of them: `Pick<Bus, "publish">`. */
export interface View {
  /** The name of the alias: `Pick`. */
  readonly kind: string;
  /** The type whose members it gives: `Bus`. */
  readonly of: BoundType;
}

const VIEWS = ["Pick", "Omit", "Readonly", "Partial", "Required"];

export class Aliases {
  /**
   * The alias that stands for an inferred type, as in `type User = z.infer<typeof schema>`.
   * The type does not lead back to it, so this looks through the project's aliases and those beside the type.
   */
  readonly nameOf = this.context.compiler.memoize((type: Type): string | undefined => {
    const { compiler, lineages } = this.context;
    if (lineages.declaredAs(type)?.identity !== type || compiler.isTuple(type)) return undefined;
    const symbol = compiler.symbolOf(type);
    const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
    const name = this.inProject().get(type) ?? (declaration && this.inFile(declaration.getSourceFile()).get(type));
    // Many types come down to the one `{}`.
    return name && compiler.propertiesOf(type).length ? name : undefined;
  });

  readonly declarationOf = this.context.compiler.memoize((symbol: Symbol): ts.TypeAliasDeclaration | undefined => {
    const { compiler, syntax } = this.context;
    if (!(symbol.flags & compiler.symbolFlags.TypeAlias)) return undefined;
    return compiler.declarationsOf(symbol).find((node) => syntax.is(node, "TypeAliasDeclaration"));
  });

  /** The type parameters of a class, an interface or an alias. */
  readonly parametersOf = this.context.compiler.memoize((symbol: Symbol): readonly Type[] => {
    const { compiler } = this.context;
    const alias = this.declarationOf(symbol);
    if (!alias) return compiler.typeArgumentsOf(compiler.declaredTypeOf(symbol));
    return [...(alias.typeParameters ?? [])].map((parameter) => compiler.typeAt(parameter));
  });

  private readonly inProject = this.context.compiler.memoize<void, Map<Type, string>>(
    () => new Map(this.context.compiler.files().flatMap((file) => [...this.inFile(file)])),
  );

  private readonly inFile = this.context.compiler.memoize((file: ts.SourceFile): ReadonlyMap<Type, string> => {
    const { compiler, syntax } = this.context;
    const { TypeReference, TypeQuery, IndexedAccessType, ImportType, ConditionalType, ParenthesizedType } =
      syntax.kinds;
    const inferring = [TypeReference, TypeQuery, IndexedAccessType, ImportType, ConditionalType, ParenthesizedType];
    const found: ts.TypeAliasDeclaration[] = [];
    walkAround(file, [/\btype\s+[^\s=;]+\s*=/], (node) => {
      if (!syntax.is(node, "TypeAliasDeclaration")) return true;
      if (!node.typeParameters && inferring.includes(node.type.kind)) found.push(node);
      return false;
    });
    // Of two aliases for one type, the first is its name.
    return new Map(found.reverse().map(({ name, type }) => [compiler.typeAt(type), name.text]));
  });

  /** What an alias is set to, if that is another generic alias. The checker keeps only the outer one. */
  private readonly targetOf = this.context.compiler.memoize(
    (symbol: Symbol): { symbol: Symbol; written: readonly Type[] } | undefined => {
      const { compiler, syntax } = this.context;
      const node = compiler.isBuiltIn(symbol) ? undefined : this.declarationOf(symbol)?.type;
      if (!syntax.is(node, "TypeReference") || !node.typeArguments) return undefined;
      const name = syntax.lastName(node.typeName);
      const target = name && compiler.symbolAt(name);
      if (!target || !(target.flags & compiler.symbolFlags.TypeAlias)) return undefined;
      return { symbol: target, written: [...node.typeArguments].map((each) => compiler.typeAt(each)) };
    },
  );

  constructor(private readonly context: MatchContext) {}

  /** For the alias in `type Users = Page<User>`, `Page<User>`, and so on to the last alias. */
  expansionsOf(nominal: NominalType): NominalType[] {
    const { compiler, lineages } = this.context;
    const nominals: NominalType[] = [];
    for (let { identity, typeArguments } = nominal; nominals.length < MAX_NESTING;) {
      if (!isSymbol(identity) || !(identity.flags & compiler.symbolFlags.TypeAlias)) break;
      const target = this.targetOf(identity);
      if (!target) break;
      const bindings = bindingsOf(this.parametersOf(identity), typeArguments);
      identity = target.symbol;
      typeArguments = target.written.map((type) => lineages.bind(type, bindings));
      nominals.push({ identity, typeArguments });
    }
    return nominals;
  }

  /** Also through aliases, as in `type Publisher = Pick<Bus, "publish">`. */
  viewOf(nominal: NominalType): View | undefined {
    const { identity, typeArguments } = this.expansionsOf(nominal).at(-1) ?? nominal;
    const isView = isSymbol(identity) && this.context.lineages.isBuiltIn(identity, ...VIEWS);
    return isView && typeArguments.length ? { kind: identity.name, of: typeArguments[0] } : undefined;
  }

  /** Whether it is an object or function type that is spelt out, with no alias and nothing inferred. */
  isInline(type: Type): boolean {
    const { compiler, lineages } = this.context;
    if (lineages.declaredAs(type)?.identity !== type || compiler.isComputed(type)) return false;
    return !!((compiler.symbolOf(type)?.flags ?? 0) & compiler.symbolFlags.TypeLiteral);
  }
}
