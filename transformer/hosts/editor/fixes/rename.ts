// Renames a parameter or a method with its uses, where one file surely has them all.
import type ts from "typescript";
import { mentionsOf } from "../syntax.js";
import type { FileChange } from "./file-change.js";

/** Fails if the right name is in use there, or if a member may be reached in a way that its symbol does not show. */
export function renameDeclaration(change: FileChange, name: ts.Identifier, right: string): boolean {
  const { file } = change;
  const { syntax, view } = change.context;
  const { compiler } = view;
  const declaration = name.parent;
  const isParameterProperty = /^(?:public|protected|private|readonly|override)\b/.test(declaration.getText());
  const isMember = !syntax.is(declaration, "Parameter") || isParameterProperty;
  const scope = isParameterProperty ? declaration.parent.parent : declaration.parent;

  const isInScope = (node: ts.Node): boolean => scope.pos <= node.pos && node.end <= scope.end;
  const isVariableOrMember = (node: ts.Node): boolean => {
    const { parent } = node;
    const isKey = syntax.is(parent, "PropertyAccessExpression") || syntax.is(parent, "PropertyAssignment");
    return syntax.is(node, "Identifier") && !(isKey && parent.name === node);
  };
  if (mentionsOf(syntax, file, right).some((node) => isInScope(node) && isVariableOrMember(node))) return false;

  const isUse = (node: ts.Node): boolean => {
    const symbol = syntax.is(node, "Identifier") ? compiler.symbolAt(node) : undefined;
    return !!symbol && compiler.declarationsOf(symbol).includes(declaration);
  };
  // An override, an interface's member, a destructuring or a string may stand for the member under another symbol.
  const mayBeUse = (node: ts.Node): boolean =>
    !syntax.is(node, "Identifier") ||
    syntax.is(node.parent, "BindingElement") ||
    syntax.isClass(node.parent.parent) ||
    syntax.is(node.parent.parent, "InterfaceDeclaration");
  const files = isMember ? compiler.files().filter((each) => !view.isInstalled(each)) : [file];
  const mentions = files.flatMap((each) => mentionsOf(syntax, each, name.text));
  const uses = mentions.filter(isUse);
  if (uses.some((node) => node.getSourceFile() !== file)) return false;
  if (isMember && mentions.some((node) => !uses.includes(node) && mayBeUse(node))) return false;

  for (const use of uses)
    change.replaceNode(use, syntax.is(use.parent, "ShorthandPropertyAssignment") ? `${name.text}: ${right}` : right);
  return true;
}
