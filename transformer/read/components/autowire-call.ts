// One `autowire(target, given)` call: which parameters `given` fills, and which are left to the container.
import type ts from "typescript";
import type { ArgumentSource, AutowirePlan } from "../../../runtime/format.js";
import type { Signature, Type } from "../../compiler/compiler.js";
import { isOptional, isRest } from "../../compiler/overloads.js";
import { placeOf } from "../../compiler/syntax.js";
import type { Finding } from "../../diagnostics.js";
import { describeList, nearest, oneLine, quote } from "../../wording.js";
import type { Classes } from "../classes/classes.js";
import type { Context } from "../context.js";
import { type Entries, entriesOf } from "../values/entries.js";
import { isFixed, stepFrom } from "../values/fixed-values.js";
import { constructorOf } from "./constructors.js";
import { readForeignParameters } from "./foreign-parameters.js";
import type { ParameterModel } from "../types/parameters.js";

export interface AutowireCall {
  readonly node: ts.CallExpression;
  /** `the constructor of Server`, for messages. */
  readonly owner: string;
  /** The position of the overload that `given` fits, if it does not fit the longest. */
  readonly overload?: number;
  readonly plan: AutowirePlan;
  readonly needs: readonly ParameterModel[];
}

export const refuseAutowire = ({ report }: Context, node: ts.Node, ...lines: Finding["lines"]): undefined =>
  void report({ rule: "invalid-autowire", place: placeOf(node), lines });

/** A type that can be both constructed and called is constructed, as in the overloads of `autowire`. */
export function targetOf(
  { compiler }: Context,
  type: Type,
  overload?: number,
): { signature: Signature; isCalled: boolean } | undefined {
  const constructor = compiler.signatureOf(type, "construct");
  const signature =
    overload === undefined
      ? (constructor ?? compiler.signatureOf(type, "call"))
      : compiler.signaturesOf(type, constructor ? "construct" : "call")[overload];
  return signature && { signature, isCalled: !constructor };
}

/** The call has filled in the defaults of the target's type parameters, but has lost its parameters' declarations. */
function instantiated(context: Context, call: ts.CallExpression, declared: Signature): Signature {
  const owner = declared.parameters.find(({ declaration }) => declaration)?.declaration!.parent;
  const isGeneric = owner && (owner.typeParameters ?? (owner.parent as ts.ClassDeclaration).typeParameters);
  const expected = isGeneric && context.compiler.resolvedSignatureOf(call)?.parameters[0]?.type;
  const filled = expected && targetOf(context, expected)?.signature.parameters;
  const isAlike = filled && filled.length === declared.parameters.length;
  const hasOverloads = (kind: "call" | "construct"): boolean =>
    context.compiler.signaturesOf(context.compiler.typeAt(call.arguments[0]), kind).length > 1;
  if (!isAlike || hasOverloads("call") || hasOverloads("construct")) return declared;
  return { ...declared, parameters: declared.parameters.map((each, index) => ({ ...each, type: filled[index].type })) };
}

function mistakesIn(context: Context, { byName }: Entries, signature: Signature, owner: string): Finding[] {
  const findings: Finding[] = [];
  const { compiler, syntax, lineages } = context;
  const parameters = new Map(signature.parameters.map((each) => [syntax.textOf(each.declaration?.name), each]));
  const names = [...parameters.keys()].filter((name) => name !== undefined);
  for (const [name, { type, place }] of byName) {
    const parameter = parameters.get(name);
    if (!parameter) {
      const right = nearest(name, names);
      const others = names.length ? `Its parameters are ${describeList(names, quote)}.` : "Remove it.";
      findings.push({
        rule: "invalid-autowire",
        place,
        subject: name,
        lines: [`${quote(name)} is no parameter of ${owner}.`, right ? `Did you mean ${quote(right)}?` : others],
        fixes: right && place ? [{ kind: "respell", place, wrong: name, right }] : undefined,
      });
      continue;
    }
    const members = type.flags & compiler.typeFlags.Union ? compiler.membersOf(type) : [type];
    const fits = (member: Type): boolean =>
      (isOptional(parameter) && !!(member.flags & compiler.typeFlags.Undefined)) ||
      compiler.isAssignable(member, parameter.type);
    if (members.every(fits) || lineages.isBroken(type)) continue;
    const lines = [
      `The given ${quote(name)} has the type ${compiler.print(type)}, but that parameter of ${owner} takes ${compiler.print(parameter.type)}.`,
      "Pass a value of that type, or leave it out to have a bean injected.",
    ];
    findings.push({ rule: "invalid-autowire", place, lines, subject: name });
  }
  return findings;
}

/**
 * A mixin's `(...args: any[])` hides the parameters of the constructor behind it, which then gets no arguments.
 * They are not filled instead, because an application could not find them in a library's declarations.
 */
function warnOfHiddenParameters(context: Context, target: ts.Node, declared: Signature): void {
  const { parameters } = declared;
  if (parameters.length !== 1 || !isRest(parameters[0])) return;
  const { signature } = constructorOf(context, declared, stepFrom(context, context.syntax.inner(target)).declaration);
  if (signature.parameters.every((each) => isOptional(each) || isRest(each))) return;
  const lines = [
    `The constructor of ${oneLine(target.getText())} is typed (...args: any[]), so autowire does not fill the parameters of the real one behind it.`,
    "Take those beans as parameters of the bean method and pass them to `new`, or list the class in @Components.",
  ];
  context.report({ rule: "doubtful-component", place: placeOf(target), lines });
}

/** The longest of the overloads that `given` fits, by position. */
function overloadFor(overloads: readonly Signature[], fits: (overload: Signature) => boolean): number | undefined {
  const lengths = overloads.map((each) => (fits(each) ? each.parameters.length : -1));
  const longest = Math.max(...lengths);
  return longest < 0 ? undefined : lengths.lastIndexOf(longest);
}

/** `offset` is how many values the calls before it take from the body's hidden parameter. */
export function readAutowireCall(
  context: Context,
  classes: Classes,
  node: ts.CallExpression,
  offset: number,
): AutowireCall | undefined {
  const { compiler, syntax } = context;
  const [written, given] = node.arguments;
  const spread = node.arguments.find((each) => syntax.is(each, "SpreadElement"));
  if (spread) return refuseAutowire(context, spread, "The arguments of autowire are spread. Write them one by one.");
  const type = written && node.arguments.length <= 2 ? compiler.typeAt(written) : undefined;
  if (!type || compiler.isError(type)) return undefined;

  const text = oneLine(written.getText());
  const target = isFixed(context, written) && !(type.flags & compiler.typeFlags.Union) && targetOf(context, type);
  if (!target) {
    return refuseAutowire(
      context,
      written,
      `The compiler cannot tell which class or function '${text}' is, so it does not know the parameters.`,
      "Name it, or a const that holds it. To choose at run time, write one autowire call for each choice.",
    );
  }
  if (!target.isCalled && classes.nodesOf(target.signature.returned).some((each) => classes.isConfiguration(each))) {
    const problem = `${text} is a configuration, and a new instance of it would be in no container.`;
    return refuseAutowire(context, written, problem, "Name it in @Import, and take it as a parameter.");
  }
  const entries = given && entriesOf(context, { type: compiler.typeAt(given), node: given, place: placeOf(given) });
  if (entries?.open) {
    return compiler.isError(compiler.typeAt(given))
      ? undefined
      : refuseAutowire(
          context,
          given,
          "The type of autowire's second argument does not tell which parameters it fills.",
          "Write an object literal that names them.",
        );
  }

  if (!target.isCalled && !entries?.byName.size) warnOfHiddenParameters(context, written, target.signature);

  const isInline = syntax.isClosure(syntax.inner(written)) || syntax.isClass(syntax.inner(written));
  const owner = `${target.isCalled ? "the function" : "the constructor of"} ${isInline ? "in autowire" : text}`;
  const widest = instantiated(context, node, target.signature);
  const mistakes = (each: Signature): Finding[] => (entries ? mistakesIn(context, entries, each, owner) : []);
  const overloads = mistakes(widest).length ? compiler.signaturesOf(type, target.isCalled ? "call" : "construct") : [];
  const overload = overloadFor(overloads, (each) => !mistakes(each).length);
  const signature = overload === undefined ? widest : overloads[overload];
  mistakes(signature).forEach((each) => context.report(each));
  const parameters = readForeignParameters(context, signature, owner, written);
  const needs: ParameterModel[] = [];
  const from = parameters.map((model, index): ArgumentSource => {
    const name = syntax.textOf(signature.parameters[index].declaration?.name);
    const entry = name === undefined ? undefined : entries?.byName.get(name);
    if (entry && !entry.optional) return name!;
    const position = offset + needs.push({ ...model, autowired: true }) - 1;
    return entry ? [name!, position] : position;
  });
  const plan = { call: target.isCalled || undefined, from, rest: parameters.at(-1)?.all === "rest" || undefined };
  return { node, owner, overload, plan, needs };
}
