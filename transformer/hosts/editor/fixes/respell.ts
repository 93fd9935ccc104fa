// The fix for a misspelt name.
import type ts from "typescript";
import { walk } from "../../../compiler/syntax.js";
import { quote } from "../../../wording.js";
import { setBeanOption } from "./decorators.js";
import type { FileChange } from "./file-change.js";

/** The signs between the names in a profile expression, and the one before a factory's name. */
const SEPARATORS = /([\s!&|()]+)/;

const isIdentifier = (text: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(text);

function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  walk(root, true, (node) => !!nodes.push(node));
  return nodes;
}

function respellString(change: FileChange, literal: ts.StringLiteralLike, wrong: string, right: string): void {
  const words = literal.text === wrong ? [wrong] : literal.text.split(SEPARATORS);
  change.replaceNode(literal, change.literal(words.map((word) => (word === wrong ? right : word)).join("")));
}

/** Its uses change with it. Fails if some are in other files, or the right name is in use within `scope`. */
function rename(change: FileChange, name: ts.Identifier, scope: ts.Node, right: string): boolean {
  const { typescript, service } = change.context;
  const isMemberName = (node: ts.Node): boolean =>
    (typescript.isPropertyAccessExpression(node.parent) || typescript.isPropertyAssignment(node.parent)) &&
    node.parent.name === node;
  const isTaken = nodesIn(scope).some(
    (node) => typescript.isIdentifier(node) && node.text === right && !isMemberName(node),
  );
  const options = { providePrefixAndSuffixTextForRename: true };
  const uses = service.findRenameLocations(change.file.fileName, name.getStart(), false, false, options);
  if (isTaken || !isIdentifier(right) || !uses?.every(({ fileName }) => fileName === change.file.fileName))
    return false;
  for (const { textSpan, prefixText = "", suffixText = "" } of uses)
    change.replace(textSpan.start, textSpan.start + textSpan.length, prefixText + right + suffixText);
  return true;
}

function respellIdentifier(change: FileChange, name: ts.Identifier, right: string): boolean {
  const { typescript } = change.context;
  const { parent } = name;
  const key = isIdentifier(right) ? right : change.literal(right);
  if (typescript.isParameter(parent)) return rename(change, name, parent.parent, right);
  if (typescript.isMethodDeclaration(parent) && typescript.isClassLike(parent.parent))
    return rename(change, name, parent.parent, right) || !!setBeanOption(change, parent, "name", change.literal(right));
  if (typescript.isShorthandPropertyAssignment(parent)) change.insert(name.getStart(), `${key}: `);
  else if (typescript.isObjectLiteralElement(parent)) change.replaceNode(name, key);
  else return false;
  return true;
}

export function respell(change: FileChange, within: ts.Node, wrong: string, right: string): string | undefined {
  const { typescript } = change.context;
  const nodes = nodesIn(within);
  const isKey = (node: ts.Node): boolean => (node.parent as ts.NamedDeclaration).name === node;
  const literals = nodes.filter(typescript.isStringLiteralLike);
  const name = nodes.find((node) => typescript.isIdentifier(node) && node.text === wrong && isKey(node));
  const literal =
    literals.find(({ text }) => text === wrong) ?? literals.find(({ text }) => text.split(SEPARATORS).includes(wrong));
  // In `{ clok: "clok" }` the key is meant, and in `clok: Named<"clok", Clock>` the string.
  if (name && (!literal || !typescript.isParameter(name.parent))) {
    if (!respellIdentifier(change, name as ts.Identifier, right)) return undefined;
  } else if (literal) {
    respellString(change, literal, wrong, right);
  } else {
    return undefined;
  }
  return `Change ${quote(wrong)} to ${quote(right)}`;
}
