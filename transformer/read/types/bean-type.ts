import { reachable } from "../../collections.js";
import type { Symbol, Type } from "../../compiler/compiler.js";
import type { Identity } from "../../match/lineages.js";
import type { ApiName } from "../api.js";
import { type Closing, readClosing } from "./closing.js";
import type { Context } from "../context.js";
import { type OwnCode, readCodeOfType } from "../life-cycle/own-code.js";

/** What a bean's type says about how the container treats it. */
export interface Nature {
  /** It gives a promise, and parameters get what that settles to. */
  readonly async?: boolean;
  /** It is a `FactoryBean`. */
  readonly factory?: boolean;
  /** It is a `BeanFactoryPostProcessor`. */
  readonly processesDefinitions?: boolean;
  /** It is a `BeanPostProcessor`. */
  readonly processesBeans?: boolean;
  /** What its scoped proxy must look like, where a plain object will not do. */
  readonly shape?: "function" | "array";
  /** Those of `close` and `shutdown` whose declared type requires an argument. */
  readonly notDestroyers?: string[];
  /** Its type declares `Lifecycle`. */
  readonly lifecycle?: boolean;
  /** Its destroyer takes an `Outcome`. A string is the method that does, if that is inferred. */
  readonly outcome?: string | true;
}

/** The type of a bean, as each of its users sees it. */
export interface BeanType {
  /** How the container treats a bean of this type. */
  readonly nature: Nature;
  /** What a call gives. */
  readonly returned: Type;
  /** The same once it has settled. */
  readonly settled: Type;
  /** What a parameter gets: a FactoryBean's product, or else `settled`. */
  readonly provided: Type;
  /** For a FactoryBean whose product is a promise, what that settles to. */
  readonly promised?: Type;
  /** What the type tells about how the bean is closed. */
  readonly closing?: Closing;
  /** If `settled` is an instance of a class, what the code of that class shows. */
  readonly ownCode?: OwnCode;
  /** The class of `settled`, then all that it extends or implements. */
  readonly lineage?: readonly Identity[];
}

/**
 * Whether the type is or extends `Promise`. Other thenables are plain values, and so is a class that only
 * implements it: query builders say that, and run their statement when they are awaited.
 */
export function isPromise({ compiler, lineages }: Context, type: Type): boolean {
  const isPromiseItself = (symbol: Symbol | undefined): boolean => lineages.isBuiltIn(symbol, "Promise");
  if (!lineages.alternativesOf(type).some((each) => lineages.declares(each, isPromiseItself))) return false;
  const classOf = (each: Type): Symbol | undefined => (compiler.isInstance(each) ? compiler.symbolOf(each) : undefined);
  const basesOf = (each: Type): readonly Type[] => {
    if (each.flags & compiler.typeFlags.Intersection) return compiler.membersOf(each);
    const symbol = classOf(each);
    return symbol ? compiler.baseTypesOf(compiler.declaredTypeOf(symbol)) : [];
  };
  const ancestors = reachable(lineages.alternativesOf(type), basesOf);
  return [...ancestors].some((each) => isPromiseItself(classOf(each)));
}

function shapeOf({ compiler, lineages }: Context, type: Type): Nature["shape"] {
  if (compiler.signatureOf(type, "call") ?? compiler.signatureOf(type, "construct")) return "function";
  const isArray = lineages.declares(type, (symbol) => lineages.isBuiltIn(symbol, "Array", "ReadonlyArray"));
  return isArray ? "array" : undefined;
}

/** What a method's return type makes of its bean. */
export function readBeanType(context: Context, returned: Type, isProxied?: boolean): BeanType {
  const { compiler, lineages, api } = context;
  const async = isPromise(context, returned);
  const settled = async ? compiler.awaited(returned) : returned;
  const alternatives = lineages.alternativesOf(settled);
  const isOurs = alternatives.length > 0 && lineages.declares(alternatives[0], (symbol) => !!api.nameOf(symbol));
  const is = (name: ApiName): true | undefined =>
    (isOurs && alternatives.every((each) => lineages.declares(each, (symbol) => api.nameOf(symbol) === name))) ||
    undefined;

  const factory = is("FactoryBean");
  const provided =
    (factory && compiler.methodsOf(compiler.withoutNullish(settled), ["getObject"])[0]?.returned) || settled;
  const closing = readClosing(context, settled);
  return {
    closing,
    ownCode: readCodeOfType(context, settled),
    lineage: alternatives.flatMap((each) => [...lineages.of(each).keys()]),
    returned,
    settled,
    provided,
    promised: factory && isPromise(context, provided) ? compiler.awaited(provided) : undefined,
    nature: {
      async: async || undefined,
      factory,
      processesDefinitions: is("BeanFactoryPostProcessor"),
      processesBeans: is("BeanPostProcessor"),
      shape: isProxied ? shapeOf(context, provided) : undefined,
      notDestroyers: closing.notDestroyers,
      lifecycle: is("Lifecycle"),
      outcome: closing.outcome,
    },
  };
}
