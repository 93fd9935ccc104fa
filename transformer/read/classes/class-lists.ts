import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";
import { stepFrom } from "../values/fixed-values.js";

/** One class in the arguments of `createContainer` or `@Import`. */
export interface ClassReference {
  /** The argument, or the element of an array literal there, that a diagnostic stands on. */
  readonly written: ts.Node;
  /** The expression that names it, in whichever file. Absent for an element of a tuple type. */
  readonly expression?: ts.Node;
  /** The type of the class itself. Absent if the expression may give different classes. */
  readonly type?: Type;
}

/** Opens arrays, spreads and constants, down to single classes. */
export function listClasses(context: Context, nodes: readonly ts.Node[]): ClassReference[] {
  const { compiler, syntax } = context;
  const references: ClassReference[] = [];
  const open = new Set<ts.Node>();

  function addType(type: Type, written: ts.Node, expression?: ts.Node): void {
    const elements = compiler.tupleOf(type)?.elements;
    if (!elements) references.push({ written, expression, type });
    else for (const element of elements) references.push({ written, type: element });
  }

  function add(node: ts.Node, outermost?: ts.Node): void {
    const written = outermost ?? node;
    const value = syntax.inner(node);
    if (syntax.is(value, "SpreadElement")) return add(value.expression, outermost);
    if (syntax.is(value, "RestType")) return add(value.type, outermost);
    if (syntax.is(value, "ArrayLiteralExpression")) return value.elements.forEach((each) => add(each, outermost));

    const { mayVary, held, classSymbol } = stepFrom(context, value);
    if (mayVary || open.has(value) || open.size > MAX_NESTING) {
      references.push({ written });
    } else if (held) {
      open.add(value);
      add(held, written);
      open.delete(value);
    } else {
      // The class's own answer is at hand, and outlasts an edit of this file.
      addType(classSymbol ? compiler.typeOfSymbol(classSymbol) : compiler.typeAt(value), written, value);
    }
  }

  nodes.forEach((node) => add(node));
  return references;
}
