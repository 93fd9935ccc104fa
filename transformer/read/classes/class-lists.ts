import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { MAX_NESTING } from "../../limits.js";
import type { Context } from "../context.js";
import { evaluate } from "../values/constants.js";
import { stepFrom } from "../values/fixed-values.js";

/** One class in the arguments of `createContainer` or `@Import`. */
export interface ClassReference {
  /** The argument, or the element of an array literal there, that a diagnostic stands on. */
  readonly written: ts.Node;
  /** The expression that names it, in whichever file. Absent for an element of a tuple type. */
  readonly expression?: ts.Node;
  /** The type of the class itself. Absent if the expression may give different classes. */
  readonly type?: Type;
  /** What `prefixed` puts before the names of its beans. It is empty if the compiler cannot read it. */
  readonly prefix?: string;
}

/** `pool` with the prefix `replica` is `replicaPool`. */
export const withPrefix = (prefix: string | undefined, name: string): string =>
  prefix ? prefix + name.replace(/^./u, (first) => first.toUpperCase()) : name;

/** The prefix of a copy inside another. */
const joinPrefixes = (outer: string | undefined, inner: unknown): string =>
  outer === "" || typeof inner !== "string" || !/^[^&]/.test(inner) ? "" : withPrefix(outer, inner);

/** Opens arrays, spreads and constants, down to single classes. */
export function listClasses(context: Context, nodes: readonly ts.Node[]): ClassReference[] {
  const { compiler, syntax, api } = context;
  const references: ClassReference[] = [];
  const open = new Set<ts.Node>();

  function addType(type: Type, written: ts.Node, prefix: string | undefined, expression?: ts.Node): void {
    const elements = compiler.tupleOf(type)?.elements;
    if (elements) return elements.forEach((element) => addType(element, written, prefix));
    if (!compiler.isInstance(type) || api.nameOf(compiler.symbolOf(type)) !== "Prefixed")
      return void references.push({ written, expression, type, prefix });
    const [inner, original] = compiler.typeArgumentsOf(type);
    addType(original, written, joinPrefixes(prefix, compiler.literalOf(inner)));
  }

  /** The call of `prefixed` that an expression is, or that the constant which it names is set to. */
  function copyAt(value: ts.Node, declaration: ts.Node | undefined): ts.CallExpression | undefined {
    const call = syntax.inner(syntax.constInitializer(declaration) ?? value);
    const isCall = syntax.is(call, "CallExpression") && call.arguments.length === 2;
    return isCall && api.resolve(call.expression) === "prefixed" ? call : undefined;
  }

  function add(node: ts.Node, outermost?: ts.Node, prefix?: string): void {
    const written = outermost ?? node;
    const value = syntax.inner(node);
    if (syntax.is(value, "SpreadElement")) return add(value.expression, outermost, prefix);
    if (syntax.is(value, "RestType")) return add(value.type, outermost, prefix);
    if (syntax.is(value, "ArrayLiteralExpression"))
      return value.elements.forEach((each) => add(each, outermost, prefix));
    // A declaration file has a copy as `["replica", typeof Database]`.
    const [first, original] = syntax.is(value, "TupleType") ? value.elements : [];
    if (syntax.is(first, "LiteralType"))
      return add(original, written, joinPrefixes(prefix, syntax.stringOf(first.literal)));

    const { mayVary, held, classSymbol, declaration } = stepFrom(context, value);
    const copy = copyAt(value, declaration);
    if (mayVary || open.has(value) || open.size > MAX_NESTING) {
      references.push({ written });
    } else if (held ?? copy) {
      open.add(value);
      if (copy) add(copy.arguments[1], written, joinPrefixes(prefix, evaluate(context, copy.arguments[0])));
      else add(held!, written, prefix);
      open.delete(value);
    } else {
      // The class's own answer is at hand, and outlasts an edit of this file.
      addType(classSymbol ? compiler.typeOfSymbol(classSymbol) : compiler.typeAt(value), written, prefix, value);
    }
  }

  nodes.forEach((node) => add(node));
  return references;
}
