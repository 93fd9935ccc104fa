import type { Definition } from "../registry/definition.js";

/** Where the symbols are missing, a method that is declared as `[Symbol.dispose]` gets the name "undefined". */
const MISNAMED_DISPOSE = Symbol.dispose ? undefined : "undefined";

function hasMethod(object: object, key: PropertyKey | undefined): boolean {
  try {
    // A user's proxy may answer every key with a function, so `in` must agree.
    // For an object of a new class, `Reflect.get` is several times faster than `object[key]`.
    return key !== undefined && typeof Reflect.get(object, key) === "function" && key in object;
  } catch {
    // Or it may throw for a key that it does not know.
    return false;
  }
}

/** The method that closes an object whose bean names no destroyer. */
export function inferDestroyer({ kind, wire }: Definition, object: object): PropertyKey | undefined {
  if (typeof wire.outcome === "string" && hasMethod(object, wire.outcome)) return wire.outcome;
  // The symbols are read each time, since a polyfill may come late.
  if (hasMethod(object, Symbol.asyncDispose)) return Symbol.asyncDispose;
  if (hasMethod(object, Symbol.dispose)) return Symbol.dispose;
  // A configuration's `close` may be a bean method.
  if (kind !== "configuration") {
    if (hasMethod(object, "close") && !wire.notDestroyers?.includes("close")) return "close";
    if (hasMethod(object, "shutdown") && !wire.notDestroyers?.includes("shutdown") && !isClient(object))
      return "shutdown";
  }
  return hasMethod(object, MISNAMED_DISPOSE) ? MISNAMED_DISPOSE : undefined;
}

/** A client's `shutdown` stops the server that it talks to. */
const isClient = (object: object): boolean => hasMethod(object, "quit") || hasMethod(object, "disconnect");
