import type ts from "typescript";
import type { Syntax } from "../../compiler/syntax.js";

/** The parts of `receiver.name` or `receiver["name"]`. */
export function memberAccess(syntax: Syntax, expression: ts.Node): { receiver: ts.Node; name: string } | undefined {
  const node = syntax.inner(expression);
  if (syntax.is(node, "PropertyAccessExpression")) return { receiver: node.expression, name: node.name.text };
  if (!syntax.is(node, "ElementAccessExpression")) return undefined;
  const name = syntax.stringOf(node.argumentExpression);
  return name === undefined ? undefined : { receiver: node.expression, name };
}

/** `c` in `c`, `a.b.c` or `a["c"]`. */
export const lastWord = (syntax: Syntax, expression: ts.Node): string | undefined =>
  syntax.lastName(expression)?.text ?? memberAccess(syntax, expression)?.name;
