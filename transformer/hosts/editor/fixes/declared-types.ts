// The fixes that declare what a bean already is.
import type ts from "typescript";
import type { Type } from "../../../compiler/compiler.js";
import { quote } from "../../../wording.js";
import type { FileChange } from "./file-change.js";
import { typeText } from "./type-text.js";

export function declareReturnType(change: FileChange, method: ts.MethodDeclaration, type: Type): string | undefined {
  const { compiler } = change.context.view;
  const text = typeText(change, method, type);
  if (!text) return undefined;
  const isPromise = (each: Type | undefined): boolean => !!each && compiler.symbolOf(each)?.name === "Promise";
  const returned = compiler.signatureOf(compiler.typeAt(method), "call")?.returned;
  const declared = isPromise(returned) && !isPromise(type) ? `Promise<${text}>` : text;
  const parenthesis = method.getChildren().find(({ kind }) => kind === compiler.kinds.CloseParenToken)!;
  if (method.type) change.replaceNode(method.type, declared);
  else change.insert(parenthesis.end, `: ${declared}`);
  return `Give ${quote(method.name.getText())} the return type ${declared}`;
}

export function declareImplements(change: FileChange, owner: ts.ClassLikeDeclaration, type: Type): string | undefined {
  const { compiler } = change.context.view;
  const text = typeText(change, owner, type);
  // Only a name can follow `implements`.
  if (!text || !(compiler.aliasOf(type) ?? compiler.symbolOf(type)?.name.startsWith("__") === false)) return undefined;
  const clause = [...(owner.heritageClauses ?? [])].find(({ token }) => token === compiler.kinds.ImplementsKeyword);
  const brace = owner.getChildren().find(({ kind }) => kind === compiler.kinds.OpenBraceToken)!;
  if (clause) change.append(clause.types, text);
  else change.insert(brace.pos, ` implements ${text}`);
  return `Declare that ${owner.name?.text ?? "the class"} implements ${text}`;
}
