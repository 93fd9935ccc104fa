// Lets one process analyse while the others wait for its result. It only saves work: nothing goes wrong without it.
// Loaders must answer at once, so the libraries for this, which need timers, do not fit.
import fs from "node:fs";
import os from "node:os";
import { sleep } from "../blocking.js";
import { statOf } from "../disk.js";

const POLL_MS = 25;
/** A holder may be stopped in a debugger, or have died on another machine. */
const PATIENCE_MS = 60_000;
/** A holder writes its name just after it has made the file. */
const NAMELESS_MS = 1000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * A holder keeps the file open, and Node closes what a worker has opened when that is ended. Where the system does not
 * show another process's open files, the process counts as the holder.
 */
function isOpenIn(pid: number, descriptor: number, { ino }: fs.Stats): boolean {
  if (pid !== process.pid) {
    const shown = `/proc/${pid}/fd`;
    return statOf(`${shown}/0`) ? statOf(`${shown}/${descriptor}`)?.ino === ino : isRunning(pid);
  }
  try {
    return fs.fstatSync(descriptor).ino === ino;
  } catch {
    return false;
  }
}

function stateOf(file: string): "free" | "held" | "abandoned" {
  let stats: fs.Stats | undefined;
  let holder = "";
  try {
    stats = fs.lstatSync(file);
    holder = fs.readFileSync(file, "utf8");
  } catch {
    // It has just been released, or is damaged. Windows refuses to look at a file that is being deleted.
  }
  if (!stats) return "free";
  const age = Math.abs(Date.now() - stats.mtimeMs);
  const [, pid, descriptor, host] = /^([1-9]\d*) (\d+) (.*)\n$/.exec(holder) ?? [];
  if (age > (pid ? PATIENCE_MS : NAMELESS_MS)) return "abandoned";
  if (!pid || host !== os.hostname() || isOpenIn(Number(pid), Number(descriptor), stats)) return "held";
  // The holder may have released it meanwhile, and another may have taken it.
  return statOf(file)?.ctimeMs === stats.ctimeMs ? "abandoned" : "free";
}

function remove(file: string): boolean {
  try {
    fs.rmSync(file, { force: true });
    return true;
  } catch {
    return false;
  }
}

function release(file: string, descriptor: number): void {
  remove(file);
  fs.closeSync(descriptor);
}

/** Gives the open file, if this thread now holds the lock. */
function acquire(file: string): number | undefined {
  let state: ReturnType<typeof stateOf> = "free";
  for (let waited = 0; waited < PATIENCE_MS; waited += POLL_MS) {
    // A holder often has a next question. A lock that is free twice in a row is one that it has finished with.
    if (state === "free") {
      let descriptor: number | undefined;
      try {
        descriptor = fs.openSync(file, "wx");
        fs.writeSync(descriptor, `${process.pid} ${descriptor} ${os.hostname()}\n`);
        return descriptor;
      } catch (error) {
        // A full disk may have had room for the file, and none for the name in it.
        if (descriptor !== undefined) release(file, descriptor);
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") return undefined;
      }
    }
    state = stateOf(file);
    if (state === "abandoned" && !remove(file)) return undefined;
    sleep(state === "held" ? POLL_MS : 2 * POLL_MS);
  }
  return undefined;
}

export function withLock<Result>(file: string, work: () => Result): Result {
  const descriptor = acquire(file);
  try {
    return work();
  } finally {
    if (descriptor !== undefined) release(file, descriptor);
  }
}
