// Configuration classes that are used as plain classes, anywhere in the program.
import type ts from "typescript";
import { hasMatch } from "../compiler/text-search.js";
import type { Classes } from "./classes/classes.js";
import type { Context } from "./context.js";
import type { DeclaredClass } from "./classes/declared-class.js";

/** A `new X()` or `X.method()` where `X` is a configuration or extends one. */
export interface Mention {
  readonly node: ts.NewExpression | ts.CallExpression;
  readonly chain: readonly DeclaredClass[];
}

/** The configurations that a declaration file has. */
export function publishedConfigurations({ syntax }: Context, classes: Classes, file: ts.SourceFile): DeclaredClass[] {
  const nodes = file.isDeclarationFile ? file.statements.filter((node) => syntax.is(node, "ClassDeclaration")) : [];
  return nodes.filter((node) => classes.isConfiguration(node)).map(classes.read);
}

/** In a static member, `this` is the class without its name. */
export const thisInStatics = (file: ts.SourceFile): RegExp | undefined =>
  hasMatch(file, /static/) ? /\bthis\b/ : undefined;

export function readMentions(
  context: Context,
  classes: Classes,
  nodes: readonly ts.Node[],
  names: ReadonlySet<string>,
): Mention[] {
  const { compiler, syntax } = context;
  const mentions: Mention[] = [];
  const { NewExpression, CallExpression, ThisKeyword } = syntax.kinds;
  nodes.forEach((each) => {
    if (each.kind !== NewExpression && each.kind !== CallExpression) return;
    const node = each as ts.NewExpression | ts.CallExpression;
    const callee = syntax.inner(node.expression);
    const subject =
      node.kind === NewExpression ? callee : syntax.is(callee, "PropertyAccessExpression") && callee.expression;
    if (!subject) return;
    const isSuspect =
      subject.kind === ThisKeyword
        ? isInStaticMember(context, subject)
        : names.has(syntax.lastName(subject)?.text ?? "");
    const type = isSuspect && compiler.typeAt(subject);
    const target = type && !compiler.isInstance(type) && classes.nodeOf(compiler.symbolOf(type));
    if (!target) return;
    const instance = classes.instanceTypeOf(target);
    if (classes.nodesOf(instance).some((base) => classes.isConfiguration(base)))
      mentions.push({ node, chain: classes.chainOf(instance) });
  });
  return mentions;
}

function isInStaticMember({ syntax }: Context, node: ts.Node): boolean {
  while (node.parent && !syntax.isClass(node.parent)) node = node.parent;
  return syntax.has(node, "Static") || node.kind === syntax.kinds.ClassStaticBlockDeclaration;
}
