import { type BeanError, failureIn } from "../api/errors.js";
import type { Definition } from "../registry/definition.js";
import type { Events } from "./events.js";
import type { TimeLimit } from "./time-limit.js";

const STEP_NAMES = { started: "Its start hook", stopped: "Its stop hook", destroyed: "Its destroyer" };

/** Runs hooks and destroyers under the container's `timeout`, and tells its `onEvent` how they ended. */
export class Supervision {
  constructor(
    private readonly events: Events | undefined,
    private readonly timeLimit: TimeLimit | undefined,
  ) {}

  /** `onTimeout` gives the error to reject with, and is handed the work that goes on regardless. */
  async run(
    definition: Definition,
    event: keyof typeof STEP_NAMES,
    step: () => unknown,
    onTimeout = (timeout: BeanError, _work: unknown): BeanError => failureIn([definition], timeout),
  ): Promise<void> {
    const report = this.events?.begin(definition);
    try {
      const work = step();
      await (this.timeLimit?.race(work, STEP_NAMES[event], (timeout) => onTimeout(timeout, work)) ?? work);
    } catch (error) {
      report?.("failed", error);
      throw error;
    }
    report?.(event);
  }
}
