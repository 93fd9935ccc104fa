import type { Container } from "../api/types.js";
import { WAITING_FOR } from "../api/when-closing.js";

const PATIENCE_MS = 5000;

/** Says on standard error what a container that is closing waits for, each time that is news. Gives its timer. */
export function reportSlowClosing(container: Container): NodeJS.Timeout {
  const waitingFor = (container as { [WAITING_FOR]?: () => string[] })[WAITING_FOR];
  let seconds = 0;
  let reported = "";
  return setInterval(() => {
    seconds += PATIENCE_MS / 1000;
    const names = [...new Set(waitingFor?.())].map((name) => `'${name}'`).join(", ");
    if (!names || names === reported) return;
    reported = names;
    console.error(`[beanwire] Still closing after ${seconds} s: waiting for ${names}.`);
  }, PATIENCE_MS);
}
