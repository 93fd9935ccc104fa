import fs from "node:fs";
import path from "node:path";
import { reachable } from "../collections.js";

/** The absolute path as the compilers spell it. */
export const withSlashes = (fileName: string): string => path.resolve(fileName).replaceAll(path.sep, "/");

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
