import type { Type } from "../compiler/compiler.js";
import type { ApiName } from "./api.js";
import type { Context } from "./context.js";

/** What a bean's type says about how the container treats it. */
export interface Nature {
  readonly async?: boolean;
  readonly factory?: boolean;
  readonly processesDefinitions?: boolean;
  readonly processesBeans?: boolean;
  readonly shape?: "function" | "array";
}

export interface BeanType {
  readonly nature: Nature;
  /** What a call gives. */
  readonly returned: Type;
  /** The same once it has settled. */
  readonly settled: Type;
  /** What a parameter gets: a FactoryBean's product, or else `settled`. */
  readonly provided: Type;
  /** For a FactoryBean whose product is a promise, what that settles to. */
  readonly promised?: Type;
}

/** Other thenables are plain values. */
export const isPromise = ({ lineages }: Context, type: Type): boolean =>
  lineages
    .alternativesOf(type)
    .some((each) => lineages.declares(each, (symbol) => lineages.isBuiltIn(symbol, "Promise")));

/** What a method's return type makes of its bean. */
export function readBeanType(context: Context, returned: Type, isProxied?: boolean): BeanType {
  const { compiler, lineages, api } = context;
  const async = isPromise(context, returned);
  const settled = async ? compiler.awaited(returned) : returned;
  const alternatives = lineages.alternativesOf(settled);
  const is = (name: ApiName): true | undefined =>
    (alternatives.length > 0 &&
      alternatives.every((each) => lineages.declares(each, (symbol) => api.nameOf(symbol) === name))) ||
    undefined;

  const factory = is("FactoryBean");
  const provided =
    (factory && compiler.methodsOf(compiler.withoutNullish(settled), ["getObject"])[0]?.returned) || settled;
  const isArray = (): boolean =>
    lineages.declares(provided, (symbol) => lineages.isBuiltIn(symbol, "Array", "ReadonlyArray"));
  const shape = !isProxied
    ? undefined
    : compiler.signatureOf(provided, "call")
      ? "function"
      : isArray()
        ? "array"
        : undefined;
  return {
    returned,
    settled,
    provided,
    promised: factory && isPromise(context, provided) ? compiler.awaited(provided) : undefined,
    nature: {
      async: async || undefined,
      factory,
      processesDefinitions: is("BeanFactoryPostProcessor"),
      processesBeans: is("BeanPostProcessor"),
      shape,
    },
  };
}
