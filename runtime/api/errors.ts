/**
 * Says which kind of failure a `BeanError` is. Test this, and not the message, whose wording may change.
 * @example
 * const isWorthRetrying = (code: BeanErrorCode) => code === "timeout";
 */
export type BeanErrorCode =
  | "not-transformed"
  | "incompatible-format"
  | "stale-wiring"
  | "missing-bean"
  | "ambiguous-bean"
  | "duplicate-bean"
  | "cycle"
  | "creation-failed"
  | "not-ready"
  | "unknown-scope"
  | "scope-inactive"
  | "timeout"
  | "closed";

const LONGEST_PRINTED_PATH = 20;

/**
 * A failure that the container reports. It tells the kind of failure, and the path of beans that led to it.
 * @example
 * try {
 *   await app.start();
 * } catch (error) {
 *   if (error instanceof BeanError) console.error(error.code, error.path, error.cause);
 *   throw error;
 * }
 */
export class BeanError extends Error {
  override name = "BeanError";
  /** What a body threw, for `creation-failed`. */
  declare readonly cause?: unknown;

  constructor(
    readonly code: BeanErrorCode,
    /** The message without its code and path. */
    readonly detail: string,
    /** Bean names, from the one first asked for to the one at fault. */
    readonly path: readonly string[] = [],
    options?: { cause?: unknown },
  ) {
    const printedPath = path.length ? `${path.slice(-LONGEST_PRINTED_PATH).join(" → ")}: ` : "";
    super(`[beanwire/${code}] ${printedPath}${detail}`, options);
  }

  /** @internal A library may throw from its own copy of the runtime. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return (value as Error | undefined)?.name === "BeanError";
  }
}

function describeThrown(thrown: unknown): string {
  if (typeof thrown === "string" && thrown) return thrown;
  try {
    const error = Object(thrown) as Partial<AggregateError>;
    // `stack` is left for last. It is formatted when it is read, for which a stack overflow leaves no room.
    const { message, errors } = error;
    if (typeof message === "string" && message) return message;
    // Node reports a refused connection like this, with an error for each address that it tried.
    if (Array.isArray(errors) && errors.length) return errors.map(describeThrown).join("; ");
    const isData = typeof thrown === "string" || (typeof thrown === "object" && !error.stack);
    return `It threw ${isData ? JSON.stringify(thrown) : String(thrown)}.`;
  } catch {
    return "It threw a value that cannot be printed. See `cause`.";
  }
}

/**
 * @internal What was thrown, as it looks from further up: with `beans` in front of its path.
 * It is a new error each time, because concurrent lookups share one failure and differ in path.
 */
export function failureIn(beans: readonly { name: string }[], thrown: unknown): BeanError {
  const names = beans.map(({ name }) => name);
  if (!(thrown instanceof BeanError))
    return new BeanError("creation-failed", describeThrown(thrown), names, { cause: thrown });
  const options = "cause" in thrown ? { cause: thrown.cause } : undefined;
  return new BeanError(thrown.code, thrown.detail, [...names, ...thrown.path], options);
}

/** @internal */
export const notTransformed = (what: string): BeanError =>
  new BeanError(
    "not-transformed",
    `${what} was not compiled by beanwire. Use beanwire build, beanwire/unplugin, beanwire/register, beanwire/jest, or tspc with beanwire/transformer in tsconfig's plugins.`,
  );

/** @internal */
export const containerClosed = (...path: string[]): BeanError =>
  new BeanError("closed", "The container is closed.", path);
