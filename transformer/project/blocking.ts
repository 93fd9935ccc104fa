// For code that runs inside a loader's hook, where nothing can be awaited.
import fs from "node:fs";

export const sleep = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/** Writes all of a text to standard error before it returns. `process.stderr` may still hold some when the process ends. */
export function writeError(text: string): void {
  for (let rest = Buffer.from(text); rest.length;) {
    try {
      rest = rest.subarray(fs.writeSync(2, rest));
    } catch (error) {
      // Any other error means that nobody reads any more.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
      sleep(5);
    }
  }
}
