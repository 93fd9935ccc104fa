// What tells one class from another, wherever it is listed, scanned or constructed.
import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import type { Classes } from "../classes/classes.js";
import { className } from "../classes/source-class.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";
import { withSmallFirstLetter } from "./component-names.js";

/**
 * The identity of a declared class. It is text and no node, so that a watcher can tell whether an edit has changed it.
 * A position would change with every edit above it, so it serves only where the name may not be the only one.
 */
export function identityOfNode(node: ts.ClassLikeDeclaration | ts.VariableDeclaration | ts.ExportAssignment): string {
  const file = node.getSourceFile();
  const name = (node.name as ts.Identifier | undefined)?.text ?? "default";
  return node.parent === file ? `${file.fileName} ${name}` : `${file.fileName}:${node.pos}`;
}

/**
 * The identity of the class whose instances have the type `instance`. `definition` declares the name that holds it, and
 * `beanName` is the name that a library has given it. A function may make a new class at each call, and all of them
 * have one type, so those are told apart by the constants that hold them.
 */
export function identityOf(
  context: Context,
  classes: Classes,
  instance: Type,
  definition?: ts.Node,
  beanName?: string,
): unknown {
  const { compiler, syntax } = context;
  const [node] = classes.nodesOf(instance);
  const ownName = node && withSmallFirstLetter(className(context, node));
  const isRenamed = !!beanName && ownName !== beanName && ownName !== "default";
  const isMixed = !!(instance.flags & compiler.typeFlags.Intersection);
  if (syntax.is(definition, "VariableDeclaration") || syntax.is(definition, "ExportAssignment")) {
    const value = syntax.is(definition, "ExportAssignment") ? definition.expression : definition.initializer;
    const isMade = value ? !syntax.isClass(syntax.inner(value)) : !node || isMixed || isRenamed;
    if (isMade) return identityOfNode(definition);
  }
  if (!node) return instance;
  return isRenamed ? `${identityOfNode(node)} ${beanName}` : identityOfNode(node);
}

/** The class, or the constant that holds what a function made, for which a name stands. */
export function definitionBehind(context: Context, name: ts.Node): ts.Node | undefined {
  let step = stepFrom(context, context.syntax.inner(name));
  for (let depth = 0; step.held && depth < MAX_NESTING; depth++) step = stepFrom(context, step.held);
  return step.declaration;
}

/** The identity of the class that an expression names. Absent if it names no class, or one of several. */
export function identityAt(context: Context, classes: Classes, expression: ts.Node): unknown {
  const { compiler, syntax } = context;
  const definition = definitionBehind(context, expression);
  if (syntax.isClass(definition)) return identityOfNode(definition);
  const type = compiler.typeAt(expression);
  const signature = type.flags & compiler.typeFlags.Union ? undefined : compiler.signatureOf(type, "construct");
  return signature && identityOf(context, classes, signature.returned, definition);
}
