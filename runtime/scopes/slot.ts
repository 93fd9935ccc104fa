import type { ScopeContext } from "../api/scope-context.js";
import { cycleAt, type Definition } from "../registry/definition.js";

export const enum State {
  Empty,
  Creating,
  /** `value` is what a call gives: for an async bean, its promise. */
  Filled,
  /** The slot of a prototype that is known to need nothing but its body. */
  BodyOnly,
  Destroyed,
}

/** Where one object of a bean is kept: a singleton's, or that of one context. A prototype's keeps only its state. */
export interface Slot {
  /** How far the object's life has come. */
  state: State;
  /** What a call gives, once the state is `Filled`. */
  value: unknown;
  /** An async bean's value, boxed because it may be `undefined`. */
  settled: [unknown] | undefined;
  /** The error of the last creation, if that ran out of time. */
  timeout: Error | undefined;
}

export const emptySlot = (): Slot => ({ state: State.Empty, value: undefined, settled: undefined, timeout: undefined });

/** What a scope turns to when it has no object. The life cycle is behind it. */
export interface Creator {
  /** Does what must come before any bean is created. That may create beans itself. */
  prepareFor(definition: Definition): void;
  /** Makes one object of a bean, or for an async bean the promise of it. */
  create(definition: Definition, args: unknown[], slot: Slot, context?: ScopeContext): unknown;
  /** Whether to create the bean is to run its body, and nothing else. */
  needsOnlyBody(definition: Definition): boolean;
}

/** Creates an object. Meanwhile its slot is marked, so that a lookup that comes back to it shows the cycle. */
export function createFor(
  slot: Slot,
  creator: Creator,
  definition: Definition,
  args: unknown[],
  context?: ScopeContext,
): unknown {
  if (slot.state === State.Creating) throw cycleAt(definition);
  slot.state = State.Creating;
  try {
    return creator.create(definition, args, slot, context);
  } finally {
    slot.state = State.Empty;
  }
}

/** Gives the object in a slot, and creates it first if there is none. A failure leaves the slot empty. */
export function fill(
  slot: Slot,
  creator: Creator,
  definition: Definition,
  args: unknown[],
  context?: ScopeContext,
): unknown {
  if (slot.state === State.Filled) return slot.value;
  // `this.service(null!)` asks for all the parameters to be injected.
  const isBlank = args.includes(null) || args.includes(undefined);
  slot.value = createFor(slot, creator, definition, isBlank ? [] : args, context);
  slot.state = State.Filled;
  if (definition.isAsync) {
    (slot.value as Promise<unknown>).catch(() => {
      if (slot.state === State.Filled) slot.state = State.Empty;
    });
  }
  return slot.value;
}
