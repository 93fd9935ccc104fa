// node --import beanwire/register src/main.ts
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import { createImportHooks, type ImportHooks } from "./import-hooks.js";
import { Loader } from "./loader.js";
import { Notices } from "./notices.js";
import { installRequireHooks } from "./require-hooks.js";

const { registerHooks } = Module as { registerHooks?(hooks: ImportHooks): void };
const channel = registerHooks ? undefined : new MessageChannel();
const loader = new Loader(new Notices(channel?.port1));

process.setSourceMapsEnabled(true);
installRequireHooks(loader, !!registerHooks);
if (registerHooks) {
  registerHooks(createImportHooks(loader));
} else if (isMainThread || parentPort) {
  // Not on the hooks' own thread, where `--require` runs this file too.
  const { port2 } = channel!;
  Module.register("./thread.js", pathToFileURL(__filename), { data: port2, transferList: [port2] });
}
