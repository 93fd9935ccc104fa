// The fixes that declare what a bean already is.
import type ts from "typescript";
import { quote } from "../../../wording.js";
import type { FileChange } from "./file-change.js";
import { typeText } from "./names.js";

export function declareReturnType(change: FileChange, method: ts.MethodDeclaration, type: ts.Type): string | undefined {
  const { typescript, checker } = change.context;
  const text = typeText(change, method, type);
  if (!text) return undefined;
  const isPromise = (each: ts.Type): boolean => each.getSymbol()?.name === "Promise";
  const returned = checker.getReturnTypeOfSignature(checker.getSignatureFromDeclaration(method)!);
  const declared = isPromise(returned) && !isPromise(type) ? `Promise<${text}>` : text;
  const parenthesis = method.getChildren().find(({ kind }) => kind === typescript.SyntaxKind.CloseParenToken)!;
  if (method.type) change.replaceNode(method.type, declared);
  else change.insert(parenthesis.end, `: ${declared}`);
  return `Give ${quote(method.name.getText())} the return type ${declared}`;
}

export function declareImplements(
  change: FileChange,
  owner: ts.ClassLikeDeclaration,
  type: ts.Type,
): string | undefined {
  const { SyntaxKind } = change.context.typescript;
  const text = typeText(change, owner, type);
  // Only a name can follow `implements`.
  if (!text || !(type.aliasSymbol ?? type.getSymbol()?.name.startsWith("__") === false)) return undefined;
  const clause = owner.heritageClauses?.find(({ token }) => token === SyntaxKind.ImplementsKeyword);
  const brace = owner.getChildren().find(({ kind }) => kind === SyntaxKind.OpenBraceToken)!;
  if (clause) change.append(clause.types, text);
  else change.insert(brace.pos, ` implements ${text}`);
  return `Declare that ${owner.name?.text ?? "the class"} implements ${text}`;
}
