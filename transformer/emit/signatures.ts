// What a configuration's beans take, in a form that is the same on every compiler. An application's wiring keeps the
// signatures of its libraries, so that `createContainer` can refuse a library that has changed since.
import type { Signatures } from "../../runtime/format.js";
import type { Type } from "../compiler/compiler.js";
import { CONSTRUCTOR, memberKey } from "../read/classes/declared-class.js";
import type { Context } from "../read/context.js";
import type { BeanModel, ConfigurationModel } from "../read/model.js";
import type { ParameterModel } from "../read/types/parameters.js";

const DEEPEST_TYPE_ARGUMENT = 2;

/** Compilers print inline types and the members of unions differently, so this has only names. */
function nameOfType(context: Context, type: Type, depth = 0): string {
  const { compiler, lineages } = context;
  const names = lineages.alternativesOf(type).map((each) => {
    const declared = lineages.declaredAs(each);
    if (!declared) return compiler.enumOf(each)?.name ?? compiler.print(each);
    if (!declared.symbol) return "object";
    const typeArguments = depth < DEEPEST_TYPE_ARGUMENT ? declared.typeArguments : [];
    const list = typeArguments.map((argument) => nameOfType(context, argument, depth + 1)).join(", ");
    return declared.symbol.name + (list && `<${list}>`);
  });
  return [...new Set(names)].sort().join(" | ").replace("false | true", "boolean");
}

function describeParameter(context: Context, model: ParameterModel): string {
  const { name = "", named, all, optional, provider, promise, object } = model;
  let type = object
    ? `{ ${object.properties.map((each) => describeParameter(context, each)).join(", ")} }`
    : nameOfType(context, model.wanted);
  if (promise) type = `Promise<${type}>`;
  if (named) type = `Named<${named}, ${type}>`;
  if (all) type = all === "map" ? `Map<${type}>` : `${type}[]`;
  if (provider) type = `Provider<${type}>`;
  return `${optional === true || all === "rest" ? "?" : ""}${all === "rest" ? "..." : name}: ${type}`;
}

/** The declared parameters come last, because a library may add optional ones there. */
function partsOf(context: Context, { nature, parameters, autowiredAt }: BeanModel): string[] {
  const describe = (areAutowired: boolean): string[] =>
    parameters.flatMap((each) => (!!each.autowired === areAutowired ? describeParameter(context, each) : []));
  return [
    ...(nature.async ? ["async"] : []),
    ...(nature.factory ? ["FactoryBean"] : []),
    ...(autowiredAt === undefined ? [] : [`autowire at ${autowiredAt} (${describe(true).join(", ")})`]),
    ...describe(false),
  ];
}

/** Absent for a class in a file that exports nothing, which no other package can use. */
export function signaturesOf(context: Context, model: ConfigurationModel, sourceText: string): Signatures | undefined {
  if (!/\bexport\b/.test(sourceText)) return undefined;
  const signature = (member: string, bean: BeanModel): Signatures[number] => [member, ...partsOf(context, bean)];
  return [
    signature(CONSTRUCTOR, model.instance),
    ...model.beans.flatMap((bean): Signatures => [
      signature(memberKey(bean.method, bean.static), bean),
      ...(bean.properties ?? []).map(({ method, type }): Signatures[number] => [
        `property ${method}`,
        nameOfType(context, type!.provided),
      ]),
    ]),
    ...model.components.map((bean) => signature(`component ${bean.name}`, bean)),
    ...model.scanned.map((bean) => signature(`class ${bean.component!.scanId}`, bean)),
  ];
}
