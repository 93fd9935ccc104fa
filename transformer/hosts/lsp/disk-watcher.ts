import fs from "node:fs";
import path from "node:path";
import { withSlashes } from "../../file-names.js";

/**
 * Tells of each file that changes in some folders. The server does this itself, because not every editor can.
 * Unlike the command's watcher it never pauses, so its caller can trust that no other file has changed.
 */
export class DiskWatcher {
  private readonly watchers = new Map<string, fs.FSWatcher>();
  private hasWarned = false;

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly warn: (message: string) => void,
  ) {}

  /** Watches these folders from now on, and no others. Some may not exist. */
  watch(folders: Iterable<string>): void {
    const wanted = new Set([...folders].map(withSlashes));
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.stop(folder);
    for (const folder of wanted) if (!this.watchers.has(folder)) this.start(folder);
  }

  private start(folder: string): void {
    const notify = (name: string | null): void => {
      const file = name ? path.posix.join(folder, name) : folder;
      // A folder that is replaced needs a new watcher, and so does each below it. It may report that under its own name.
      const replaced = name === path.basename(folder) && !fs.existsSync(file) ? folder : file;
      if (this.watchers.has(replaced)) {
        for (const each of this.watchers.keys()) if (`${each}/`.startsWith(`${replaced}/`)) this.stop(each);
      }
      this.onChange(replaced);
    };
    try {
      const watcher = fs.watch(folder, (_, name) => notify(name));
      this.watchers.set(
        folder,
        watcher.on("error", () => notify(null)),
      );
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (this.hasWarned || code === "ENOENT" || code === "ENOTDIR") return;
      this.hasWarned = true;
      this.warn(`Cannot watch '${folder}', so only the editor's own changes there are followed: ${message}`);
    }
  }

  private stop(folder: string): void {
    this.watchers.get(folder)!.close();
    this.watchers.delete(folder);
  }
}
