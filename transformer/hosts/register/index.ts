// node --import beanwire/register src/main.ts
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread, MessageChannel, parentPort } from "node:worker_threads";
import { createImportHooks } from "./import-hooks.js";
import { Loader } from "./loader.js";
import { hasSoundHooks, registerHooks, withHooks } from "./node-hooks.js";
import { Notices } from "./notices.js";
import { installRequireHooks } from "./require-hooks.js";

const channel = hasSoundHooks() ? undefined : new MessageChannel();
const loader = new Loader(new Notices(channel?.port1));
const hooks = createImportHooks(loader, "same thread");

process.setSourceMapsEnabled(true);
if (!channel) {
  installRequireHooks(loader, (load) => load());
  registerHooks!(hooks);
} else {
  installRequireHooks(loader, registerHooks && ((load) => withHooks(hooks, load)));
  // Not on the hooks' own thread, where `--require` runs this file too.
  if (isMainThread || parentPort)
    Module.register("./thread.js", pathToFileURL(__filename), { data: channel.port2, transferList: [channel.port2] });
}
