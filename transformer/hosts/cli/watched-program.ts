// Loaded into a program under `beanwire run --watch`. Node reports each module that it loads to the parent process.
// A process that the program forks must not do so too: the program would take those reports for that process's messages.
import { ChildProcess } from "node:child_process";

const prototype = ChildProcess.prototype as unknown as { spawn(options: { envPairs?: string[] }): unknown };
const { spawn } = prototype;

prototype.spawn = function (options) {
  const envPairs = options.envPairs?.filter((pair) => !pair.startsWith("WATCH_REPORT_DEPENDENCIES="));
  return spawn.call(this, { ...options, envPairs });
};
