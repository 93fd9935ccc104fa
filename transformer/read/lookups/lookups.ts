// The calls of a container's `get` and `has`, anywhere in the project.
import type ts from "typescript";
import { placeOf, walk } from "../../compiler/syntax.js";
import { oneLine } from "../../wording.js";
import type { Classes } from "../classes/classes.js";
import { evaluate } from "../values/constants.js";
import type { Context } from "../context.js";
import { CONSTRUCTOR } from "../classes/declared-class.js";
import { isFixed, namesClass, stepFrom } from "../values/fixed-values.js";
import { lookupKeys } from "./lookup-keys.js";
import type { LookupCaller, LookupModel, LookupRequest } from "./lookup-model.js";
import { siteReader } from "./lookup-site.js";
import { lastWord } from "../values/member-access.js";
import { readWanted } from "../types/parameters.js";
import { className } from "../classes/source-class.js";

export const LOOKUP_METHODS: ReadonlySet<string> = new Set(["get", "has"]);

function isContainerMethod({ compiler, syntax, api }: Context, callee: ts.Node): boolean {
  const isOurs = (declaration: ts.Node | undefined): boolean =>
    syntax.is(declaration?.parent, "InterfaceDeclaration") &&
    declaration.parent.name.text === "Container" &&
    api.nameOf(compiler.symbolAt(declaration.parent.name)) === "Container";
  // A method's type is declared where the method is, also once it is destructured.
  const symbol = compiler.symbolOf(compiler.withoutNullish(compiler.typeAt(callee)));
  return !!symbol && isOurs(compiler.declarationsOf(symbol)[0]);
}

/** Follows a receiver through constants, imports, `await` and `start()`. */
function containerOf(context: Context, callee: ts.Node): ts.CallExpression | undefined {
  const { syntax, api } = context;
  const way = new Set<ts.Node | undefined>([(callee as Partial<ts.PropertyAccessExpression>).expression]);
  for (const node of way) {
    if (!node) break;
    const value = syntax.inner(node);
    if (syntax.is(value, "AwaitExpression")) way.add(value.expression);
    else if (!syntax.is(value, "CallExpression")) {
      const { declaration } = stepFrom(context, value);
      way.add(
        syntax.is(declaration, "ExportAssignment") ? declaration.expression : syntax.constInitializer(declaration),
      );
    } else if (api.resolve(value.expression) === "createContainer") return value;
    else if (lastWord(syntax, value.expression) === "start" && isContainerMethod(context, value.expression))
      way.add((syntax.inner(value.expression) as Partial<ts.PropertyAccessExpression>).expression);
  }
  return undefined;
}

function makerOf(context: Context, call: ts.Node): LookupCaller | undefined {
  const { syntax } = context;
  let node = call.parent;
  while (node.parent && !syntax.isClass(node.parent) && !(node as ts.FunctionLikeDeclaration).parameters)
    node = node.parent;
  if (!syntax.isClass(node.parent)) return undefined;
  const isConstruction =
    syntax.is(node, "Constructor") || (syntax.is(node, "PropertyDeclaration") && !syntax.has(node, "Static"));
  const member = isConstruction ? CONSTRUCTOR : syntax.is(node, "MethodDeclaration") && syntax.textOf(node.name);
  if (!member) return undefined;
  return { fileName: node.getSourceFile().fileName, className: className(context, node.parent), member };
}

/** The first type parameter that a written type uses and does not declare itself. */
function typeParameterIn({ compiler, syntax }: Context, annotation: ts.Node): string | undefined {
  let found: string | undefined;
  walk(annotation, true, (node) => {
    const symbol = syntax.is(node, "TypeReference") && compiler.symbolAt(syntax.lastName(node.typeName)!);
    const [declaration] =
      symbol && symbol.flags & compiler.symbolFlags.TypeParameter ? compiler.declarationsOf(symbol) : [];
    if (symbol && declaration && (declaration.pos < annotation.pos || declaration.end > annotation.end))
      found ??= symbol.name;
    return true;
  });
  return found;
}

export function lookupReader(
  context: Context,
  classes: Classes,
  portableName: () => string,
): (call: ts.CallExpression) => LookupModel | undefined {
  const { compiler, syntax, lineages, report } = context;
  const keyOf = lookupKeys(portableName);
  const sitesOf = siteReader(context, classes);

  function byType(call: ts.CallExpression): LookupRequest | undefined {
    const [annotation] = call.typeArguments ?? [];
    const type = annotation && compiler.typeAt(annotation);
    const variable = annotation && typeParameterIn(context, annotation);
    if (type && !variable) {
      const wanted = readWanted(context, type, annotation);
      return { kind: "type", key: keyOf(oneLine(annotation.getText()), wanted), wanted };
    }
    const lines = variable
      ? [
          `This lookup is wired once, at build time, so it cannot depend on the type parameter ${variable}.`,
          "Call get where the type is known, or pass the class and call get(theClass).",
        ]
      : ["This lookup does not say which type it wants.", "Write the type, as in get<Mailer>()."];
    return void report({ rule: "missing-bean", place: placeOf(annotation ?? call), lines });
  }

  function byClass(call: ts.CallExpression): LookupRequest | undefined {
    const [written, method] = call.arguments;
    const type = compiler.typeAt(written);
    const constructor = isFixed(context, written) && compiler.signatureOf(type, "construct");
    if (!constructor || type.flags & compiler.typeFlags.Union) return undefined;
    const chain = classes.nodesOf(constructor.returned);
    const text = oneLine(syntax.inner(written).getText());
    const className = chain[0] ? classes.nameOf(chain[0]) : text;
    if (method || chain.some((each) => classes.isConfiguration(each))) {
      const name = method && evaluate(context, method);
      return { kind: "configuration", className, method: typeof name === "string" ? name : undefined };
    }
    // Its type does not tell what a variable holds: two classes that one function made have the same.
    if (!namesClass(context, written)) return undefined;
    const [annotation] = call.typeArguments ?? [];
    const instantiation = syntax.inner(written);
    const typeArguments = annotation ?? (syntax.is(instantiation, "ExpressionWithTypeArguments") && instantiation);
    if (typeArguments && typeParameterIn(context, typeArguments)) return undefined;
    // A generic class stands for all its instances, unless the call gives type arguments.
    const result = typeArguments && !annotation ? constructor.returned : compiler.withoutNullish(compiler.typeAt(call));
    // A class that is declared as a constant with a construct signature has no type for its prototype.
    const instance = result.flags & compiler.typeFlags.Any && !annotation ? constructor.returned : result;
    if (lineages.isBroken(instance)) return undefined;
    const wanted = readWanted(context, instance, undefined);
    return { kind: "type", key: keyOf(text, wanted), wanted, className };
  }

  function requestOf(call: ts.CallExpression, isTest: boolean): LookupRequest | undefined {
    const [first] = call.arguments;
    if (!first) return isTest ? undefined : byType(call);
    const name = evaluate(context, first);
    if (typeof name !== "string")
      return compiler.signatureOf(compiler.typeAt(first), "construct") ? byClass(call) : { kind: "computed" };
    const [annotation] = call.typeArguments ?? [];
    return { kind: "name", name, expected: annotation && compiler.typeAt(annotation), isTest: isTest || undefined };
  }

  /** Most calls of a method named `get` are a map's, and their syntax tells that no question is needed. */
  function mayBeLookup({ arguments: [first] }: ts.CallExpression, callee: ts.Node): boolean {
    const value = first && syntax.inner(first);
    if (!value || syntax.stringOf(value) !== undefined || syntax.is(value, "ExpressionWithTypeArguments")) return true;
    const name = syntax.lastName(value)?.text;
    return /^\P{Ll}/u.test(name ?? "") || !!containerOf(context, callee);
  }

  return (call) => {
    const callee = syntax.inner(call.expression);
    const method = lastWord(syntax, callee) ?? "";
    if (!LOOKUP_METHODS.has(method) || !mayBeLookup(call, callee) || !isContainerMethod(context, callee))
      return undefined;
    const request = requestOf(call, method === "has");
    const [first = call.typeArguments?.[0]] = call.arguments;
    const maker = request?.kind === "type" ? makerOf(context, call) : undefined;
    const sites = request?.kind === "type" || request?.kind === "name" ? sitesOf(call) : undefined;
    const place = placeOf(first ?? call);
    return request && { ...request, call, place, container: containerOf(context, callee), maker, sites };
  };
}
