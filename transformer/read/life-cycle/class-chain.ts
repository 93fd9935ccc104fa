// A class and its bases, and their members.
import type ts from "typescript";
import { reachable } from "../../collections.js";
import type { Symbol, Type } from "../../compiler/compiler.js";
import type { Syntax } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";

/** The class itself comes first. */
export type ClassChain = readonly ts.ClassLikeDeclaration[];

/** Tells a class from those of other files and names. Unlike a node, it stays the same when the class is edited. */
export const classKey = (node: ts.ClassLikeDeclaration): string =>
  `${node.getSourceFile().fileName} ${node.name?.text ?? node.pos}`;

/** The class that an expression names, also through constants. */
export function classAt(context: Context, expression: ts.Node): ts.ClassLikeDeclaration | undefined {
  const { syntax } = context;
  let step = stepFrom(context, syntax.inner(expression));
  for (let depth = 0; step.held && depth < MAX_NESTING; depth++) step = stepFrom(context, step.held);
  const initializer = syntax.constInitializer(step.declaration);
  const declaration = initializer ? syntax.inner(initializer) : step.declaration;
  return syntax.isClass(declaration) ? declaration : undefined;
}

/** Follows the syntax of `extends`, so that a class without a base costs no question to the compiler. */
export function chainFrom(context: Context, start: ts.ClassLikeDeclaration | undefined): ClassChain {
  const chain = new Set(start && [start]);
  for (const { heritageClauses } of chain) {
    const clause = heritageClauses?.find(({ token }) => token === context.syntax.kinds.ExtendsKeyword);
    const base = clause?.types[0] && classAt(context, clause.types[0].expression);
    if (base) chain.add(base);
  }
  return [...chain];
}

/** The same for the class that a type is an instance of. TypeScript 7 has answered for the types of beans ahead. */
export function chainOfType({ compiler, syntax }: Context, type: Type): ClassChain {
  const classesIn = (each: Type): Symbol[] =>
    (each.flags & compiler.typeFlags.Intersection ? compiler.membersOf(each) : [each])
      .flatMap((part) => (compiler.isInstance(part) && compiler.symbolOf(part)) || [])
      .filter(({ flags }) => flags & compiler.symbolFlags.Class);
  const basesOf = (symbol: Symbol): Symbol[] =>
    compiler.baseTypesOf(compiler.declaredTypeOf(symbol)).flatMap(classesIn);
  return [...reachable(classesIn(compiler.withoutNullish(type)), basesOf)].flatMap(
    (symbol) => compiler.declarationsOf(symbol).find((node) => syntax.isClass(node)) ?? [],
  );
}

/** A member's name, or for one such as `[Symbol.dispose]` the name of the symbol, with `Symbol.` before it. */
export function memberName(syntax: Syntax, name: ts.Node | undefined): string | undefined {
  const key = syntax.is(name, "ComputedPropertyName") ? name.expression : name;
  const isWellKnown = syntax.is(key, "PropertyAccessExpression") && syntax.textOf(key.expression) === "Symbol";
  return isWellKnown ? `Symbol.${key.name.text}` : syntax.textOf(key);
}

/** The instance members of a chain by name. Of overloads it has the implementation. */
export function membersOf(syntax: Syntax, chain: ClassChain): Map<string, ts.Node> {
  const members = new Map<string, ts.Node>();
  for (const node of chain.toReversed()) {
    for (const member of node.members) {
      const name = memberName(syntax, member.name);
      if (name && !syntax.has(member, "Static")) members.set(name, member);
    }
  }
  return members;
}

/** The function that a member of a class or of an object literal is, or is set to. */
export function functionOf(syntax: Syntax, member: ts.Node | undefined): ts.FunctionLikeDeclaration | undefined {
  if (syntax.is(member, "MethodDeclaration")) return member;
  const isProperty = syntax.is(member, "PropertyDeclaration") || syntax.is(member, "PropertyAssignment");
  const value = isProperty && member.initializer ? syntax.inner(member.initializer) : undefined;
  return syntax.isClosure(value) ? value : undefined;
}

export const parametersOf = (syntax: Syntax, { parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] =>
  parameters.filter(({ name }) => syntax.textOf(name) !== "this");
