// The module that `module.register` loads on its own thread.
import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { createImportHooks, type ImportHooks } from "./import-hooks.js";
import { Loader } from "./loader.js";
import { withHooks } from "./node-hooks.js";
import { Notices } from "./notices.js";

const isRequire = (context: unknown): boolean =>
  [...((context as { conditions?: Iterable<string> }).conditions ?? [])].includes("require");

/**
 * We `require` TypeScript 7, which has only ES modules. From Node 22.15 on, this thread would hand their imports to its
 * asynchronous hooks, and fail. These hooks answer in their place.
 */
const COMPILER_HOOKS: ImportHooks = {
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

let hooks: ImportHooks;

export function initialize(port: MessagePort): void {
  hooks = createImportHooks(new Loader(new Notices(port)), "own thread");
}

export const resolve: ImportHooks["resolve"] = (...args) => withHooks(COMPILER_HOOKS, () => hooks.resolve(...args));
export const load: ImportHooks["load"] = (...args) => withHooks(COMPILER_HOOKS, () => hooks.load(...args));
