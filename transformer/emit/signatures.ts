// What a configuration's beans take and give, in a form that is the same on every compiler. An application's wiring keeps the
// signatures of its libraries, so that `createContainer` can refuse a library that has changed since.
import type { Signatures } from "../../runtime/format.js";
import type { Type } from "../compiler/compiler.js";
import { CONSTRUCTOR, memberKey } from "../read/classes/declared-class.js";
import type { Context } from "../read/context.js";
import type { BeanModel, ConfigurationModel } from "../read/model.js";
import type { ParameterModel } from "../read/types/parameters.js";

const DEEPEST_TYPE_ARGUMENT = 2;
/** The last type arguments that TypeScript's releases have added or changed, as in `Iterable` and `Uint8Array`. */
const UNSTABLE_TYPE_ARGUMENT = /^(any|unknown|undefined|ArrayBuffer( \| SharedArrayBuffer)?|)$/;

/** Compilers print inline types and the members of unions differently, so this has only names. */
function nameOfType(context: Context, type: Type, depth = 0): string {
  const { compiler, lineages } = context;
  const names = lineages.alternativesOf(type).map((each) => {
    const declared = lineages.declaredAs(each);
    if (!declared) return compiler.enumOf(each)?.name ?? compiler.print(each);
    if (!declared.symbol) return "object";
    const typeArguments = depth < DEEPEST_TYPE_ARGUMENT ? declared.typeArguments : [];
    const argumentNames = typeArguments.map((argument) => nameOfType(context, argument, depth + 1));
    const count = argumentNames.findLastIndex((name) => !UNSTABLE_TYPE_ARGUMENT.test(name)) + 1;
    const list = argumentNames.slice(0, count).join(", ");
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

/** What the choice of a bean method relies on. A new bean whose signature has nothing else runs without wiring. */
function describeOffer(context: Context, { method, name, options, type, private: isPrivate }: BeanModel): string {
  const { aliases = [], scope, proxy, primary, order, override, spread } = options;
  const names = [name, ...aliases].join(" and ");
  return [
    // Only calls reach a private bean, so its type is its own affair.
    `gives ${type && !isPrivate ? nameOfType(context, type.provided) : "a private bean"}`,
    names !== method && `as ${names}`,
    scope && `in scope ${scope}`,
    proxy && "by proxy",
    primary && "@Primary",
    order !== undefined && `@Order(${order})`,
    override && "override",
    spread && "spread",
  ]
    .filter(Boolean)
    .join(" ");
}

/** What the container does for a bean only if the wiring says so. */
function describeTreatment({ nature, options }: BeanModel): string[] {
  return [
    nature.async && "async",
    nature.factory && "FactoryBean",
    nature.lifecycle && "Lifecycle",
    (nature.processesBeans || nature.processesDefinitions) && "post-processor",
    options.default && "default",
    options.decorates && "decorates",
    ...(options.dependsOn ?? []).map((name) => `@DependsOn(${name})`),
  ].filter((part): part is string => !!part);
}

/**
 * A library may add optional parameters at the end of a signature. So the declared parameters come last, and an object
 * parameter has a signature of its own. What `autowire` takes cannot grow, because the compiled body counts it.
 */
function signaturesOfBean(context: Context, member: string, bean: BeanModel): Signatures {
  const { kind, component, parameters, autowiredAt } = bean;
  const describe = (parameter: ParameterModel): string => describeParameter(context, parameter);
  const declared = parameters.filter((each) => !each.autowired);
  const autowired = parameters.filter((each) => each.autowired);
  return [
    [
      member,
      ...(kind === "bean" && !component ? [describeOffer(context, bean)] : []),
      ...describeTreatment(bean),
      ...(autowiredAt === undefined ? [] : [`autowire at ${autowiredAt} (${autowired.map(describe).join(", ")})`]),
      ...declared.map((each) => (each.object ? "{ ... }" : describe(each))),
    ],
    ...declared.flatMap(({ object }, position): Signatures =>
      object ? [[`${member}'s parameter ${position + 1}`, ...object.properties.map(describe)]] : [],
    ),
  ];
}

/** Absent for a class in a file that exports nothing, which no other package can use. */
export function signaturesOf(context: Context, model: ConfigurationModel, sourceText: string): Signatures | undefined {
  if (!/\bexport\b/.test(sourceText)) return undefined;
  return [
    ...signaturesOfBean(context, CONSTRUCTOR, model.instance),
    ...model.beans.flatMap((bean): Signatures => [
      ...signaturesOfBean(context, memberKey(bean.method, bean.static), bean),
      ...(bean.properties ?? []).map(({ method, type }): Signatures[number] => [
        `property ${method}`,
        `gives ${nameOfType(context, type!.provided)}`,
      ]),
    ]),
    ...model.components.flatMap((bean) => signaturesOfBean(context, `component ${bean.name}`, bean)),
    ...model.scanned.flatMap((bean) => signaturesOfBean(context, `class ${bean.component!.scanId}`, bean)),
  ];
}
