// What the constructors of a class and its bases do with their arguments.
import type ts from "typescript";
import { type Syntax, walk } from "../../compiler/syntax.js";
import type { Context } from "../context.js";
import { type ClassChain, parametersOf } from "./class-chain.js";
import { isShadowed, runsWith, valueReadBy } from "./immediate-code.js";

/** An argument is told by its position in the call of the class. */
export interface ConstructorArguments {
  readonly names: readonly (string | undefined)[];
  /** The argument that each field keeps. */
  readonly fields: ReadonlyMap<string, number>;
  /** Those that are looked into before the construction ends. */
  readonly read: ReadonlySet<number>;
}

/** `name` in `this.name`. */
export const fieldAt = (syntax: Syntax, node: ts.Node): string | undefined =>
  syntax.is(node, "PropertyAccessExpression") && syntax.inner(node.expression).kind === syntax.kinds.ThisKeyword
    ? node.name.text
    : undefined;

const mentionsThis = (node: ts.Node): boolean => node.getFullText().includes("this");

export function readConstructorArguments(context: Context, chain: ClassChain): ConstructorArguments {
  const { syntax } = context;
  const fields = new Map<string, number>();
  const read = new Set<number>();
  const fieldReads: { field: string; node: ts.Node; root: ts.Node }[] = [];
  let names: (string | undefined)[] | undefined;
  /** Which argument stands at each position of the next constructor. Absent until the first one is met. */
  let passed: (number | undefined)[] | undefined;

  function readCode(root: ts.Node, positions: ReadonlyMap<string, number>): void {
    const argumentAt = (expression: ts.Node): number | undefined => {
      const node = syntax.inner(expression);
      const position = syntax.is(node, "Identifier") ? positions.get(node.text) : undefined;
      return position === undefined || isShadowed(syntax, node as ts.Identifier, root) ? undefined : position;
    };
    walk(root, true, (node) => {
      if (syntax.is(node, "CallExpression") && node.expression.kind === syntax.kinds.SuperKeyword)
        passed = node.arguments.map(argumentAt);
      if (syntax.is(node, "BinaryExpression") && node.operatorToken.kind === syntax.kinds.EqualsToken) {
        const [field, position] = [fieldAt(syntax, node.left), argumentAt(node.right)];
        if (field && position !== undefined) fields.set(field, position);
      }
      const value = valueReadBy(syntax, node);
      const [field, position] = value ? [fieldAt(syntax, value), argumentAt(value)] : [];
      if (field) fieldReads.push({ field, node, root });
      if (position !== undefined && runsWith(context, node, root)) read.add(position);
      return true;
    });
  }

  function readConstructor(constructor: ts.ConstructorDeclaration): void {
    const parameters = parametersOf(syntax, constructor);
    const positions = new Map<string, number>();
    parameters.forEach((parameter, index) => {
      const [name, position] = [syntax.textOf(parameter.name), passed ? passed[index] : index];
      if (!name || position === undefined || parameter.dotDotDotToken) return;
      positions.set(name, position);
      if (parameter.modifiers?.length) fields.set(name, position);
    });
    names ??= parameters.map(({ name }) => syntax.textOf(name));
    passed = [];
    if (constructor.body?.statements.length) readCode(constructor, positions);
  }

  for (const member of chain.flatMap(({ members }) => [...members])) {
    if (syntax.is(member, "Constructor") && member.body) readConstructor(member);
    // An initialiser can reach an argument only through a field, and most do not mention one.
    else if (syntax.is(member, "PropertyDeclaration") && member.initializer && mentionsThis(member.initializer)) {
      if (!syntax.has(member, "Static")) readCode(member, new Map());
    }
  }
  for (const { field, node, root } of fieldReads)
    if (fields.has(field) && runsWith(context, node, root)) read.add(fields.get(field)!);
  return { names: names ?? [], fields, read };
}
