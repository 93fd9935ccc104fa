import fs from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { isInstalled, realPathOf } from "../../file-names.js";

/** An editor or a checkout changes several files in a row. */
const SETTLE_MS = 30;
/** For folders that the system refuses to watch. */
const POLL_MS = 1000;

export interface Watched {
  /** Some may not exist yet. */
  folders(): Iterable<string>;
  /** Whether an event is worth no look. `isWrite` says that the file was there before, and still is. */
  ignores(fileName: string, isWrite: boolean): boolean;
  /** Finds out what differs and acts on it. Tells whether anything did. */
  look(): boolean | Promise<boolean>;
}

/** Where the links among the files lead. A write to such a file is no event in the folder that holds the link. */
export const linkTargetsOf = (files: Iterable<string>): string[] =>
  [...files].flatMap((file) => (!isInstalled(file) && realPathOf(file) !== file ? realPathOf(file) : []));

function nearestExisting(folder: string): string {
  while (!fs.existsSync(folder) && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}

/** Gives the function that stops watching. */
function watchFolders(folders: Iterable<string>, watched: Watched, notify: () => void): () => void {
  const watchers: fs.FSWatcher[] = [];
  let poll: NodeJS.Timeout | undefined;
  for (const folder of new Set([...folders].map(nearestExisting))) {
    try {
      const watcher = fs.watch(folder, (event, name) => {
        if (!name || !watched.ignores(path.join(folder, name), event === "change")) notify();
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

/** Looks once at the start, and after each event. Events only prompt a look: the projects tell what differs. */
export class FolderWatcher {
  private isEnded = false;
  private notify = (): void => {};

  constructor(private readonly watched: Watched) {}

  /** Resolves after `end`. */
  async run(): Promise<void> {
    while (!this.isEnded) {
      // Watching starts before each look, and afresh, since a folder may have been replaced. So no change falls between.
      const notified = new Promise<void>((resolve) => (this.notify = resolve));
      const folders = new Set(this.watched.folders());
      const stop = watchFolders(folders, this.watched, this.notify);
      try {
        if (await this.watched.look()) continue;
        // A look that finds no change may still find a folder.
        if (!this.isEnded && [...this.watched.folders()].some((folder) => !folders.has(folder))) continue;
        await notified;
        await delay(SETTLE_MS);
      } finally {
        stop();
      }
    }
  }

  /** For when there are more folders to watch. */
  lookAgain(): void {
    this.notify();
  }

  end(): void {
    this.isEnded = true;
    this.notify();
  }
}
