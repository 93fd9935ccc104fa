import type { Signature, Type } from "../compiler/compiler.js";
import { type Step, STEPS } from "../read/classes/options.js";
import { isPromise } from "../read/types/bean-type.js";
import { isOutcome } from "../read/types/outcome.js";
import type { Context } from "../read/context.js";
import type { BeanModel } from "../read/model.js";
import { nearest, quote } from "../wording.js";
import type { ClassRule } from "./class-check.js";

function checkAwaited(context: Context, { name, nature, places }: BeanModel, what: string, init: Signature): void {
  if (nature.async || !isPromise(context, init.returned)) return;
  const lines = [
    `The init ${what} returns a promise, but the bean ${quote(name)} is not async, so nothing would wait for it.`,
    "Make the bean's method async.",
  ];
  context.report({ rule: "needs-async", place: places.Bean, lines });
}

/** Reports a method or function whose every overload needs more arguments than the container passes. */
function checkArguments(context: Context, bean: BeanModel, step: Step, type: Type, isFunction = false): void {
  const position = isFunction ? 1 : 0;
  const overloads = context.compiler.signaturesOf(type, "call");
  const isFilled = ({ required, parameters }: Required<Signature>): boolean =>
    required <= position + Number(step === "destroy" && isOutcome(context, parameters[position]));
  // JavaScript does not declare which arguments a function needs.
  const isTyped = !/\.[cm]?jsx?$/.test(overloads[0]?.parameters[0]?.declaration?.getSourceFile().fileName ?? "");
  if (!overloads.length || !isTyped || overloads.some(isFilled)) return;
  const lines = [
    `The '${step}' ${isFunction ? "function" : "method"} of the bean ${quote(bean.name)} requires an argument that the container does not pass.`,
    isFunction
      ? `Let it take only the bean${step === "destroy" ? ", and perhaps an Outcome after that" : ""}.`
      : `Write ${step}: (bean) => bean.${bean.options[step]}(…).`,
  ];
  context.report({ rule: "invalid-option", place: bean.places.Bean, lines, subject: step });
}

function checkMethod(context: Context, bean: BeanModel, step: Step, method: string): void {
  const { compiler, lineages, report } = context;
  const { Any, Unknown, TypeParameter, Never, Void } = compiler.typeFlags;
  for (const alternative of lineages.alternativesOf(bean.type!.settled)) {
    if (alternative.flags & (Any | Unknown | TypeParameter | Never | Void) || lineages.isBroken(alternative)) continue;
    const property = compiler.propertyOf(alternative, method);
    const member = property && compiler.withoutNullish(compiler.typeOfSymbol(property));
    const signature = member && compiler.signatureOf(member, "call");
    const mayBeMethod = member
      ? member.flags & Any || lineages.isBuiltIn(compiler.symbolOf(member), "Function")
      : compiler.hasStringIndex(alternative);
    if (!signature && !mayBeMethod) {
      const right = nearest(
        method,
        compiler.propertiesOf(alternative).map(({ name }) => name),
      );
      const lines = [
        `The option '${step}' of the bean ${quote(bean.name)} names ${quote(method)}, which is no method of ${compiler.print(alternative)}.`,
        right
          ? `Did you mean ${quote(right)}?`
          : "Name a method of the bean's declared type, or declare a type that has it.",
      ];
      const place = bean.places.Bean!;
      const fixes = right ? [{ kind: "respell", place, wrong: method, right } as const] : undefined;
      report({ rule: "invalid-option", place, lines, subject: step, fixes });
    } else if (step === "init" && signature) {
      checkAwaited(context, bean, `method ${quote(method)}`, signature);
    } else if ((step === "start" || step === "stop") && member) {
      checkArguments(context, bean, step, member);
    }
  }
}

function checkFunction(context: Context, bean: BeanModel, step: Step, type: Type): void {
  const { compiler, lineages, report } = context;
  const signature = compiler.signatureOf(type, "call")!;
  const [first] = signature.parameters;
  const given = compiler.withoutNullish(bean.type!.settled);
  const takes = first && !first.declaration?.dotDotDotToken && (compiler.constraintOf(first.type) ?? first.type);
  const isGeneric = takes && takes.flags & compiler.typeFlags.TypeParameter;
  if (takes && !isGeneric && !lineages.isBroken(given) && !compiler.isAssignable(given, takes)) {
    const lines = [
      `The '${step}' function of the bean ${quote(bean.name)} takes ${compiler.print(takes)}, but the bean is ${compiler.print(given)}.`,
      "Give the function's parameter the bean's type.",
    ];
    report({ rule: "invalid-option", place: bean.places.Bean, lines, subject: step });
  } else if (step === "init") {
    checkAwaited(context, bean, "function", signature);
  } else if (step === "destroy") {
    // The type of this option admits any function. Those of the others leave the check to TypeScript.
    checkArguments(context, bean, step, type, true);
  }
}

/** `init`, the hooks and `destroy` fit the bean (`invalid-option`), and only an async bean awaits `init` (`needs-async`). */
export const lifeCycleMethods: ClassRule = ({ beans, chain }, context) => {
  const functionsAt = new Map(chain.flatMap((each) => each.beans).map((each) => [each.places, each.functions]));
  for (const bean of beans) {
    if (!bean.type || !bean.places.Bean) continue;
    for (const step of STEPS) {
      const method = bean.options[step];
      const type = functionsAt.get(bean.places)?.[step];
      if (typeof method === "string") checkMethod(context, bean, step, method);
      else if (type) checkFunction(context, bean, step, type);
    }
  }
};
