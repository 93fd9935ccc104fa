import type { EventEmitter } from "node:events";

/** Lets `admit` see each event first, and decide whether the listeners hear it. Gives a function that undoes this. */
export function intercept(emitter: EventEmitter, admit: (event: unknown, args: unknown[]) => boolean): () => void {
  const { emit } = emitter;
  let isActive = true;
  const guarded = (event: string | symbol, ...args: unknown[]): boolean =>
    (isActive && !admit(event, args)) || emit.call(emitter, event, ...args);
  emitter.emit = guarded;
  return () => {
    isActive = false;
    // Someone else, such as a tracer, may have put a function of their own in front since.
    if (emitter.emit === guarded) emitter.emit = emit;
  };
}
