import type ts from "typescript";
import type { Compiler, Symbol } from "../compiler/compiler.js";
import type { Syntax } from "../compiler/syntax.js";
import { MAX_NESTING } from "../limits.js";
import { lastWord } from "./values/member-access.js";

export const DECORATORS = [
  "Configuration",
  "Bean",
  "Lazy",
  "Primary",
  "Import",
  "Components",
  "Scan",
  "Exports",
  "Scope",
  "DependsOn",
  "Order",
  "Profile",
  "Conditional",
] as const;
const TYPES = [
  "Named",
  "Provider",
  "Container",
  "InjectionPoint",
  "Prefixed",
  "FactoryBean",
  "Lifecycle",
  "Outcome",
  "BeanPostProcessor",
  "BeanFactoryPostProcessor",
] as const;
const FUNCTIONS = ["createContainer", "autowire", "prefixed"] as const;
const NAMES = new Set<string>([...DECORATORS, ...TYPES, ...FUNCTIONS]);

export type DecoratorName = (typeof DECORATORS)[number];
export type ApiName = DecoratorName | (typeof TYPES)[number] | (typeof FUNCTIONS)[number];

export interface OurDecorator {
  readonly name: DecoratorName;
  readonly node: ts.Decorator;
  readonly args: readonly ts.Expression[];
}

/** In the runtime's declaration files. A path would not do: the package may be nested, linked or bundled. */
const TAG = "@beanwire" + "-api";

/** Recognises the runtime's exports by symbol, under any name. */
export class Api {
  /** A library may bring its own copy of the runtime, so several symbols can have one name. */
  readonly nameOf = this.compiler.memoize((symbol: Symbol | undefined): ApiName | undefined => {
    if (!symbol || !NAMES.has(symbol.name)) return undefined;
    const isOurs = this.compiler.declarationsOf(symbol).some((node) => node.getSourceFile().text.includes(TAG));
    return isOurs ? (symbol.name as ApiName) : undefined;
  });

  readonly decoratorsOf = this.compiler.memoize((node: ts.Node): OurDecorator[] =>
    this.syntax.decoratorsOf(node).flatMap((decorator) => {
      const expression = this.syntax.inner(decorator.expression);
      const isCall = this.syntax.is(expression, "CallExpression");
      const name = this.resolve(isCall ? expression.expression : expression) as DecoratorName;
      return DECORATORS.includes(name)
        ? [{ name, node: decorator, args: isCall ? [...expression.arguments] : [] }]
        : [];
    }),
  );

  constructor(
    private readonly compiler: Compiler,
    private readonly syntax: Syntax,
  ) {}

  private resolveMember(holder: ts.Node, key: string | undefined): ApiName | undefined {
    const { compiler } = this;
    const property = key === undefined ? undefined : compiler.propertyOf(compiler.typeAt(holder), key);
    // A module's property may be a re-export, which only its name leads on from.
    const name = property && (compiler.declarationsOf(property)[0] as ts.NamedDeclaration | undefined)?.name;
    return name && this.nameOf(compiler.symbolAt(name));
  }

  /** `names` are those that the function may have in the program. They spare most calls a question to the checker. */
  isCallOf({ expression }: ts.CallExpression, name: ApiName, names: ReadonlySet<string>): boolean {
    return names.has(lastWord(this.syntax, expression) ?? "") && this.resolve(expression) === name;
  }

  /** The export that an expression names, also through `const B = Bean` and `const { Bean } = di`. */
  resolve(expression: ts.Node): ApiName | undefined {
    const { compiler, syntax } = this;
    const inner = syntax.inner(expression);
    if (syntax.is(inner, "ElementAccessExpression"))
      return this.resolveMember(inner.expression, syntax.stringOf(inner.argumentExpression));
    let name = syntax.lastName(expression);
    for (let depth = 0; name && depth < MAX_NESTING; depth++) {
      const symbol = compiler.symbolAt(name);
      const found = this.nameOf(symbol);
      if (found || !symbol) return found;
      const declaration = syntax.valueAmong(compiler.declarationsOf(symbol));
      if (syntax.is(declaration, "BindingElement")) {
        const key = syntax.textOf(declaration.propertyName ?? declaration.name);
        return this.resolveMember(declaration.parent, key);
      }
      const initializer = syntax.constInitializer(declaration);
      name = initializer && syntax.lastName(initializer);
    }
    return undefined;
  }
}
