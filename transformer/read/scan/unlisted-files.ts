// A scan sees only the files of the program. The disk tells whether a path was meant to find others.
import fs from "node:fs";
import type { Compiler } from "../../compiler/compiler.js";
import { type ScanPath, scanPath } from "../../scan-paths.js";

const SOURCE = /(?<!\.d)\.(?:[cm]?ts|tsx)$/;
const EXPORTS_CLASS = /^\s*export\s+(?:default\s+)?class\b/m;

/** A folder that cannot be read has no file that the compiler could have read. */
function entriesOf(compiler: Compiler, folder: string): fs.Dirent[] {
  compiler.noteLook?.("entries", folder);
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function isFolder(compiler: Compiler, name: string): boolean {
  compiler.noteLook?.("exists", name);
  try {
    return fs.statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/** The TypeScript files on the disk that a path names, in order. Links, packages and hidden folders are not entered. */
export function filesOnDisk(compiler: Compiler, written: string, from: string): { path: ScanPath; files: string[] } {
  const path = scanPath(written, from, (name) => isFolder(compiler, name));
  const files: string[] = [];
  const folders = [path.root];
  for (const folder of folders) {
    for (const entry of entriesOf(compiler, folder)) {
      const name = folder + entry.name;
      if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name)) folders.push(`${name}/`);
      else if (entry.isFile() && SOURCE.test(name) && path.matches(name)) files.push(name);
    }
  }
  return { path, files: files.sort() };
}

/** A guess from the text, since the compiler has not read the file. */
export function seemsToExportClass(compiler: Compiler, fileName: string): boolean {
  compiler.noteLook?.("readFile", fileName);
  try {
    return EXPORTS_CLASS.test(fs.readFileSync(fileName, "utf8"));
  } catch {
    return false;
  }
}
