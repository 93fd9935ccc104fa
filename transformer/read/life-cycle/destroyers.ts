// What the code of a class or an object literal shows about the destroyer that the runtime will infer for it.
import type ts from "typescript";
import { type Syntax, walk } from "../../compiler/syntax.js";
import type { Context } from "../context.js";
import { functionOf, memberName, parametersOf } from "./class-chain.js";

const BY_SYMBOL = ["Symbol.asyncDispose", "Symbol.dispose"];
export const USUAL_DESTROYERS = [...BY_SYMBOL, "close", "shutdown"];

export type Doubt = "private" | "protected" | "parameter";

/** The members that the runtime may infer, in the order in which it tries them. */
export function destroyersAmong(members: ReadonlyMap<string, ts.Node>): string[] {
  const isClient = members.has("quit") || members.has("disconnect");
  return USUAL_DESTROYERS.filter((name) => members.has(name) && !(name === "shutdown" && isClient));
}

/** Why one of the project's own methods may do something other than close its object. */
export function doubtAbout(syntax: Syntax, method: string, member: ts.Node): Doubt | undefined {
  const code = functionOf(syntax, member);
  if (!code || BY_SYMBOL.includes(method) || member.getSourceFile().isDeclarationFile) return undefined;
  if (syntax.has(member, "Private")) return "private";
  if (syntax.has(member, "Protected")) return "protected";
  return parametersOf(syntax, code).length ? "parameter" : undefined;
}

/** The methods whose first parameter is written as an `Outcome`. */
export function outcomeTakersAmong(
  { compiler, syntax, api }: Context,
  members: ReadonlyMap<string, ts.Node>,
): string[] {
  const takesOutcome = (member: ts.Node): boolean => {
    const annotation = functionOf(syntax, member)?.parameters[0]?.type;
    const name = syntax.is(annotation, "TypeReference") ? syntax.lastName(annotation.typeName) : undefined;
    return name?.text === "Outcome" && api.nameOf(compiler.symbolAt(name)) === "Outcome";
  };
  return [...members.keys()].filter((name) => takesOutcome(members.get(name)!));
}

/** Each method that a member's code calls or binds, with the expression that it belongs to. */
export function methodsUsedBy(syntax: Syntax, member: ts.Node): { receiver: ts.Node; method: string }[] {
  const used: { receiver: ts.Node; method: string }[] = [];
  walk(member, true, (node) => {
    const isDotted = syntax.is(node, "PropertyAccessExpression");
    if (isDotted || syntax.is(node, "ElementAccessExpression")) {
      const method = memberName(syntax, isDotted ? node.name : node.argumentExpression);
      if (method) used.push({ receiver: syntax.inner(node.expression), method });
    }
    return true;
  });
  return used;
}
