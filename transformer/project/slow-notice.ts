import path from "node:path";
import tty from "node:tty";
import { writeError } from "./blocking.js";

const SLOW_MS = 1000;

/** Tells a user at a terminal why nothing happens. The compiler holds the thread, so no timer can do that. */
export class SlowNotice {
  private dueAt: number | undefined;
  private hasStarted = false;

  constructor(private readonly configPath: string) {}

  /** Only the first compiler counts: a watcher has its own messages. */
  start(): void {
    if (!this.hasStarted && tty.isatty(2)) this.dueAt = Date.now() + SLOW_MS;
    this.hasStarted = true;
  }

  stop(): void {
    this.dueAt = undefined;
  }

  /** To be called whenever the work passes through our code. */
  readonly check = (): void => {
    if (this.dueAt === undefined || Date.now() < this.dueAt) return;
    this.stop();
    writeError(
      `beanwire: Reading the types of ${path.relative(process.cwd(), this.configPath)}. This takes a moment.\n`,
    );
  };
}
