// The files that the paths of one configuration's `@Scan` select, and what is wrong with those paths.
import path from "node:path";
import type ts from "typescript";
import { placeOf } from "../../compiler/syntax.js";
import { describeList, didYouMean, quote } from "../../wording.js";
import type { Context } from "../context.js";
import { foldersOf, isExclusion, type ScanPath, scanPath } from "../../scan-paths.js";
import { filesOnDisk, seemsToExportClass } from "./unlisted-files.js";

/** A path with the argument that gives it. */
export interface WrittenPath {
  readonly text: string;
  readonly written: ts.Node;
}

export interface Selection {
  /** The files that each path adds, in order of name. */
  readonly files: ReadonlyMap<WrittenPath, readonly string[]>;
  readonly isExcluded: (fileName: string) => boolean;
  /** Some path is wrong, and has been reported. */
  readonly incomplete: boolean;
}

const INCLUDE_THEM = "Add them to its 'include'. Under ts-node, also turn on the option 'files'.";

/** `./domain/user.ts`, as the file `from` would write it. */
export function relativeTo(from: string, fileName: string): string {
  const relative = path.posix.relative(path.posix.dirname(from), fileName);
  return relative.startsWith("../") ? relative : `./${relative}`;
}

export const isInPackage = (fileName: string, from: string): boolean =>
  fileName.includes("/node_modules/") && relativeTo(from, fileName).includes("/node_modules/");

/** Results here hold names and no nodes, so that a watcher keeps them for as long as the same files exist. */
export class ProjectFiles {
  private readonly byName = this.context.compiler.memoize<void, Map<string, ts.SourceFile>>(
    () =>
      new Map(this.context.compiler.files().flatMap((file) => (file.isDeclarationFile ? [] : [[file.fileName, file]]))),
  );

  readonly names = this.context.compiler.memoize<void, ReadonlySet<string>>(
    () => new Set([...this.byName().keys()].sort()),
  );

  private readonly folders = this.context.compiler.memoize<void, Set<string>>(() => foldersOf(this.names()));

  /** By the file that has the path, and then by the path: the files on the disk that it names and the program lacks. */
  private readonly unlisted = this.context.compiler.memoize((from: string) =>
    this.context.compiler.memoize((text: string): string[] => {
      // The disk is no part of the program. Resting on the whole program has a watcher look again after each edit.
      const listed = this.byName();
      const { path, files } = filesOnDisk(this.context.compiler, text, from);
      return files.filter((name) => !listed.has(name) && (isExclusion(text) || !path.isTest(name)));
    }),
  );

  constructor(private readonly context: Context) {}

  named(fileName: string): ts.SourceFile | undefined {
    return this.byName().get(fileName);
  }

  /** `from` is the file that has the paths. */
  select(paths: readonly WrittenPath[], from: string): Selection {
    const compile = ({ text }: WrittenPath): ScanPath => scanPath(text, from, (folder) => this.folders().has(folder));
    const exclusions = paths.filter(({ text }) => isExclusion(text)).map(compile);
    const isExcluded = (fileName: string): boolean => exclusions.some((each) => each.matches(fileName));
    const files = new Map<WrittenPath, string[]>();
    let incomplete = false;
    for (const each of paths) {
      const { text, written } = each;
      const compiled = compile(each);
      const matched = [...this.names()].filter((name) => compiled.matches(name) && !isInPackage(name, from));
      const sources = matched.filter((name) => !compiled.isTest(name));
      const lines = this.objectionTo(text, from, isExclusion(text) ? matched : sources, matched);
      if (lines) {
        this.context.report({ rule: "invalid-component", place: placeOf(written), lines, subject: text });
        incomplete = true;
      } else if (!isExclusion(text)) {
        files.set(
          each,
          sources.filter((name) => !isExcluded(name)),
        );
        this.warnOfUnlisted(each, from, paths);
      }
    }
    return { files, isExcluded, incomplete };
  }

  private objectionTo(text: string, from: string, useful: string[], matched: string[]): string[] | undefined {
    const bare = text.replace(/^!/, "");
    if (!bare.trim()) return ["A path of @Scan is empty. Write '.' for the folder of this file."];
    if (path.posix.isAbsolute(bare) || path.win32.isAbsolute(bare) || bare.includes("\\"))
      return [
        `The path ${quote(text)} of @Scan would not work on another machine.`,
        "Write it relative to this file, with forward slashes.",
      ];
    if (useful.length) return undefined;
    const list = (names: string[]): string => describeList(names, (name) => relativeTo(from, name));
    const unlisted = this.unlisted(from)(text);
    if (unlisted.length) {
      if (isExclusion(text)) return undefined;
      return [
        `The path ${quote(text)} of @Scan matches only files that the tsconfig leaves out: ${list(unlisted)}.`,
        INCLUDE_THEM,
      ];
    }
    if (matched.length)
      return [
        `The path ${quote(text)} of @Scan matches only test files, which a scan skips: ${list(matched)}.`,
        "List their classes in @Components.",
      ];
    const choices = [...this.folders(), ...this.names()].map((name) => relativeTo(from, name));
    return [
      `The path ${quote(text)} of @Scan matches no source file.`,
      didYouMean(relativeTo(from, path.posix.join(from, "..", bare)), choices) ??
        (bare.startsWith(".")
          ? "Correct it or remove it. It is relative to this file."
          : "A path is relative to this file, and cannot be an alias or a package. For those, pass a module namespace."),
    ];
  }

  /** Their classes would be missing from collections without a word. */
  private warnOfUnlisted({ text, written }: WrittenPath, from: string, paths: readonly WrittenPath[]): void {
    const unlisted = this.unlisted(from);
    const excluded = new Set(paths.flatMap((each) => (isExclusion(each.text) ? unlisted(each.text) : [])));
    const missed = unlisted(text).filter(
      (name) => !excluded.has(name) && seemsToExportClass(this.context.compiler, name),
    );
    if (!missed.length) return;
    const lines = [
      `The path ${quote(text)} of @Scan also matches files that the tsconfig leaves out, so their classes are not offered: ${describeList(missed, (name) => relativeTo(from, name))}.`,
      `${INCLUDE_THEM} If they are not meant, add a path such as ${quote(`!${relativeTo(from, missed[0])}`)}.`,
    ];
    this.context.report({ rule: "doubtful-component", place: placeOf(written), lines, subject: text });
  }
}
