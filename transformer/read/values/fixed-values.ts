// Which value an expression stands for, as far as constants tell.
import type ts from "typescript";
import type { Symbol } from "../../compiler/compiler.js";
import type { Context } from "../context.js";

export interface Step {
  /** A parameter, a `let` or a choice may hold a subclass, of which its type tells too little. */
  readonly mayVary: boolean;
  /** What the `const` that it names is set to, unless that makes a new class. */
  readonly held?: ts.Node;
  readonly declaration?: ts.Node;
  /** What it names, if it is a class's bare name and so has that class's type. */
  readonly classSymbol?: Symbol;
}

/** One step from an expression towards its value. */
export function stepFrom({ compiler, syntax }: Context, value: ts.Node): Step {
  const name = syntax.lastName(syntax.is(value, "ExpressionWithTypeArguments") ? value.expression : value);
  const symbol = name && compiler.symbolAt(name);
  const declaration = symbol && syntax.valueAmong(compiler.declarationsOf(symbol));
  const initializer = syntax.constInitializer(declaration);
  const held = initializer && syntax.inner(initializer);
  const mayVary =
    syntax.is(declaration, "Parameter") ||
    (syntax.is(declaration, "VariableDeclaration") && !initializer && !declaration.getSourceFile().isDeclarationFile) ||
    syntax.is(value, "ConditionalExpression") ||
    syntax.is(value, "BinaryExpression");
  const isOpaque =
    syntax.is(held, "CallExpression") || syntax.isClass(held) || syntax.is(value, "ExpressionWithTypeArguments");
  const isClass = syntax.is(value, "Identifier") && !!symbol && !!(symbol.flags & compiler.symbolFlags.Class);
  return { mayVary, held: isOpaque ? undefined : held, declaration, classSymbol: isClass ? symbol : undefined };
}

/** Whether the expression gives the same class or function whenever it runs. */
export function isFixed(context: Context, expression: ts.Node): boolean {
  const way = new Set([context.syntax.inner(expression)]);
  for (const value of way) {
    const { mayVary, held } = stepFrom(context, value);
    if (mayVary) return false;
    if (held) way.add(held);
  }
  return true;
}

/** Whether the expression names a class by its own declaration, and not through a variable or a property. */
export function namesClass(context: Context, expression: ts.Node): boolean {
  const { syntax } = context;
  const { declaration } = stepFrom(context, syntax.inner(expression));
  if (!syntax.is(declaration, "VariableDeclaration"))
    return syntax.isClass(declaration) || syntax.is(declaration, "InterfaceDeclaration");
  const initializer = syntax.constInitializer(declaration);
  return initializer ? syntax.isClass(syntax.inner(initializer)) : declaration.getSourceFile().isDeclarationFile;
}
