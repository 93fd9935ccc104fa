// Lists that name beans by their names or their classes, as `@Exports` and the option `only` do.
import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { placeOf } from "../../compiler/syntax.js";
import { oneLine } from "../../wording.js";
import type { Context } from "../context.js";
import { evaluate } from "../values/constants.js";
import { listClasses } from "./class-lists.js";

/** It has either a name or a class. */
export interface BeanReference {
  readonly written: ts.Node;
  readonly name?: string;
  /** The instance type of the class. For a generic class its type arguments are `any`. */
  readonly instance?: Type;
}

/** Opens arrays and constants, and reports what is neither a name nor a class. `list` names the list in that message. */
export function listBeanReferences(context: Context, nodes: readonly ts.Node[], list: string): BeanReference[] {
  const { compiler, report } = context;
  return listClasses(context, nodes).flatMap(({ written, expression, type }): BeanReference[] => {
    if (type && compiler.isError(type)) return [];
    const name = (expression && evaluate(context, expression)) ?? (type && compiler.literalOf(type));
    if (typeof name === "string") return [{ written, name }];
    const isClass = type && !(type.flags & compiler.typeFlags.Union) && compiler.signatureOf(type, "construct");
    if (isClass) {
      const prototype = compiler.propertyOf(type, "prototype");
      const instance = prototype && compiler.typeOfSymbol(prototype);
      return [{ written, instance: instance && compiler.isInstance(instance) ? instance : isClass.returned }];
    }
    const lines = [
      `The compiler cannot tell which bean '${oneLine(written.getText())}' in ${list} stands for.`,
      "Write a class, a bean's name in a string, or a const that holds one of those.",
    ];
    report({ rule: "invalid-option", place: placeOf(written), lines });
    return [];
  });
}
