// Which of Node's two ways to hook `import` this release can be trusted with.
import Module from "node:module";
import type { ImportHooks } from "./import-hooks.js";

/** From Node 22.15 on. These hooks run on the thread that imports, and also serve the imports of a required ES module. */
export const { registerHooks } = Module as { registerHooks?(hooks: ImportHooks): { deregister(): void } };

/** By major version, the minor version and the patch that mended `registerHooks`. */
const MENDED_IN: Readonly<Record<number, readonly [number, number]>> = {
  22: [22, 3],
  23: [Infinity, 0],
  24: [11, 1],
  25: [1, 0],
};

/**
 * In earlier releases, any such hook leaves imported CommonJS with a reduced `require`, and makes the hooks of
 * `module.register` fail.
 */
export function hasSoundHooks(version = process.versions.node): boolean {
  const [major, minor, patch] = version.split(".").map(Number);
  const [leastMinor, leastPatch] = MENDED_IN[major] ?? [0, 0];
  return major >= 22 && (minor > leastMinor || (minor === leastMinor && patch >= leastPatch));
}

/** Runs `work` with the hooks in place, if this release can do that. */
export function withHooks<Result>(hooks: ImportHooks, work: () => Result): Result {
  const registered = registerHooks?.(hooks);
  try {
    return work();
  } finally {
    registered?.deregister();
  }
}
