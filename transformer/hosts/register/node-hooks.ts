// Which of Node's two ways to hook `import` this release can be trusted with.
import fs from "node:fs";
import Module, { createRequire, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import type { Format } from "./sources.js";

export interface Loaded {
  format: Format;
  source: string;
  shortCircuit: true;
}

export interface ImportHooks {
  resolve<Context extends { parentURL?: string; conditions?: Iterable<string> }, Result>(
    specifier: string,
    context: Context,
    next: (specifier: string, context: Context) => Result,
  ): Result | { url: string; shortCircuit: true };
  load<Context, Result>(
    url: string,
    context: Context,
    next: (url: string, context: Context) => Result,
  ): Result | Loaded;
}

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

const isRequire = (context: unknown): boolean =>
  [...((context as { conditions?: Iterable<string> }).conditions ?? [])].includes("require");

/** They find and read ES modules as Node would with no hook. */
const PLAIN_HOOKS: ImportHooks = {
  resolve(specifier, context, next) {
    if (isRequire(context)) return next(specifier, context);
    const url = isBuiltin(specifier)
      ? specifier.replace(/^(?!node:)/, "node:")
      : pathToFileURL(createRequire(context.parentURL!).resolve(specifier)).href;
    return { url, shortCircuit: true };
  },
  load(url, context, next) {
    if (isRequire(context) || !url.startsWith("file:")) return next(url, context);
    return { format: "module", source: fs.readFileSync(new URL(url), "utf8"), shortCircuit: true };
  },
};

/**
 * For work that may `require` TypeScript 7, which has only ES modules. From Node 22.15 on, their imports would pass
 * through all hooks. OpenTelemetry's breaks their circular imports, and on the hooks' own thread Node itself fails.
 */
export const withoutHooks = <Result>(work: () => Result): Result => withHooks(PLAIN_HOOKS, work);
