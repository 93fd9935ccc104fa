import type ts from "typescript";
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

export const spanOf = (node: ts.Node): ts.TextSpan => ({ start: node.getStart(), length: node.getWidth() });

/** A declaration as an editor lists it: its name, within the whole of it. */
export function documentSpanOf(declaration: ts.Node): ts.DocumentSpan {
  const { name = declaration } = declaration as ts.NamedDeclaration;
  return { fileName: declaration.getSourceFile().fileName, textSpan: spanOf(name), contextSpan: spanOf(declaration) };
}
