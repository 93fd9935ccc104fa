import { constants } from "node:os";
import { BeanError } from "../api/errors.js";
import type { Container } from "../api/types.js";
import { WHEN_CLOSING } from "../api/when-closing.js";
import { deferred, handled } from "../promises.js";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** A shell reports a death by signal as this plus the signal's number. */
const STATUS_OF_SIGNALS = 128;
const ONE_DAY = 86_400_000;

/**
 * Starts a container, and closes it on SIGTERM or SIGINT. Resolves when it is closed, by a signal or by `close()`.
 * A signal during the start is no failure. A second signal ends the process at once.
 */
export async function runUntilSignal(container: Container): Promise<void> {
  const signalled = deferred();
  let hasSignal = false;
  const onSignal = (signal: (typeof SIGNALS)[number]): void => {
    if (hasSignal) process.exit(STATUS_OF_SIGNALS + constants.signals[signal]);
    hasSignal = true;
    handled(container.close());
    signalled.resolve();
  };
  const listeners = SIGNALS.map((signal) => ({ signal, listener: () => onSignal(signal) }));
  for (const { signal, listener } of listeners) process.on(signal, listener);
  // Listeners alone would let an idle process end, with nothing closed.
  const keepAlive = setInterval(() => {}, ONE_DAY);

  try {
    await container.start().catch((error) => {
      if (!(hasSignal && error instanceof BeanError && error.code === "closed")) throw error;
    });
    const whenClosing = (container as { [WHEN_CLOSING]?: () => Promise<void> })[WHEN_CLOSING];
    await Promise.race([signalled.promise, whenClosing?.() ?? signalled.promise]);
    await container.close();
  } finally {
    clearInterval(keepAlive);
    for (const { signal, listener } of listeners) process.off(signal, listener);
  }
}
