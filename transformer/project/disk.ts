// Single looks at the disk, none of which throws.
import fs from "node:fs";
import path from "node:path";
import { reachable } from "../collections.js";

/** File times are coarse: a file written this close to a reading may be written again and keep its time. */
const TIME_GRAIN_MS = 2500;

export function statOf(name: string): fs.Stats | undefined {
  try {
    return fs.statSync(name, { throwIfNoEntry: false });
  } catch {
    // A file stands where the path has a folder, or the folder is closed to us.
    return undefined;
  }
}

export function readBytes(name: string): Buffer | undefined {
  try {
    return fs.readFileSync(name);
  } catch {
    // It has gone, or is only in memory.
    return undefined;
  }
}

export const rawStampOf = ({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

/** Some file systems on Windows keep no time of change, and give that of the file's creation. */
export const lastChangeOf = ({ ctimeMs, mtimeMs }: fs.Stats): number =>
  mtimeMs > Date.now() + TIME_GRAIN_MS ? ctimeMs : Math.max(ctimeMs, mtimeMs);

/** Whether the file's times vouch for what was read at `readAt`. */
export const isSettled = (stats: fs.Stats, readAt = Date.now()): boolean =>
  readAt - lastChangeOf(stats) >= TIME_GRAIN_MS;

/** A value that changes with the file's text, or nothing if its times cannot vouch for what was read at `readAt`. */
export function stampOf(name: string, readAt = Date.now()): string | undefined {
  const stats = statOf(name);
  if (!stats) return "missing";
  return isSettled(stats, readAt) ? rawStampOf(stats) : undefined;
}

/** The names in a folder, sorted, with each link counted as what it leads to. */
export function entriesOf(folder: string): { files: string[]; directories: string[] } {
  const files: string[] = [];
  const directories: string[] = [];
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const target = entry.isSymbolicLink() ? statOf(path.join(folder, entry.name)) : entry;
      if (target?.isFile()) files.push(entry.name);
      else if (target?.isDirectory()) directories.push(entry.name);
    }
  } catch {
    // It is gone, or was never there.
  }
  return { files: files.sort(), directories: directories.sort() };
}

function subfoldersOf(folder: string): string[] {
  try {
    return fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith("."))
      .map(({ name }) => path.join(folder, name));
  } catch {
    // It is gone, or was never there.
    return [];
  }
}

/** A folder and those below it that a tsconfig's wildcards can reach. */
export const foldersUnder = (folder: string): string[] => [...reachable([folder], subfoldersOf)];
