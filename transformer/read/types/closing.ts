// What a bean's type tells about closing it. This predicts the runtime's inference, and must change with it.
import type { Symbol, Type } from "../../compiler/compiler.js";
import type { Identity } from "../../match/lineages.js";
import type { Context } from "../context.js";
import { isOutcome } from "./outcome.js";

const USUAL_DESTROYERS = ["close", "shutdown"];
/** How the compiler names the members `[Symbol.asyncDispose]` and `[Symbol.dispose]`. */
const DISPOSE_SYMBOL = /^__@(?:asyncDispose|dispose)(?:@|$)/;
/** What else clients call it, the gentlest first: a connection from a pool has both `release` and `end`. */
const CLOSERS = ["release", "quit", "$disconnect", "end", "disconnect", "dispose", "destroy", "terminate"];
const METHODS = [...USUAL_DESTROYERS, ...CLOSERS];
const CLIENT = "$client";
const MEMBERS = [...METHODS, CLIENT];

export interface Closing {
  /** It has `Symbol.asyncDispose` or `Symbol.dispose`. */
  readonly isDisposable?: boolean;
  /** The inferred destroyer takes an `Outcome`: its name, or `true` if that is a symbol. */
  readonly outcome?: string | true;
  /** Those of `close` and `shutdown` whose declared type requires an argument. */
  readonly notDestroyers?: string[];
  /** If the runtime may infer a destroyer: the bean's class, then all that it extends or implements. */
  readonly destroyedAs?: readonly Identity[];
  /** If it will infer none, though the type has a way to be closed: the methods that `destroy` could name, if any. */
  readonly unusedClosers?: readonly string[];
  /** Its `close` or `shutdown`, or a client's `quit`, if only a function can call that. */
  readonly closerWithArgument?: { readonly name: string; readonly takesCallback: boolean };
  /** If it has no way of its own, but its `$client` has, as with Drizzle. */
  readonly client?: { readonly type: Type; readonly closer: string };
}

/** An optional method, or a member of type `any`, is `perhaps` one that takes no argument. */
type Method = "takes-no-argument" | "needs-callback" | "needs-argument" | "perhaps";

const needsArgument = (method: Method | undefined): boolean =>
  method === "needs-argument" || method === "needs-callback";

interface Methods {
  readonly isDisposable: boolean;
  readonly outcome?: Closing["outcome"];
  readonly client?: Symbol;
  readonly byName: ReadonlyMap<string, Method | undefined>;
}

function takesOutcome(context: Context, property: Symbol): boolean {
  const { compiler } = context;
  const overloads = compiler.signaturesOf(compiler.withoutNullish(compiler.typeOfSymbol(property)), "call");
  return overloads.some(({ required, parameters }) => required <= 1 && isOutcome(context, parameters[0]));
}

/** A usual destroyer that asks for the outcome is inferred before the others, since it is surely meant as one. */
function outcomeAmong(context: Context, properties: readonly Symbol[]): Closing["outcome"] {
  const taker = (test: (name: string) => boolean): Symbol | undefined =>
    properties.find((property) => test(property.name) && takesOutcome(context, property));
  const method = taker((name) => name === "close") ?? taker((name) => name === "shutdown");
  return method?.name ?? (taker((name) => DISPOSE_SYMBOL.test(name)) && true);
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
  if (/\.[cm]?jsx?$/.test(fileName)) return "perhaps";
  const takesCallback = overloads.some(
    ({ required, parameters }) => required === 1 && compiler.signatureOf(parameters[0].type, "call"),
  );
  return takesCallback ? "needs-callback" : "needs-argument";
}

function readMethods(context: Context, type: Type): Methods {
  const { Object: ObjectType, Intersection } = context.compiler.typeFlags;
  const properties = type.flags & (ObjectType | Intersection) ? context.compiler.propertiesNamed(type, MEMBERS) : [];
  const named = properties.filter(({ name }) => METHODS.includes(name));
  const outcome = outcomeAmong(context, properties);
  const methodOf = (property: Symbol): Method | undefined =>
    property.name === outcome ? "takes-no-argument" : readMethod(context, property);
  return {
    outcome,
    isDisposable: properties.some(({ name }) => DISPOSE_SYMBOL.test(name)),
    client: properties.find(({ name }) => name === CLIENT),
    byName: new Map(named.map((property) => [property.name, methodOf(property)])),
  };
}

function readClient(context: Context, property: Symbol): Closing["client"] {
  const type = context.compiler.typeOfSymbol(property);
  const { byName } = readMethods(context, type);
  const closer = ["close", ...CLOSERS].find((name) => byName.get(name) === "takes-no-argument");
  return closer ? { type, closer } : undefined;
}

/** A `disconnect(id)` drops one of a server's own clients, so it does not make the object a client. */
const mayBeClient = ({ byName }: Methods): boolean =>
  !!byName.get("quit") || (!!byName.get("disconnect") && !needsArgument(byName.get("disconnect")));

/** The methods to advise, the best first. On a client, `shutdown` stops its server. */
const candidatesOf = (methods: Methods): string[] =>
  METHODS.filter((name) => name !== "shutdown" || !mayBeClient(methods));

const closersOf = (all: readonly Methods[]): string[] =>
  METHODS.filter((name) =>
    all.every((each) => each.byName.get(name) === "takes-no-argument" && candidatesOf(each).includes(name)),
  );

function closerWithArgument(methods: Methods): Closing["closerWithArgument"] {
  const { byName } = methods;
  const name = candidatesOf(methods).find(
    (each) => [...USUAL_DESTROYERS, "quit"].includes(each) && needsArgument(byName.get(each)),
  );
  return name ? { name, takesCallback: byName.get(name) === "needs-callback" } : undefined;
}

const looksClosable = (methods: Methods): boolean =>
  closersOf([methods]).length > 0 ||
  USUAL_DESTROYERS.some((name) => (methods.byName.get(name) ?? "perhaps") !== "perhaps");

/** `type` is that of the object which the container keeps: an async bean's value, or a FactoryBean itself. */
export function readClosing(context: Context, type: Type): Closing {
  const { compiler, lineages } = context;
  const alternatives = lineages.alternativesOf(type).map((each) => ({ type: each, ...readMethods(context, each) }));
  const notDestroyers = USUAL_DESTROYERS.filter((name) =>
    alternatives.some(({ byName }) => needsArgument(byName.get(name))),
  );
  const hasDestroyer = ({ isDisposable, outcome, byName }: Methods): boolean => {
    const has = (name: string): boolean => !!byName.get(name) && !notDestroyers.includes(name);
    // On a client, `shutdown` stops its server.
    return isDisposable || !!outcome || has("close") || (has("shutdown") && !has("quit") && !has("disconnect"));
  };

  const destroyed = alternatives.find(hasDestroyer);
  // The static `destroy` of an ORM's model deletes rows.
  const leftOpen = alternatives.find(
    (each) => !hasDestroyer(each) && looksClosable(each) && !compiler.signatureOf(each.type, "construct"),
  );
  const client = destroyed || leftOpen ? undefined : alternatives[0]?.client;
  return {
    isDisposable: destroyed?.isDisposable,
    outcome: destroyed?.outcome,
    client: client && readClient(context, client),
    notDestroyers: notDestroyers.length ? notDestroyers : undefined,
    destroyedAs: destroyed && [...lineages.of(destroyed.type).keys()],
    unusedClosers: leftOpen && closersOf(alternatives),
    closerWithArgument: leftOpen && closerWithArgument(leftOpen),
  };
}
