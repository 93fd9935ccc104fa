// What a piece of code does on the spot, as opposed to what its closures may do later.
import type ts from "typescript";
import { type Syntax, walk } from "../../compiler/syntax.js";
import { closureTiming } from "../bodies/closures.js";
import type { Context } from "../context.js";

const isFunction = (node: ts.Node): boolean => !!(node as ts.FunctionLikeDeclaration).parameters;

/** Whether `node` runs while `root` does. Ask it last, since the answer may need the checker. */
export function runsWith(context: Context, node: ts.Node, root: ts.Node): boolean {
  const runsNow = closureTiming(context);
  for (let outer = node.parent; outer !== root; outer = outer.parent)
    if (context.syntax.isClass(outer) || (isFunction(outer) && !runsNow(outer))) return false;
  return true;
}

/** Whether a name inside `root` means something other than the parameter or variable of `root` that is so named. */
export function isShadowed(syntax: Syntax, name: ts.Identifier, root: ts.Node): boolean {
  const declares = (declaration: ts.Node): boolean => {
    let found = false;
    walk((declaration as ts.VariableDeclaration).name, true, (node) => {
      found ||= syntax.textOf(node) === name.text;
      return true;
    });
    return found;
  };
  const declarationsIn = (scope: ts.Node): readonly ts.Node[] => {
    const { parameters, statements, initializer, variableDeclaration } = scope as Partial<
      ts.SignatureDeclarationBase & Pick<ts.Block, "statements"> & Pick<ts.CatchClause, "variableDeclaration">
    > & { initializer?: Partial<ts.VariableDeclarationList> };
    if (statements)
      return statements.flatMap((each) =>
        syntax.is(each, "VariableStatement") ? each.declarationList.declarations : [],
      );
    return parameters ?? initializer?.declarations ?? (variableDeclaration ? [variableDeclaration] : []);
  };
  for (let scope = name.parent; scope !== root && scope.parent !== root; scope = scope.parent)
    if (declarationsIn(scope).some(declares)) return true;
  return false;
}

/** The value that an expression looks into: `a` in `a.b`, `a[b]`, `a()`, `...a` or `const { b } = a`. */
export function valueReadBy(syntax: Syntax, node: ts.Node): ts.Node | undefined {
  const isRead =
    syntax.is(node, "PropertyAccessExpression") ||
    syntax.is(node, "ElementAccessExpression") ||
    syntax.is(node, "CallExpression") ||
    syntax.is(node, "SpreadElement") ||
    syntax.is(node, "SpreadAssignment");
  if (isRead) return syntax.inner(node.expression);
  const isDestructuring = syntax.is(node, "VariableDeclaration") && !syntax.is(node.name, "Identifier");
  return isDestructuring && node.initializer ? syntax.inner(node.initializer) : undefined;
}
