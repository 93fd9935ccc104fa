import fs from "node:fs";
import path from "node:path";
import { reachable } from "./collections.js";

/** The absolute path as the compilers spell it. */
export const withSlashes = (fileName: string): string => path.resolve(fileName).replaceAll(path.sep, "/");

/** Judged as the compilers do: by whether this file is found with the case of its name swapped. */
const IGNORES_CASE =
  process.platform === "win32" ||
  fs.existsSync(__filename.replace(/[a-z]/gi, (each) => (each < "a" ? each.toLowerCase() : each.toUpperCase())));

/** The same for all spellings of one file's path. */
export const fileKey = (fileName: string): string =>
  IGNORES_CASE ? withSlashes(fileName).toLowerCase() : withSlashes(fileName);

export const isSameFile = (a: string, b: string): boolean => fileKey(a) === fileKey(b);

/** Where the links in a path lead. A path that leads nowhere stays as it is. */
export function realPathOf(name: string): string {
  try {
    // The native one is far quicker, but on Windows it also respells paths that have no link.
    return fs.realpathSync.native(name) === name ? name : fs.realpathSync(name);
  } catch {
    return name;
  }
}

export const isDeclaration = (fileName: string): boolean => /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName);

/** Whether the compiler makes JavaScript of such a file. */
export const emitsCode = (fileName: string): boolean => !isDeclaration(fileName) && !fileName.endsWith(".json");

export const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)$/;

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** Whether this is the user's own TypeScript, with code in it. */
export const isSource = (file: string): boolean =>
  path.isAbsolute(file) && TYPESCRIPT_FILE.test(file) && !/\.d\.[cm]?ts$/.test(file) && !isInstalled(file);

export const withAncestors = (folders: Iterable<string>): Set<string> =>
  reachable(folders, (each) => [path.dirname(each)]);

/** The folders that hold a file, nearest first. */
export const foldersAbove = (file: string): string[] => [...withAncestors([path.dirname(file)])];

export const isPackageRoot = (folder: string): boolean => fs.existsSync(path.join(folder, "package.json"));

/** The `node_modules` folders that a file's imports can reach. In a workspace, some lie above its package. */
export const packageStoresAbove = (file: string): string[] =>
  foldersAbove(file)
    .map((folder) => path.join(folder, "node_modules"))
    .filter((store) => fs.existsSync(store));
