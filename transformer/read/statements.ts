// What a function's body returns, and what its variables are set to.
import type ts from "typescript";
import { type Syntax, walk } from "../compiler/syntax.js";

export interface Statements {
  readonly returned: readonly ts.Node[];
  /** A local that is declared twice, or in a pattern, has no known value. */
  readonly locals: ReadonlyMap<string, ts.VariableDeclaration | undefined>;
  /** Those in its closures too, as in a `forEach`. */
  readonly assignments: readonly { readonly name: string; readonly value: ts.Node }[];
}

export function readStatements(syntax: Syntax, body: ts.Node): Statements {
  const { Block, ReturnStatement, EqualsToken, QuestionQuestionEqualsToken, BarBarEqualsToken } = syntax.kinds;
  const operators = [
    EqualsToken,
    QuestionQuestionEqualsToken,
    BarBarEqualsToken,
    syntax.kinds.AmpersandAmpersandEqualsToken,
  ];
  const returned = body.kind === Block ? [] : [body];
  const locals = new Map<string, ts.VariableDeclaration | undefined>();
  const assignments: Statements["assignments"][number][] = [];
  walk(body, true, (node, isOwn) => {
    if (syntax.is(node, "BinaryExpression") && syntax.is(node.left, "Identifier")) {
      if (operators.includes(node.operatorToken.kind)) assignments.push({ name: node.left.text, value: node.right });
    } else if (isOwn && node.kind === ReturnStatement) {
      const { expression } = node as ts.ReturnStatement;
      if (expression) returned.push(expression);
    } else if (isOwn && (syntax.is(node, "VariableDeclaration") || syntax.is(node, "BindingElement"))) {
      const name = syntax.textOf(node.name);
      if (name) locals.set(name, syntax.is(node, "VariableDeclaration") && !locals.has(name) ? node : undefined);
    }
    return isOwn && !(node as ts.FunctionLikeDeclaration).body;
  });
  return { returned, locals, assignments };
}
