import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";

/** The value of an expression that is no compile-time constant. */
export const UNKNOWN = Symbol("not constant");

/** A function, of which only the type is known. */
export class FunctionValue {
  constructor(readonly type: Type) {}
}

/** An object is a Map, so that no key is special. Its values, and an array's, may be `UNKNOWN`. */
export type Constant =
  string | number | boolean | undefined | Constant[] | Map<string, Constant> | FunctionValue | typeof UNKNOWN;

const isText = (value: Constant): value is string | number => typeof value === "string" || typeof value === "number";

/** The value that a literal type, or a readonly tuple of them, stands for. */
export function constantOfType({ compiler }: Context, type: Type): Constant {
  const tuple = compiler.tupleOf(type);
  if (tuple?.isReadonly) return tuple.elements.map((element) => compiler.literalOf(element) ?? UNKNOWN);
  return type.flags & compiler.typeFlags.Undefined ? undefined : (compiler.literalOf(type) ?? UNKNOWN);
}

/** Evaluates literals, constants, enum members, and simple arithmetic and templates over them. */
export function evaluate(context: Context, expression: ts.Node): Constant {
  const { compiler, syntax } = context;
  const { kinds } = syntax;
  const values = new Map<ts.Node, Constant>();

  function valueOf(node: ts.Node, depth: number): Constant {
    if (depth > MAX_NESTING) return UNKNOWN;
    if (!values.has(node)) {
      // A constant that names itself is unknown.
      values.set(node, UNKNOWN);
      values.set(
        node,
        compute(syntax.inner(node), (child) => valueOf(child, depth + 1)),
      );
    }
    return values.get(node);
  }

  function compute(node: ts.Node, next: (child: ts.Node) => Constant): Constant {
    const text = syntax.stringOf(node);
    if (text !== undefined) return text;
    if (syntax.is(node, "NumericLiteral")) return Number(node.text);
    if (node.kind === kinds.TrueKeyword || node.kind === kinds.FalseKeyword) return node.kind === kinds.TrueKeyword;
    if (syntax.is(node, "ArrayLiteralExpression")) return spreadAll(context, node.elements, next);
    if (syntax.is(node, "ObjectLiteralExpression")) return objectOf(node, next);
    if (syntax.is(node, "TemplateExpression")) {
      const parts = node.templateSpans.flatMap((span): Constant[] => [next(span.expression), span.literal.text]);
      return parts.every(isText) ? node.head.text + parts.join("") : UNKNOWN;
    }
    if (syntax.is(node, "PrefixUnaryExpression") && node.operator === kinds.MinusToken) {
      const operand = next(node.operand);
      return typeof operand === "number" ? -operand : UNKNOWN;
    }
    if (syntax.is(node, "BinaryExpression"))
      return calculate(node.operatorToken.kind, next(node.left), next(node.right));

    const name = syntax.lastName(node);
    const symbol = name && compiler.symbolAt(name);
    const initializer = symbol && syntax.constInitializer(syntax.valueAmong(compiler.declarationsOf(symbol)));
    const value = initializer ? next(initializer) : UNKNOWN;
    if (value !== UNKNOWN) return value;
    const type = compiler.typeAt(node);
    const constant = constantOfType(context, type);
    return constant === UNKNOWN && compiler.signatureOf(type, "call") ? new FunctionValue(type) : constant;
  }

  function calculate(operator: ts.SyntaxKind, left: Constant, right: Constant): Constant {
    if (typeof left === "number" && typeof right === "number") {
      if (operator === kinds.PlusToken) return left + right;
      if (operator === kinds.MinusToken) return left - right;
      if (operator === kinds.AsteriskToken) return left * right;
    }
    return operator === kinds.PlusToken && isText(left) && isText(right) ? `${left}${right}` : UNKNOWN;
  }

  function objectOf(node: ts.ObjectLiteralExpression, next: (child: ts.Node) => Constant): Constant {
    const object = new Map<string, Constant>();
    for (const property of node.properties) {
      if (syntax.is(property, "SpreadAssignment")) {
        const spread = next(property.expression);
        if (!(spread instanceof Map)) return UNKNOWN;
        spread.forEach((value, key) => object.set(key, value));
        continue;
      }
      const key = syntax.textOf(property.name);
      if (key === undefined) return UNKNOWN;
      object.set(key, next(syntax.is(property, "PropertyAssignment") ? property.initializer : property.name));
    }
    return object;
  }

  return valueOf(expression, 0);
}

/** The values of a list of elements or arguments, with spreads opened. */
export function spreadAll(
  context: Context,
  elements: readonly ts.Node[],
  valueOf: (node: ts.Node) => Constant = (node) => evaluate(context, node),
): Constant[] {
  return [...elements].flatMap((element): Constant[] => {
    if (!context.syntax.is(element, "SpreadElement")) return [valueOf(element)];
    const spread = valueOf(element.expression);
    return Array.isArray(spread) ? spread : [UNKNOWN];
  });
}
