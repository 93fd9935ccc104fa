// An edit at a wrong position would give corrupt JavaScript and no error, so each is checked against the text first.
import type ts from "typescript";
import type { Edit } from "./edits.js";

/** How the text of an edit's node starts or ends, for the kinds that have a sure mark. */
const MARKS: { readonly [Kind in Edit["kind"]]?: (text: string) => boolean } = {
  erase: (text) => text.startsWith("@"),
  rename: (text) => text.startsWith("#"),
  route: (text) => text === "this" || text === "super",
  "add-arguments": (text) => text.endsWith(")"),
  "add-members": (text) => text.endsWith("}"),
};

const NAME = /^[#$_\p{ID_Start}][$\p{ID_Continue}]*$/u;
/** The compiler has decoded an escape, or evaluated a number. */
const IS_RESPELT = /\\|^[\d.]/;
const IS_QUOTED = /^["'`}]/;

const textOf = (node: ts.Node, file: ts.SourceFile): string => file.text.slice(node.getStart(file), node.end);

function firstName(node: ts.Node): ts.Identifier | undefined {
  // From left to right and without recursion: an expression may be thousands of operators deep.
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const children: ts.Node[] = [];
    next.forEachChild((child) => void children.push(child));
    if (!children.length && NAME.test((next as ts.Identifier).text ?? "")) return next as ts.Identifier;
    for (const child of children.reverse()) pending.push(child);
  }
  return undefined;
}

function standsIn(file: ts.SourceFile, node: ts.Node): boolean {
  const name = firstName(node);
  if (!name) return true;
  const written = textOf(name, file);
  return written === name.text || IS_RESPELT.test(written) || (IS_QUOTED.test(written) && written.includes(name.text));
}

function fits(file: ts.SourceFile, edit: Edit): boolean {
  const { node } = edit;
  if (node.getSourceFile() !== file || MARKS[edit.kind]?.(textOf(node, file)) === false) return false;
  const parts = "code" in edit ? edit.code.filter((part) => typeof part !== "string") : [];
  return standsIn(file, node) && parts.every((part) => standsIn(part.getSourceFile(), part));
}

/** Throws unless each edit finds in this very file the text that it was made for. */
export function checkEdits(file: ts.SourceFile, edits: readonly Edit[]): void {
  if (file.end === file.text.length && edits.every((edit) => fits(file, edit))) return;
  throw new Error(
    `Cannot wire '${file.fileName}': its text is not what the compiler analysed, so the result would be corrupt. ` +
      `Save the file as UTF-8, and let beanwire run before any tool that rewrites it.`,
  );
}
