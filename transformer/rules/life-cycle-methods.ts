import type { Signature, Type } from "../compiler/compiler.js";
import { isPromise } from "../read/types/bean-type.js";
import type { Context } from "../read/context.js";
import type { BeanModel } from "../read/model.js";
import { nearest, quote } from "../wording.js";
import type { ClassRule } from "./class-check.js";

type Step = "init" | "destroy";

function checkAwaited(context: Context, { name, nature, places }: BeanModel, what: string, init: Signature): void {
  if (nature.async || !isPromise(context, init.returned)) return;
  const lines = [
    `The init ${what} returns a promise, but the bean ${quote(name)} is not async, so nothing would wait for it.`,
    "Make the bean's method async.",
  ];
  context.report({ rule: "needs-async", place: places.Bean, lines });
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
  }
}

/** `init` and `destroy` fit the bean (`invalid-option`), and only an async bean awaits `init` (`needs-async`). */
export const lifeCycleMethods: ClassRule = ({ beans, chain }, context) => {
  const functionsAt = new Map(chain.flatMap((each) => each.beans).map((each) => [each.places, each.functions]));
  for (const bean of beans) {
    if (!bean.type || !bean.places.Bean) continue;
    for (const step of ["init", "destroy"] as const) {
      const method = bean.options[step];
      const type = functionsAt.get(bean.places)?.[step];
      if (typeof method === "string") checkMethod(context, bean, step, method);
      else if (type) checkFunction(context, bean, step, type);
    }
  }
};
