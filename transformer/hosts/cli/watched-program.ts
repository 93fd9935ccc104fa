// Loaded into a program under `beanwire run --watch`. Node reports each module that it loads to the parent process.
// The program must not take such reports from a forked process or a worker for messages of their own.
import { ChildProcess } from "node:child_process";
import path from "node:path";
import { Worker } from "node:worker_threads";

const prototype = ChildProcess.prototype as unknown as { spawn(options: { envPairs?: string[] }): unknown };
const { spawn } = prototype;

prototype.spawn = function (options) {
  const envPairs = options.envPairs?.filter((pair) => !pair.startsWith("WATCH_REPORT_DEPENDENCIES="));
  return spawn.call(this, { ...options, envPairs });
};

const isReport = (message: unknown): boolean =>
  ["watch:import", "watch:require"].some((key) => Array.isArray(Object(message)[key]));

// Node has passed a worker's report on to the watcher by the time that it emits it.
const { emit } = Worker.prototype as NodeJS.EventEmitter;
Worker.prototype.emit = function (this: Worker, event: string | symbol, ...args: unknown[]) {
  return !(event === "message" && isReport(args[0])) && emit.call(this, event, ...args);
};

/** The files that could have been the module which an error says is missing. */
function missingFilesOf(error: unknown): string[] {
  const { code, url, message, requireStack } = Object(error) as Record<string, unknown>;
  if (code === "ERR_MODULE_NOT_FOUND" && typeof url === "string") return [url];
  if (code !== "MODULE_NOT_FOUND" || !Array.isArray(requireStack) || !requireStack.length) return [];
  const request = /^Cannot find module '(.*)'$/m.exec(String(message))?.[1] ?? "";
  if (!request.startsWith(".") && !path.isAbsolute(request)) return [];
  const name = path.resolve(requireStack[0] as string, "..", request);
  return [name, `${name}.js`, `${name}.json`, path.join(name, "index.js")];
}

// Node does not report a file that it failed to find, though the program should start again once that is there.
process.on("uncaughtExceptionMonitor", (error) => {
  if (process.env.WATCH_REPORT_DEPENDENCIES && process.connected)
    process.send?.({ "watch:import": missingFilesOf(error) });
});
