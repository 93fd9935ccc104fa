import fs from "node:fs";
import { EOL } from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { SetupError } from "../../project/setup-error.js";
import { foundErrors, printProblems, watchStatus } from "./report.js";
import type { Solution } from "./solution.js";

/** An editor or a checkout changes several files in a row. */
const SETTLE_MS = 50;
/** For folders that the system refuses to watch. */
const POLL_MS = 1000;
const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

function nearestExisting(folder: string): string {
  while (!fs.existsSync(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}

/** Gives the function that stops watching. */
function watchFolders(solution: Solution, notify: () => void): () => void {
  const watchers: fs.FSWatcher[] = [];
  let poll: NodeJS.Timeout | undefined;
  for (const folder of new Set(solution.folders().map(nearestExisting))) {
    try {
      const watcher = fs.watch(folder, (_, name) => {
        if (!name || !solution.hasWritten(path.join(folder, name))) notify();
      });
      watchers.push(watcher.on("error", notify));
    } catch {
      poll ??= setTimeout(notify, POLL_MS);
    }
  }
  return () => {
    clearTimeout(poll);
    for (const watcher of watchers) watcher.close();
  };
}

/** Builds, and builds again after each change. Events only prompt a look: the projects tell what differs. */
export async function watch(
  solution: Solution,
  { pretty, clears }: { pretty: boolean; clears: boolean },
): Promise<never> {
  const write = (text: string): void => void process.stdout.write(text);
  let opening = "Starting compilation in watch mode...";
  let failure: string | undefined;

  /** Tells whether there was anything to do. */
  function step(): boolean {
    let isAnnounced = false;
    const announce = (): void => {
      if (!isAnnounced) write((clears ? CLEAR_SCREEN : "") + watchStatus(opening, pretty));
      isAnnounced = true;
      opening = "File change detected. Starting incremental compilation...";
    };
    const before = failure;
    try {
      solution.update(announce);
      failure = undefined;
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      failure = `beanwire: ${error.message}${EOL}`;
    }
    if (failure !== before) announce();
    if (!isAnnounced) return false;
    const problems = failure ? [] : solution.outcome().problems;
    const errors = failure ? 1 : problems.filter(({ isError }) => isError).length;
    const closing = watchStatus(`${foundErrors(errors)}. Watching for file changes.`, pretty);
    write((failure ?? printProblems(problems, pretty)) + (pretty ? "" : EOL) + closing);
    return true;
  }

  for (;;) {
    // Watching starts before each look, and afresh, since a folder may have been replaced. So no change falls between.
    let stop!: () => void;
    const changed = new Promise<void>((resolve) => (stop = watchFolders(solution, resolve)));
    if (!step()) {
      await changed;
      await delay(SETTLE_MS);
    }
    stop();
  }
}
