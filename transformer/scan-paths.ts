// Which files the paths of `@Scan` name. It knows only file names, which are absolute and have forward slashes.
import { createRequire } from "node:module";
import path from "node:path";
import type Picomatch from "picomatch";

const SOURCE_EXTENSION = /\.([cm]?)[jt]sx?$/;
const TEST_NAME = /[._](?:\w+-)?(?:test|spec)\.[cm]?[jt]sx?$/;
const TEST_FOLDER = /(?:^|\/)(?:tests?|__tests__|__mocks__)\//;

/** One path, without its `!`. */
export interface ScanPath {
  /** A folder that has all its files, with a slash at the end. */
  readonly root: string;
  matches(fileName: string): boolean;
  /** A test folder counts only if the path does not name it. */
  isTest(fileName: string): boolean;
}

export const isExclusion = (written: string): boolean => written.startsWith("!");

export const isTestName = (fileName: string): boolean => TEST_NAME.test(fileName);

/** Most programs have no scan, and need not load this package. */
const picomatch = (): typeof Picomatch => createRequire(__filename)("picomatch") as typeof Picomatch;

/** A file may be named as it is, or as an import would name it. */
const spellingsOf = (name: string): string[] => [
  name,
  name.replace(SOURCE_EXTENSION, ".$1js"),
  name.replace(SOURCE_EXTENSION, ""),
];

/** The folders that hold the files, at any depth, each with a slash at the end. */
export function foldersOf(fileNames: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const name of fileNames) {
    for (let end = name.lastIndexOf("/"); end >= 0; end = end ? name.lastIndexOf("/", end - 1) : -1) {
      const folder = name.slice(0, end + 1);
      if (folders.has(folder)) break;
      folders.add(folder);
    }
  }
  return folders;
}

/**
 * Reads a path that is written in the file `from`. What `isFolder` knows is taken as it stands,
 * so that a folder such as `[id]` or `(admin)` is no glob.
 */
export function scanPath(written: string, from: string, isFolder: (folder: string) => boolean): ScanPath {
  const segments = path.posix.normalize(written.replace(/^!/, "")).split("/");
  let base = from.slice(0, from.lastIndexOf("/") + 1);
  for (; segments.length; segments.shift()) {
    const next = path.posix.join(base, segments[0], "/");
    // A last word may name both a folder and a file.
    const isLastWord = segments.length === 1 && !/^\.{0,2}$/.test(segments[0]);
    if (isLastWord || !isFolder(next)) break;
    base = next;
  }
  const rest = segments.join("/");
  const asFolder = rest.replace(/\/$/, "");
  // As in a tsconfig, a last part without a wildcard may be a folder.
  const globs = rest.endsWith("/") ? [`${asFolder}/**/*`] : /[*?][^/]*$/.test(rest) ? [rest] : [rest, `${rest}/**/*`];
  const isMatch = rest ? picomatch()(globs, { dot: true, nonegate: true }) : () => true;
  const named = rest && isFolder(`${base}${asFolder}/`) ? `${base}${asFolder}/` : undefined;
  const namesTests = TEST_FOLDER.test(`${rest}/`);
  return {
    root: named ?? base,
    matches(fileName) {
      if (!fileName.startsWith(base)) return false;
      if (named && fileName.startsWith(named)) return true;
      return spellingsOf(fileName.slice(base.length)).some((name) => name === rest || (!named && isMatch(name)));
    },
    isTest: (fileName) => isTestName(fileName) || (!namesTests && TEST_FOLDER.test(fileName.slice(base.length))),
  };
}
