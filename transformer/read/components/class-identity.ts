// What tells one class from another, wherever it is listed, scanned or constructed.
import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";
import { withSmallFirstLetter } from "./component-names.js";

/**
 * The identity of a declared class. It is text and no node, so that a watcher can tell whether an edit has changed it.
 * A position would change with every edit above it, so it serves only where the name may not be the only one.
 */
export function identityOfNode(node: ts.ClassLikeDeclaration | ts.VariableDeclaration): string {
  const file = node.getSourceFile();
  return node.parent === file
    ? `${file.fileName} ${(node.name as ts.Identifier)?.text}`
    : `${file.fileName}:${node.pos}`;
}

function isInsideFunction({ syntax }: Context, node: ts.Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent)
    if ((outer as ts.FunctionLikeDeclaration).body?.kind === syntax.kinds.Block || syntax.isClosure(outer)) return true;
  return false;
}

/**
 * The identity of the class whose instances have the type `instance`. `declaration` is that of the name which holds it.
 * A function makes a new class at each call, so only the name of the constant tells those apart.
 */
export function identityOf(
  context: Context,
  classes: Classes,
  instance: Type,
  declaration?: ts.Node,
  name?: string,
): unknown {
  const { compiler, syntax } = context;
  const [node] = classes.nodesOf(instance);
  const holder = syntax.is(declaration, "VariableDeclaration") ? declaration : undefined;
  if (!node) return holder ? identityOfNode(holder) : instance;
  const heldAs = name ?? syntax.textOf(holder?.name);
  const isMade = !!(instance.flags & compiler.typeFlags.Intersection) || isInsideFunction(context, node);
  if (!isMade || !heldAs) return identityOfNode(node);
  return `${identityOfNode(node)} ${withSmallFirstLetter(heldAs)}`;
}

/** The identity of the class that an expression names. Absent if it names no class, or one of several. */
export function identityAt(context: Context, classes: Classes, expression: ts.Node): unknown {
  const { compiler, syntax } = context;
  let step = stepFrom(context, syntax.inner(expression));
  for (let depth = 0; step.held && depth < MAX_NESTING; depth++) step = stepFrom(context, step.held);
  if (syntax.isClass(step.declaration)) return identityOfNode(step.declaration);
  const type = compiler.typeAt(expression);
  const signature = type.flags & compiler.typeFlags.Union ? undefined : compiler.signatureOf(type, "construct");
  return signature && identityOf(context, classes, signature.returned, step.declaration);
}
