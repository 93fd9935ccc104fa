import { EOL } from "node:os";
import { SetupError } from "../../project/setup-error.js";
import { FolderWatcher } from "./folder-watcher.js";
import { foundErrors, printProblems, watchStatus } from "./report.js";
import type { Solution } from "./solution.js";

const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

/** Builds, and builds again after each change. It never ends. */
export function watch(solution: Solution, { pretty, clears }: { pretty: boolean; clears: boolean }): Promise<void> {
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
    // The same failure would come again at once.
    return !failure || failure !== before;
  }

  return new FolderWatcher({
    folders: () => solution.folders(),
    ignores: (fileName) => solution.hasWritten(fileName),
    look: step,
  }).run();
}
