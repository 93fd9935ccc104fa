// Finds nodes by position, in the syntax trees of both generations of TypeScript.
import type ts from "typescript";
import { placeInAnyFile, type Syntax, walkAround } from "../../compiler/syntax.js";
import type { Place } from "../../diagnostics.js";

/** The innermost node that has the position in it or just before it, as a cursor does. */
export function nodeAt(file: ts.SourceFile, position: number): ts.Node {
  const childOf = (parent: ts.Node, slack: number): ts.Node | undefined =>
    parent.forEachChild((child) =>
      position < child.end + slack && child.getStart(file) <= position ? child : undefined,
    );
  let node: ts.Node = file;
  for (let child; (child = childOf(node, 0) ?? childOf(node, 1));) node = child;
  return node;
}

/** The outermost node that a place covers. */
export function nodeOfPlace({ file, start, length }: Place): ts.Node {
  let node = nodeAt(file as ts.SourceFile, start);
  while (node.parent?.parent && node.parent.getStart() >= start && node.parent.end <= start + length)
    node = node.parent;
  return node;
}

/** The node itself, or the nearest one around it, that passes the test. */
export function findAncestor(node: ts.Node | undefined, test: (each: ts.Node) => boolean): ts.Node | undefined {
  while (node && !test(node)) node = node.parent;
  return node;
}

export const isClassMember = (syntax: Syntax, node: ts.Node): boolean =>
  syntax.isClass(node.parent) && node.pos >= node.parent.members.pos;

/** The identifiers and strings of a file that have exactly this text. */
export function mentionsOf(syntax: Syntax, file: ts.SourceFile, text: string): ts.Node[] {
  const found: ts.Node[] = [];
  walkAround(file, [new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))], (node) => {
    if (syntax.textOf(node) === text) found.push(node);
    return true;
  });
  return found;
}

export const spanOf = (node: ts.Node): ts.TextSpan => ({ start: node.getStart(), length: node.getWidth() });

/** Where an editor puts the cursor for a declaration. */
export const placeOfName = (declaration: ts.Node): Place =>
  placeInAnyFile((declaration as ts.NamedDeclaration).name ?? declaration);
