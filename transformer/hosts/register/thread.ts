// The module that `module.register` loads on its own thread.
import type { MessagePort } from "node:worker_threads";
import { createImportHooks } from "./import-hooks.js";
import { Loader } from "./loader.js";
import type { ImportHooks } from "./node-hooks.js";
import { Notices } from "./notices.js";

let hooks: ImportHooks;

export function initialize(port: MessagePort): void {
  hooks = createImportHooks(new Loader(new Notices(port)), "own thread");
}

export const resolve: ImportHooks["resolve"] = (...args) => hooks.resolve(...args);
export const load: ImportHooks["load"] = (...args) => hooks.load(...args);
