// Whether a bean's destroyer asks how its context ended.
import type { Wire } from "../../../runtime/format.js";
import type { Parameter, Type } from "../../compiler/compiler.js";
import type { Context } from "../context.js";

export function isOutcome({ compiler, api }: Context, parameter: Parameter | undefined): boolean {
  return !!parameter && api.nameOf(compiler.symbolOf(compiler.withoutNullish(parameter.type))) === "Outcome";
}

/** A `destroy` function takes the bean first. */
export const functionTakesOutcome = (context: Context, type: Type): boolean =>
  isOutcome(context, context.compiler.signatureOf(type, "call")?.parameters[1]);

/** For a bean whose option `destroy` names a method. */
export function outcomeOfMethod(context: Context, bean: Type, method: string): Wire["outcome"] {
  const { compiler } = context;
  const [signature] = compiler.methodsOf(compiler.withoutNullish(bean), [method]);
  return isOutcome(context, signature?.parameters[0]) || undefined;
}
