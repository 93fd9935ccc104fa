import { type Cell, Kind, type Method, type Slot, State } from "./cell.js";
import { Lifetime, type Made } from "./lifetime.js";
import type { ScopeContext } from "./scope-context.js";

const DESTROYERS = [Symbol.asyncDispose, Symbol.dispose, "close", "shutdown"];

/** A user's proxy may throw for an unknown key, or answer every key with a function. `in` is slow, so it comes last. */
function firstMethod(bean: Record<PropertyKey, unknown>, keys: PropertyKey[]): PropertyKey | undefined {
  for (const key of keys) {
    try {
      if (typeof bean[key] === "function" && key in bean) return key;
    } catch {
      // It has no such method.
    }
  }
  return undefined;
}

/** Who waits for a bean and destroys it: its context if it has one, and its container. */
export const lifetimesOf = ({ home }: Cell, context?: ScopeContext): Lifetime[] =>
  context ? [(context.lifetime ??= new Lifetime()), home.lifetime] : [home.lifetime];

/**
 * Notes an object for destruction, unless it has no destroyer or is not this bean's to destroy.
 * `exposed` is what the post-processors made of it. One whose initialisation failed has no slot.
 */
export function keep(
  cell: Cell,
  original: unknown,
  context?: ScopeContext,
  exposed?: unknown,
  slot?: Slot,
): Made | undefined {
  const bean = original as Record<PropertyKey, Method>;
  const { claimed, spared } = cell.home;
  if (Object(bean) !== bean || claimed.has(bean)) return undefined;
  // A configuration's `close` may be a bean method.
  const destroyer =
    cell.entry.destroy ??
    (!spared.has(bean) && firstMethod(bean, cell.kind === Kind.Bean ? DESTROYERS : DESTROYERS.slice(0, 2)));
  if (cell.entry.destroy === false) spared.add(bean);
  if (!destroyer) return undefined;

  const claims = [bean, Object(exposed)].filter((object) => !claimed.has(object) && claimed.add(object));
  const lifetimes = lifetimesOf(cell, context);
  const work = async (asker: Lifetime): Promise<void> => {
    try {
      await bean[destroyer as string]();
    } catch (error) {
      asker.errors.push(error);
      asker.failed.push(cell.name);
    }
    if (slot) slot.state = State.Destroyed;
    // A pool may hand the same object out again.
    if (context || !slot) for (const object of claims) claimed.delete(object);
    for (const lifetime of lifetimes) lifetime.live.delete(made);
  };
  let done: Promise<void> | undefined;
  const made: Made = {
    cell,
    // The context and the container may both ask; the first hears of a failure.
    destroy: (asker = lifetimes[0]) => (done ??= context ? context.enter(() => work(asker)) : work(asker)),
  };
  for (const lifetime of lifetimes) {
    lifetime.live.add(made);
    lifetime.grown = true;
  }
  return made;
}
