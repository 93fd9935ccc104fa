// A function that declares a class gives a new one at each call, though all of them have one type.
import type ts from "typescript";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";
import { readStatements } from "../statements.js";
import { stepFrom } from "../values/fixed-values.js";

function enclosingFunction(node: ts.Node): ts.Node | undefined {
  let outer = node.parent;
  while (outer && !((outer as ts.FunctionLikeDeclaration).parameters && (outer as ts.FunctionLikeDeclaration).body))
    outer = outer.parent;
  return outer;
}

/** Whether each run of the call surely declares the class anew. A function that may keep its result is not sure to. */
function declaresAnew(context: Context, call: ts.CallExpression, made: ts.Node, depth = 0): boolean {
  const { syntax } = context;
  const { declaration, held } = stepFrom(context, syntax.inner(call.expression));
  const callee = (held ?? declaration) as ts.FunctionLikeDeclaration | undefined;
  const returned = callee?.body && depth < MAX_NESTING ? readStatements(syntax, callee.body).returned : [];
  if (returned.length !== 1) return false;
  const value = definitionOf(context, returned[0]);
  if (enclosingFunction(value) !== callee) return false;
  return syntax.is(value, "CallExpression") ? declaresAnew(context, value, made, depth + 1) : value === made;
}

/** The class that an expression names, or what the constant that it names is set to, or else the expression. */
function definitionOf(context: Context, expression: ts.Node): ts.Node {
  const { syntax } = context;
  const value = syntax.inner(expression);
  const { declaration } = stepFrom(context, value);
  if (syntax.isClass(declaration)) return declaration;
  const held = syntax.is(declaration, "ExportAssignment")
    ? declaration.expression
    : syntax.constInitializer(declaration);
  return held ? syntax.inner(held) : value;
}

/** The call that has made the class `made` for which `expression` stands, if another call would make another. */
export function factoryCallOf(context: Context, expression: ts.Node, made: ts.Node): ts.CallExpression | undefined {
  if (!enclosingFunction(made)) return undefined;
  const value = definitionOf(context, expression);
  return context.syntax.is(value, "CallExpression") && declaresAnew(context, value, made) ? value : undefined;
}
