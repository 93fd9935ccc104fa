// How a declaration file can name what the source names.
import type ts from "typescript";
import { walk } from "../compiler/syntax.js";
import type { Context } from "../read/context.js";
import type { Code } from "./edits.js";

function firstName({ syntax }: Context, node: ts.Node): ts.Identifier | undefined {
  while (syntax.is(node, "PropertyAccessExpression") || syntax.is(node, "QualifiedName"))
    node = syntax.is(node, "QualifiedName") ? node.left : node.expression;
  return syntax.is(node, "Identifier") ? node : undefined;
}

/** Whether a name that is written inside `place` means the same directly in it: it is no local of a function there. */
function isVisible(context: Context, name: ts.Node, place: ts.Node): boolean {
  const { compiler, syntax } = context;
  const first = firstName(context, name);
  const symbol = first && compiler.symbolAt(first);
  if (!symbol || name.getSourceFile() !== place.getSourceFile()) return false;
  const [declaration] = compiler.declarationsOf(symbol);
  if (declaration?.getSourceFile() !== place.getSourceFile()) return true;
  let holder = declaration;
  const { VariableDeclarationList, VariableStatement } = syntax.kinds;
  while ([VariableDeclarationList, VariableStatement].includes(holder.parent?.kind)) holder = holder.parent;
  for (let scope: ts.Node | undefined = place; scope; scope = scope.parent) if (scope === holder.parent) return true;
  return false;
}

/** Whether a written type can be copied to `place`, which is a class or a file. */
export function isCopyable(context: Context, type: ts.Node, place: ts.Node): boolean {
  const { compiler, syntax } = context;
  let isWhole = true;
  walk(type, true, (node) => {
    const name = syntax.is(node, "TypeReference") ? node.typeName : syntax.is(node, "TypeQuery") && node.exprName;
    const symbol = name && compiler.symbolAt(firstName(context, name) ?? name);
    const [declaration] = symbol ? compiler.declarationsOf(symbol) : [];
    const isInside =
      declaration?.getSourceFile() === type.getSourceFile() &&
      declaration.pos >= type.pos &&
      declaration.end <= type.end;
    isWhole &&= node.kind !== syntax.kinds.ThisType && (!name || isInside || isVisible(context, name, place));
    return true;
  });
  return isWhole;
}

/** `typeof a.B<C>` for the expression `a.B<C>`, if that can stand in `place`. */
export function typeQueryOf(context: Context, expression: ts.Node | undefined, place: ts.Node): Code | undefined {
  const { syntax } = context;
  if (!expression) return undefined;
  const value = syntax.inner(expression);
  const [name, typeArguments] = syntax.is(value, "ExpressionWithTypeArguments")
    ? [value.expression, [...(value.typeArguments ?? [])]]
    : [value, []];
  if (!isVisible(context, name, place) || !typeArguments.every((each) => isCopyable(context, each, place)))
    return undefined;
  return [
    "typeof ",
    name,
    ...(typeArguments.length ? ["<", ...commaSeparated(typeArguments.map((each) => [each])), ">"] : []),
  ];
}

export const commaSeparated = (items: readonly Code[]): Code =>
  items.flatMap((item, index) => (index ? [", ", ...item] : item));
