import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { writeFiles } from "./workspace.js";

const PATIENCE = 90_000;

/** Starts a Node script in watch mode. `end` matches what it prints last in each build. */
export function startWatcher(
  args: string[],
  directory: string,
  end: RegExp,
  env: NodeJS.ProcessEnv = {},
  command = process.execPath,
) {
  const child = spawn(command, args, { cwd: directory, env: { ...process.env, NODE_OPTIONS: "", ...env } });
  const closed = once(child, "close");
  let pending = "";
  let onOutput = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      pending += text;
      onOutput();
    });
  }

  /** Writes the files, and waits for a build whose output passes `check`. A watcher may build twice for one change. */
  function expectBuild(files: Record<string, unknown>, check: (output: string) => void) {
    writeFiles(directory, files);
    let failure: unknown;
    // A write just after a build can be missed: `-b` reports before it watches, and compares coarse timestamps.
    const nudge = setInterval(() => {
      if (/\w/.test(pending)) return;
      for (const name of Object.keys(files)) fs.utimesSync(path.join(directory, name), new Date(), new Date());
    }, 5000);
    let timer: NodeJS.Timeout;
    return new Promise<void>((resolve, reject) => {
      const giveUp = () => reject(failure ?? new Error(`The watcher finished no build. It printed:\n${pending}`));
      timer = setTimeout(giveUp, PATIENCE);
      void closed.then(giveUp);
      onOutput = () => {
        for (let match; (match = end.exec(pending));) {
          const output = pending.slice(0, match.index + match[0].length);
          pending = pending.slice(output.length);
          try {
            check(output);
            return resolve();
          } catch (error) {
            failure = error;
          }
        }
      };
      onOutput();
    }).finally(() => {
      onOutput = () => {};
      clearInterval(nudge);
      clearTimeout(timer);
    });
  }

  async function stop() {
    child.kill();
    await closed;
  }
  return { expectBuild, stop };
}
