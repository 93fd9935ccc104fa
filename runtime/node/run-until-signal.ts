import { constants } from "node:os";
import { BeanError } from "../api/errors.js";
import type { Container } from "../api/types.js";
import { WHEN_CLOSING } from "../api/when-closing.js";
import { deferred, handled } from "../promises.js";
import { reportSlowClosing } from "./slow-closing.js";

const SIGNALS: readonly NodeJS.Signals[] = ["SIGTERM", "SIGINT"];
/** Windows sends these when the console is closed, and for Ctrl+Break. Elsewhere SIGHUP often means "reload". */
const WINDOWS_SIGNALS: readonly NodeJS.Signals[] = ["SIGHUP", "SIGBREAK"];
/** A shell reports a death by signal as this plus the signal's number. */
const STATUS_OF_SIGNALS = 128;
/** Under npm or `node --watch`, one Ctrl+C arrives twice: from the terminal, and passed on by the parent. */
const ECHO_WITHIN_MS = 250;
/** An echo cannot be told from a quick second signal, so it too ends the process, but not before this. */
const GRACE_AFTER_ECHO_MS = 3000;
const ONE_DAY = 86_400_000;

/**
 * Starts a container, and closes it on SIGTERM or SIGINT, and on Windows also on SIGHUP or SIGBREAK. It resolves once
 * the container is closed, by a signal or by `close()`. A signal during the start is not a failure. A second signal
 * ends the process.
 * @example
 * await runUntilSignal(createContainer(AppConfig));
 */
export async function runUntilSignal(container: Container): Promise<void> {
  const signalled = deferred();
  let first: { signal: string; time: number } | undefined;
  let grace: NodeJS.Timeout | undefined;
  const onSignal = (signal: NodeJS.Signals): void => {
    if (first) {
      const exit = (): never => process.exit(STATUS_OF_SIGNALS + constants.signals[signal]);
      if (signal !== first.signal || performance.now() - first.time > ECHO_WITHIN_MS) exit();
      grace ??= setTimeout(exit, GRACE_AFTER_ECHO_MS);
      return;
    }
    first = { signal, time: performance.now() };
    handled(container.close());
    signalled.resolve();
  };
  const signals = process.platform === "win32" ? [...SIGNALS, ...WINDOWS_SIGNALS] : SIGNALS;
  const listeners = signals.map((signal) => ({ signal, listener: () => onSignal(signal) }));
  for (const { signal, listener } of listeners) process.on(signal, listener);
  // Listeners alone would let an idle process end, with nothing closed.
  const keepAlive = setInterval(() => {}, ONE_DAY);
  const whenClosing = (container as { [WHEN_CLOSING]?: () => Promise<void> })[WHEN_CLOSING];
  const closingHasBegun = Promise.race([signalled.promise, whenClosing?.() ?? signalled.promise]);
  // Closing may begin while the start is still awaited, by a signal or by a failure.
  const reporter = closingHasBegun.then(() => reportSlowClosing(container));

  try {
    await container.start().catch((error) => {
      if (!(first && error instanceof BeanError && error.code === "closed")) throw error;
    });
    await closingHasBegun;
    await container.close();
  } finally {
    clearInterval(keepAlive);
    clearTimeout(grace);
    void reporter.then(clearInterval);
    for (const { signal, listener } of listeners) process.off(signal, listener);
  }
}
