// What a bean's type tells about closing it. This predicts the runtime's inference, and must change with it.
import type { Symbol, Type } from "../compiler/compiler.js";
import type { Identity } from "../match/lineages.js";
import type { Context } from "./context.js";

const USUAL_DESTROYERS = ["close", "shutdown"];
/** How the compiler names the members `[Symbol.asyncDispose]` and `[Symbol.dispose]`. */
const DISPOSE_SYMBOL = /^__@(?:asyncDispose|dispose)(?:@|$)/;
/** What else clients call it, the gentlest first: a connection from a pool has both `release` and `end`. */
const CLOSERS = ["release", "quit", "$disconnect", "end", "disconnect", "dispose", "destroy", "terminate"];
const METHODS = [...USUAL_DESTROYERS, ...CLOSERS];
const CLIENT = "$client";
const MEMBERS = [...METHODS, CLIENT];

export interface Closing {
  /** Those of `close` and `shutdown` whose declared type requires an argument. */
  readonly notDestroyers?: string[];
  /** If the runtime may infer a destroyer: the bean's class, then all that it extends or implements. */
  readonly destroyedAs?: readonly Identity[];
  /** If it will infer none, though the type has a way to be closed: the methods that `destroy` could name, if any. */
  readonly unusedClosers?: readonly string[];
  /** If it has no way of its own, but its `$client` has, as with Drizzle. */
  readonly client?: { readonly type: Type; readonly closer: string };
}

/** An optional method, or a member of type `any`, is `perhaps` one that takes no argument. */
type Method = "takes-no-argument" | "needs-argument" | "perhaps";

interface Methods {
  readonly isDisposable: boolean;
  readonly client?: Symbol;
  readonly byName: ReadonlyMap<string, Method | undefined>;
}

function readMethod({ compiler, lineages }: Context, property: Symbol): Method | undefined {
  const type = compiler.withoutNullish(compiler.typeOfSymbol(property));
  const overloads = compiler.signaturesOf(type, "call");
  if (!overloads.length) {
    const isUntyped = type.flags & compiler.typeFlags.Any || lineages.isBuiltIn(compiler.symbolOf(type), "Function");
    return isUntyped ? "perhaps" : undefined;
  }
  if (overloads.some(({ required }) => !required))
    return property.flags & compiler.symbolFlags.Optional ? "perhaps" : "takes-no-argument";
  // JavaScript does not declare which arguments a function needs.
  const fileName = overloads[0].parameters[0].declaration?.getSourceFile().fileName ?? "";
  return /\.[cm]?jsx?$/.test(fileName) ? "perhaps" : "needs-argument";
}

function readMethods(context: Context, type: Type): Methods {
  const { Object: ObjectType, Intersection } = context.compiler.typeFlags;
  const properties = type.flags & (ObjectType | Intersection) ? context.compiler.propertiesNamed(type, MEMBERS) : [];
  const named = properties.filter(({ name }) => METHODS.includes(name));
  return {
    isDisposable: properties.some(({ name }) => DISPOSE_SYMBOL.test(name)),
    client: properties.find(({ name }) => name === CLIENT),
    byName: new Map(named.map((property) => [property.name, readMethod(context, property)])),
  };
}

function readClient(context: Context, property: Symbol): Closing["client"] {
  const type = context.compiler.typeOfSymbol(property);
  const { byName } = readMethods(context, type);
  const closer = ["close", ...CLOSERS].find((name) => byName.get(name) === "takes-no-argument");
  return closer ? { type, closer } : undefined;
}

/** `type` is that of the object which the container keeps: an async bean's value, or a FactoryBean itself. */
export function readClosing(context: Context, type: Type): Closing {
  const { compiler, lineages } = context;
  const alternatives = lineages.alternativesOf(type).map((each) => ({ type: each, ...readMethods(context, each) }));
  const notDestroyers = USUAL_DESTROYERS.filter((name) =>
    alternatives.some(({ byName }) => byName.get(name) === "needs-argument"),
  );
  const hasDestroyer = ({ isDisposable, byName }: Methods): boolean => {
    const has = (name: string): boolean => !!byName.get(name) && !notDestroyers.includes(name);
    // On a client, `shutdown` stops its server.
    return isDisposable || has("close") || (has("shutdown") && !has("quit") && !has("disconnect"));
  };
  const closersOf = (all: readonly Methods[]): string[] =>
    CLOSERS.filter((name) => all.every(({ byName }) => byName.get(name) === "takes-no-argument"));

  const destroyed = alternatives.find(hasDestroyer);
  // The static `destroy` of an ORM's model deletes rows.
  const isLeftOpen = alternatives.some(
    (each) => !hasDestroyer(each) && closersOf([each]).length && !compiler.signatureOf(each.type, "construct"),
  );
  const client = destroyed || isLeftOpen ? undefined : alternatives[0]?.client;
  return {
    client: client && readClient(context, client),
    notDestroyers: notDestroyers.length ? notDestroyers : undefined,
    destroyedAs: destroyed && [...lineages.of(destroyed.type).keys()],
    unusedClosers: isLeftOpen ? closersOf(alternatives) : undefined,
  };
}
