// Searches in a file's text. A start after an edit repeats each of them, to tell whether the analysis would find
// something new. It cannot repeat any other use of `file.text`, so after one of those every edit costs an analysis.
import type ts from "typescript";

/** A file has this member while its reading is recorded. It notes the pattern, and gives the text. */
export const NOTE_SEARCH = Symbol("beanwire.search");

export interface SearchedFile extends ts.SourceFile {
  readonly [NOTE_SEARCH]?: (pattern: RegExp) => string;
}

const textToSearch = (file: SearchedFile, pattern: RegExp): string => file[NOTE_SEARCH]?.(pattern) ?? file.text;

export const everywhere = ({ source, flags }: Pick<RegExp, "source" | "flags">): RegExp =>
  new RegExp(source, `${flags.replace(/[gy]/g, "")}g`);

export const hasMatch = (file: ts.SourceFile, pattern: RegExp): boolean =>
  textToSearch(file, pattern).search(pattern) >= 0;

/** Where each match starts. */
export const matchesIn = (file: ts.SourceFile, pattern: RegExp): number[] =>
  Array.from(textToSearch(file, pattern).matchAll(everywhere(pattern)), ({ index }) => index);
