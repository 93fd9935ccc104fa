import type { Range } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { getOrMake } from "../../collections.js";
import type { Place } from "../../diagnostics.js";

const documents = new WeakMap<Place["file"], TextDocument>();

/** A file's lines as the protocol counts them. TypeScript also ends a line at U+2028 and U+2029. */
export const linesOf = (file: Place["file"]): TextDocument =>
  getOrMake(documents, file, ({ text }) => TextDocument.create("", "", 0, text));

export function rangeOf({ file, start, length }: Place): Range {
  const lines = linesOf(file);
  return { start: lines.positionAt(start), end: lines.positionAt(start + length) };
}
