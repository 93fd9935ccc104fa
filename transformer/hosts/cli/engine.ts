import v8 from "node:v8";

/** Nine times its default. */
const WORK_BEFORE_OPTIMISING = 600_000;

/**
 * A build runs much code briefly. Node 20 optimises such code too early to profit, on a core that TypeScript 7's
 * process needs. Later versions have no such setting. Call it only in a process that runs none of the user's code.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.") && !process.versions.bun)
    v8.setFlagsFromString(`--interrupt-budget=${WORK_BEFORE_OPTIMISING}`);
}
