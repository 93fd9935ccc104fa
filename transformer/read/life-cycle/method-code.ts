// The own code of a bean method: its body, and the classes and object literals that this makes.
import type ts from "typescript";
import { type Syntax, walk } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import type { Origin } from "../bodies/origin.js";
import type { AutowireCall } from "../components/autowire-call.js";
import { constructedBy, returnedValues } from "../components/constructions.js";
import type { Context } from "../context.js";
import { readStatements } from "../statements.js";
import { type BeanType, type Nature, readBeanType } from "../types/bean-type.js";
import { chainFrom, chainOfType, classAt, memberName } from "./class-chain.js";
import { destroyersAmong, methodsUsedBy } from "./destroyers.js";
import { isShadowed, runsWith, valueReadBy } from "./immediate-code.js";
import { type ArgumentOrigin, type ClassCode, type OwnClass, type OwnCode, readClassCode } from "./own-code.js";

export interface MethodCode extends OwnCode {
  /** What the classes that it returns declare, where the method's return type hides that. */
  readonly hidden?: Pick<Nature, "lifecycle" | "outcome">;
}

type OriginOf = (expression: ts.Node | undefined) => Origin | undefined;

/** Tells which expressions of a method are a parameter, a call of a bean, or a constant that holds one of those. */
function originFinder(syntax: Syntax, method: ts.MethodDeclaration): OriginOf {
  let locals: ReturnType<typeof readStatements>["locals"] | undefined;
  function originOf(expression: ts.Node | undefined, depth = 0): Origin | undefined {
    const node = expression && depth < MAX_NESTING ? syntax.inner(expression) : undefined;
    if (syntax.is(node, "AwaitExpression")) return originOf(node.expression, depth + 1);
    if (syntax.is(node, "CallExpression")) {
      const callee = syntax.inner(node.expression);
      if (!syntax.is(callee, "PropertyAccessExpression")) return undefined;
      const isOwn = syntax.inner(callee.expression).kind === syntax.kinds.ThisKeyword;
      return isOwn ? { root: "this", steps: [{ member: callee.name.text, isCall: true }] } : undefined;
    }
    if (!syntax.is(node, "Identifier") || isShadowed(syntax, node, method)) return undefined;
    if (method.parameters.some(({ name }) => syntax.textOf(name) === node.text)) return { root: node.text, steps: [] };
    locals ??= readStatements(syntax, method.body!).locals;
    return originOf(syntax.constInitializer(locals.get(node.text)), depth + 1);
  }
  return (expression) => originOf(expression);
}

const propertiesOf = (syntax: Syntax, literal: ts.Node | undefined): Map<string, ts.Node> =>
  new Map(
    (syntax.is(literal, "ObjectLiteralExpression") ? literal.properties : []).map((each) => [
      memberName(syntax, each.name) ?? "",
      each,
    ]),
  );

/** `made` is `new X(…)`, or the `call` of `autowire`. */
function argumentsOf(
  syntax: Syntax,
  made: ts.Node,
  call: AutowireCall | undefined,
  originOf: OriginOf,
): ArgumentOrigin {
  const written = (made as ts.NewExpression).arguments ?? [];
  return (position) => {
    if (!call) {
      const isShifted = written.slice(0, position).some((each) => syntax.is(each, "SpreadElement"));
      return isShifted ? undefined : originOf(written[position]);
    }
    const source = call.plan.from[position];
    if (typeof source === "number") return { root: source, steps: [] };
    const property =
      typeof source === "string" ? propertiesOf(syntax, syntax.inner(written[1])).get(source) : undefined;
    if (syntax.is(property, "PropertyAssignment")) return originOf(property.initializer);
    return syntax.is(property, "ShorthandPropertyAssignment") ? originOf(property.name) : undefined;
  };
}

function forwardsOfLiteral(syntax: Syntax, value: ts.Node, originOf: OriginOf): OwnCode["forwards"] {
  const properties = propertiesOf(syntax, value);
  const [destroyer] = destroyersAmong(properties);
  return (destroyer ? methodsUsedBy(syntax, properties.get(destroyer)!) : []).flatMap(({ receiver, method }) => {
    const origin = originOf(receiver);
    return origin ? [{ origin, method }] : [];
  });
}

const isNullish = (syntax: Syntax, value: ts.Node): boolean =>
  value.kind === syntax.kinds.NullKeyword || (syntax.is(value, "Identifier") && value.text === "undefined");

/** What all the natures agree on, and the declared one does not say. */
function hiddenBy(declared: Nature, natures: readonly (Nature | undefined)[]): MethodCode["hidden"] {
  const [lifecycle, outcome] = [natures[0]?.lifecycle, natures[0]?.outcome];
  const hidden = {
    lifecycle: !declared.lifecycle && natures.every((each) => each?.lifecycle) ? lifecycle : undefined,
    outcome: !declared.outcome && natures.every((each) => each?.outcome === outcome) ? outcome : undefined,
  };
  return hidden.lifecycle || hidden.outcome ? hidden : undefined;
}

/** `isLazy` says whether its reads matter. They are looked for in the whole body, which most beans are spared. */
export function readMethodCode(
  context: Context,
  method: ts.MethodDeclaration | undefined,
  type: BeanType | undefined,
  calls: readonly AutowireCall[] = [],
  isLazy = false,
): MethodCode | undefined {
  const { compiler, syntax } = context;
  if (!method?.body || !type) return undefined;
  const originOf = originFinder(syntax, method);
  const declaredChain = chainOfType(context, type.settled);
  const codeOf = (made: ts.Node): ClassCode | undefined => {
    const named = constructedBy(syntax, made, calls);
    const node = named && classAt(context, named);
    const call = calls.find((each) => each.node === made);
    if (!node) return undefined;
    const chain = node === declaredChain[0] ? declaredChain : chainFrom(context, node);
    return readClassCode(context, chain, argumentsOf(syntax, made, call, originOf));
  };

  const reads: Origin[] = [];
  if (isLazy) {
    walk(method.body, true, (node) => {
      const found = [originOf(valueReadBy(syntax, node)) ?? [], codeOf(node)?.reads ?? []].flat();
      if (found.length && runsWith(context, node, method)) reads.push(...found);
      return true;
    });
  }

  const values = returnedValues(syntax, method).filter((value) => !isNullish(syntax, value));
  const codes = values.map(codeOf);
  const natures = values.map((value, index) =>
    codes[index]?.mayHaveHooks ? readBeanType(context, compiler.typeAt(value)).nature : undefined,
  );
  const hidden = hiddenBy(type.nature, natures);
  const isStarted = type.nature.lifecycle || hidden?.lifecycle;
  // Of a class that it only declares, the method may not be the maker. Its destroyer is inferred all the same.
  const declared: OwnClass[] = type.ownCode?.classes.map((each) => ({ ...each, uncalledHooks: [] })) ?? [];
  return {
    hidden,
    reads,
    classes: codes.flatMap(
      (code, index): OwnClass[] =>
        code?.classes.map((each) => ({ ...each, isUnstarted: natures[index]?.lifecycle && !isStarted })) ?? declared,
    ),
    forwards: values.flatMap((value, index) => codes[index]?.forwards ?? forwardsOfLiteral(syntax, value, originOf)),
  };
}
