import fs from "node:fs";
import { EOL } from "node:os";
import path from "node:path";
import { digestOf } from "../../project/cache/digest.js";
import { withAncestors } from "../../file-names.js";
import type { Problem, Project } from "../../project/project.js";

function readIfAny(name: string): string | undefined {
  try {
    return fs.readFileSync(name, "utf8");
  } catch {
    return undefined;
  }
}

/** A digest of each file's text, by its path. */
export type Digests = Readonly<Record<string, string>>;

export const digestsOf = (files: ReadonlyMap<string, string>): Digests =>
  Object.fromEntries([...files].map(([name, text]) => [name, digestOf(text)]));

/** It reads the files: another tool may have deleted one, or written its own output there. */
export function isOnDisk(digests: Digests): boolean {
  return Object.entries(digests).every(([name, digest]) => {
    const text = readIfAny(name);
    return text !== undefined && digestOf(text) === digest;
  });
}

/** If it had to make the folder, it gives the function that undoes that, unless something has been put there. */
export function makeFolder(folder: string): (() => void) | undefined {
  let outermost: string | undefined;
  // A failure shows when a file is written.
  attempt(folder, () => (outermost = fs.mkdirSync(folder, { recursive: true })));
  if (outermost === undefined) return undefined;
  // On Windows, Node gives the folder in its long form, which starts with two backslashes and a question mark.
  const { length } = path.toNamespacedPath(outermost);
  const made = [...withAncestors([path.resolve(folder)])].filter(
    (each) => path.toNamespacedPath(each).length >= length,
  );
  return () => made.forEach((each) => attempt(each, () => fs.rmdirSync(each)));
}

/** Gives the problem, if the work on a file fails. */
function attempt(name: string, work: () => void): Problem[] {
  try {
    work();
    return [];
  } catch (error) {
    const text = `error TS5033: Could not write file '${name}': ${(error as Error).message}.${EOL}`;
    return [{ code: 5033, isError: true, fileName: undefined, start: 0, line: 0, print: () => text }];
  }
}

/** What one project has written in this process. */
export class OutputFiles {
  private written: ReadonlySet<string> = new Set();

  has(name: string): boolean {
    return this.written.has(name);
  }

  write(files: ReadonlyMap<string, string>, project: Project): Problem[] {
    const folders = new Set<string>();
    return this.update([...files.keys()], project, (name, mayStay) => {
      const text = files.get(name)!;
      if (mayStay && readIfAny(name) === text) return;
      const folder = path.dirname(name);
      if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
      folders.add(folder);
      fs.writeFileSync(name, text);
    });
  }

  /** For files whose text is right already. Where tsc would write one again, `make` and the like see it as written. */
  keep(names: readonly string[], project: Project): Problem[] {
    const now = new Date();
    return this.update(names, project, (name, mayStay) => {
      if (mayStay) return;
      try {
        fs.utimesSync(name, now, now);
      } catch {
        // Only a file's owner may set its times.
        fs.writeFileSync(name, fs.readFileSync(name));
      }
    });
  }

  /**
   * Removes what was written for a source that is gone, and tsc's own record of an incremental build: that describes
   * other output than ours, and would make the next tsc skip files. `mayStay` says that a file which is right is left alone.
   */
  private update(names: readonly string[], project: Project, put: (name: string, mayStay: boolean) => void): Problem[] {
    const { buildInfo, incremental, composite } = project.options();
    const before = this.written;
    this.written = new Set(names);
    const gone = [...before].filter((name) => !this.written.has(name));
    const inputs = new Set(gone.length ? project.inputs() : []);
    const outdated = [...gone, ...(buildInfo && names.length ? [path.resolve(buildInfo)] : [])];
    return [
      ...outdated.flatMap((name) => (inputs.has(name) ? [] : attempt(name, () => fs.rmSync(name, { force: true })))),
      ...names.flatMap((name) => attempt(name, () => put(name, !!(incremental || composite) || before.has(name)))),
    ];
  }
}
