// Lets one process analyse while the others wait for its result. It only saves work: nothing goes wrong without it.
// Loaders must answer at once, so the libraries for this, which need timers, do not fit.
import fs from "node:fs";
import os from "node:os";

const POLL_MS = 25;
/** A holder may be stopped in a debugger, or have died on another machine. */
const PATIENCE_MS = 60_000;
/** A holder writes its name just after it has made the file. */
const NAMELESS_MS = 1000;

const sleep = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function stateOf(file: string): "free" | "held" | "abandoned" {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return "free";
  let holder = "";
  try {
    holder = fs.readFileSync(file, "utf8");
  } catch {
    // It has just been released, or is damaged.
  }
  const age = Math.abs(Date.now() - stats.mtimeMs);
  const [, pid, host] = /^([1-9]\d*) (.*)\n$/.exec(holder) ?? [];
  if (age > (pid ? PATIENCE_MS : NAMELESS_MS)) return "abandoned";
  return !pid || host !== os.hostname() || isRunning(Number(pid)) ? "held" : "abandoned";
}

function remove(file: string): boolean {
  try {
    fs.rmSync(file, { force: true });
    return true;
  } catch {
    return false;
  }
}

/** Tells whether this process now holds the lock. */
function acquire(file: string): boolean {
  let state: ReturnType<typeof stateOf> = "free";
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    // A holder often has a next question. A lock that is free twice in a row is one that it has finished with.
    if (state === "free") {
      try {
        fs.writeFileSync(file, `${process.pid} ${os.hostname()}\n`, { flag: "wx" });
        return true;
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") {
          // A full disk may have had room for the file, and none for the name in it.
          remove(file);
          return false;
        }
      }
    }
    state = stateOf(file);
    if (state === "abandoned" && !remove(file)) return false;
    sleep(state === "held" ? POLL_MS : 2 * POLL_MS);
  }
  return false;
}

export function withLock<Result>(file: string, work: () => Result): Result {
  const isHeld = acquire(file);
  try {
    return work();
  } finally {
    if (isHeld) remove(file);
  }
}
