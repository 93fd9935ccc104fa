import { BeanError } from "../api/errors.js";
import { listNames } from "../registry/registry.js";
import type { Lifetime } from "./lifetime.js";

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/** The container's `timeout`. */
export class TimeLimit {
  private constructor(
    private readonly milliseconds: number,
    private readonly containerLifetime: Lifetime,
  ) {}

  static of(timeout: number | undefined, containerLifetime: Lifetime): TimeLimit | undefined {
    if (timeout === undefined) return undefined;
    if (typeof timeout !== "number" || !(timeout >= 0))
      throw new RangeError(`The option 'timeout' is the ${typeof timeout} ${timeout}. Pass milliseconds, from 0 up.`);
    return timeout > LONGEST_TIMER ? undefined : new TimeLimit(timeout, containerLifetime);
  }

  /** Settles as `work` does. If that takes too long, it rejects with what `onTimeout` makes of the error. */
  race<T>(work: T | Promise<T>, what: string, onTimeout: (error: BeanError) => BeanError): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(onTimeout(this.errorFor(what))), this.milliseconds);
      Promise.resolve(work)
        .finally(() => clearTimeout(timer))
        .then(resolve, reject);
    });
  }

  private errorFor(what: string): BeanError {
    const names = listNames(this.containerLifetime.stillBeingCreated());
    const detail = `${what} took longer than the timeout of ${this.milliseconds} ms.`;
    return new BeanError("timeout", names ? `${detail} Still being created: ${names}.` : detail);
  }
}
