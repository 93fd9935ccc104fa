// Loaded into a program under `beanwire run --watch`. Node reports each module that it loads to the parent process.
// A process that the program forks must not do so too: the program would take those reports for that process's messages.
import { ChildProcess } from "node:child_process";
import path from "node:path";

const prototype = ChildProcess.prototype as unknown as { spawn(options: { envPairs?: string[] }): unknown };
const { spawn } = prototype;

prototype.spawn = function (options) {
  const envPairs = options.envPairs?.filter((pair) => !pair.startsWith("WATCH_REPORT_DEPENDENCIES="));
  return spawn.call(this, { ...options, envPairs });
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
