// The fix for a misspelt name.
import type ts from "typescript";
import { walk } from "../../../compiler/syntax.js";
import { quote } from "../../../wording.js";
import { setBeanOption } from "./decorators.js";
import type { FileChange } from "./file-change.js";
import { renameDeclaration } from "./rename.js";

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

function respellIdentifier(change: FileChange, name: ts.Identifier, right: string): boolean {
  const { syntax } = change.context;
  const parent: ts.Node = name.parent;
  const rename = (): boolean => isIdentifier(right) && renameDeclaration(change, name, right);
  const key = isIdentifier(right) ? right : change.literal(right);
  if (syntax.is(parent, "Parameter")) return rename();
  if (syntax.is(parent, "MethodDeclaration") && syntax.isClass(parent.parent))
    return rename() || !!setBeanOption(change, parent, "name", change.literal(right));
  if (syntax.is(parent, "ShorthandPropertyAssignment")) change.insert(name.getStart(), `${key}: `);
  else if (syntax.is(parent.parent, "ObjectLiteralExpression")) change.replaceNode(name, key);
  else return false;
  return true;
}

export function respell(change: FileChange, within: ts.Node, wrong: string, right: string): string | undefined {
  const { syntax } = change.context;
  const nodes = nodesIn(within);
  const isKey = (node: ts.Node): boolean => (node.parent as ts.NamedDeclaration).name === node;
  const literals = nodes.filter((node): node is ts.StringLiteralLike => syntax.stringOf(node) !== undefined);
  const name = nodes.find((node) => syntax.is(node, "Identifier") && node.text === wrong && isKey(node));
  const literal =
    literals.find(({ text }) => text === wrong) ?? literals.find(({ text }) => text.split(SEPARATORS).includes(wrong));
  // In `{ clok: "clok" }` the key is meant, and in `clok: Named<"clok", Clock>` the string.
  if (name && (!literal || !syntax.is(name.parent, "Parameter"))) {
    if (!respellIdentifier(change, name as ts.Identifier, right)) return undefined;
  } else if (literal) {
    respellString(change, literal, wrong, right);
  } else {
    return undefined;
  }
  return `Change ${quote(wrong)} to ${quote(right)}`;
}
