// Finds the type arguments that are written for a generic class, interface or function, and for its bases.
import type ts from "typescript";
import type { Symbol } from "../../compiler/compiler.js";
import type { Context } from "../context.js";
import { EMPTY_SCOPE, scopeInside, typeArgumentsIn, type TypeScope, type WrittenType } from "./written-types.js";

export class WrittenArguments {
  /** The scope inside each declaration that was reached. */
  readonly scopes = new Map<ts.Node, TypeScope>();
  /** The type arguments for which no declaration with type parameters was found. */
  readonly unassigned: WrittenType[] = [];

  constructor(private readonly context: Context) {}

  /** Follows an expression or a `typeof` that names a class or function: `Dao<Db>`, `daoFor<Db>()`, or a const of one. */
  addValue(written: WrittenType, typeArguments: readonly WrittenType[] = []): void {
    const { compiler, syntax } = this.context;
    const node = syntax.inner(written.node);
    const own = typeArgumentsIn({ ...written, node, isDerived: true });
    const given = own.length ? own : typeArguments;
    if (syntax.is(node, "ExpressionWithTypeArguments"))
      return this.addValue({ ...written, node: node.expression }, given);
    // TypeScript 7 has the base of an interface as a type reference.
    if (syntax.is(node, "TypeReference")) return this.addValue({ ...written, node: node.typeName }, given);
    if (syntax.is(node, "TypeQuery")) return this.addValue({ ...written, node: node.exprName }, given);
    if (syntax.isClass(node) || syntax.isClosure(node)) return this.addDeclaration(node, given, written.scope);
    if (syntax.is(node, "CallExpression")) {
      // Arguments after a mixin's call belong to the class that it returns, which has no name here.
      this.unassigned.push(...typeArguments);
      for (const argument of node.arguments) this.addValue({ ...written, node: argument });
      return this.addValue({ ...written, node: node.expression }, own);
    }
    const name = syntax.lastName(node);
    const symbol = name && compiler.symbolAt(name);
    if (symbol) this.addSymbol(symbol, given);
    else this.unassigned.push(...given);
  }

  addSymbol(symbol: Symbol, typeArguments: readonly WrittenType[]): void {
    const { compiler } = this.context;
    if (compiler.isBuiltIn(symbol)) return;
    for (const declaration of compiler.declarationsOf(symbol)) this.addDeclaration(declaration, typeArguments);
  }

  private addDeclaration(node: ts.Node, typeArguments: readonly WrittenType[], outer = EMPTY_SCOPE): void {
    const { syntax } = this.context;
    if (this.scopes.has(node)) return;
    const scope = new Map([...outer, ...scopeInside(node, typeArguments)]);
    this.scopes.set(node, scope);
    const value = syntax.is(node, "VariableDeclaration") && (node.type ?? node.initializer);
    if (value) return this.addValue({ node: value, scope }, typeArguments);
    const { typeParameters, heritageClauses } = node as ts.ClassDeclaration;
    if (!typeParameters) this.unassigned.push(...typeArguments);
    for (const { token, types } of heritageClauses ?? []) {
      if (token === syntax.kinds.ExtendsKeyword) for (const base of types) this.addValue({ node: base, scope });
    }
  }
}
