import type { BeanEvent } from "../api/types.js";
import { handled, isPromise } from "../promises.js";
import { type Definition, isDeclaredBean } from "../registry/definition.js";

/** Says how a creation or a destruction has ended. */
export type Report = (type: BeanEvent["type"], error?: unknown) => void;

/** Tells the container's `onEvent` what happens to its beans. */
export class Events {
  constructor(private readonly listener: (event: BeanEvent) => unknown) {}

  /** Starts the clock for a body or a destroyer. */
  begin(definition: Definition): Report | undefined {
    if (!isDeclaredBean(definition)) return undefined;
    const { name, scope } = definition;
    const start = performance.now();
    return (type, error) => {
      const event = { type, name, scope, ms: performance.now() - start };
      this.send(type === "failed" ? { ...event, error } : event);
    };
  }

  private send(event: BeanEvent): void {
    const { listener } = this;
    try {
      const result = listener(event);
      if (isPromise(result)) handled(result);
    } catch {
      // A listener only watches. Its mistake must not fail a bean or stop the closing.
    }
  }
}
