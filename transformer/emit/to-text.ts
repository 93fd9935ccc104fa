// Applies edits to a file's text, for hosts that have no tree to transform. The result is still TypeScript.
import MagicString from "magic-string";
import type ts from "typescript";
import { checkEdits } from "./check-edits.js";
import { type Code, type DeclarationEdit, type Edit, textOfCode } from "./edits.js";
import { stringLiteral } from "./literals.js";

export interface EditedText {
  readonly text: string;
  /** A source map from `text` to the file, as JSON. */
  map(): string;
}

/** The line breaks that the language has and magic-string does not count. */
const RARE_LINE_BREAKS = /\r(?!\n)|[\u2028\u2029]/g;

function rewrite(file: ts.SourceFile, edits: readonly Edit[], change: (source: MagicString) => void): EditedText {
  checkEdits(file, edits);
  const changed = (text: string): MagicString => {
    const source = new MagicString(text);
    change(source);
    return source;
  };
  // A line feed that is inserted after a lone carriage return would make one line break of the two.
  const source = changed(file.text.replace(/\r(?!\n)/g, "\n"));
  function map(): string {
    const counted = file.text.replace(RARE_LINE_BREAKS, "\n");
    const mapped = counted === file.text ? source : changed(counted);
    const made = mapped.generateMap({ source: file.fileName, hires: "boundary" });
    return JSON.stringify({ ...made, sourcesContent: [file.text] });
  }
  return { text: source.toString(), map };
}

/** A field without its semicolon would run into the member after it, once a decorator no longer stands between. */
function terminateFields(source: MagicString, { members }: ts.ClassLikeDeclaration): void {
  for (const member of members) {
    if (source.original[member.end - 1] !== ";" && !(member as ts.MethodDeclaration).body)
      source.appendLeft(member.end, ";");
  }
}

function applyEdits(source: MagicString, file: ts.SourceFile, edits: readonly Edit[], keepsLines: boolean): void {
  // Arguments of an erased decorator that move into generated code, so that they keep their mappings.
  const erased = new Set<ts.Node>(edits.flatMap(({ kind, node }) => (kind === "erase" ? node : [])));
  const isErased = (node: ts.Node | undefined): boolean => !!node && (erased.has(node) || isErased(node.parent));
  const parts = edits.flatMap((edit) => ("code" in edit ? edit.code.filter((part) => typeof part !== "string") : []));
  const uses = new Map<ts.Node, number>();
  for (const part of parts) uses.set(part, (uses.get(part) ?? 0) + 1);
  const moved = new Set(parts.filter((part) => uses.get(part) === 1 && isErased(part)));

  function remove(start: number, end: number): void {
    if (!keepsLines) return void source.remove(start, end);
    for (const { index, 0: line } of file.text.slice(start, end).matchAll(/[^\r\n]+/g))
      source.remove(start + index, start + index + line.length);
  }

  function erase(node: ts.Node): void {
    let start = node.getStart(file);
    const skipMoved = (child: ts.Node): void => {
      if (!moved.has(child)) return child.forEachChild(skipMoved);
      remove(start, child.getStart(file));
      if (keepsLines) source.appendLeft(child.getStart(file), child.getText(file).replace(/[^\n]/g, ""));
      start = child.end;
    };
    if (moved.size) skipMoved(node);
    remove(start, node.end);
  }

  function insert(position: number, code: Code): void {
    let text = "";
    for (const part of code) {
      if (typeof part === "string") {
        text += keepsLines ? part.replace(/\n */g, " ") : part;
        continue;
      }
      if (!moved.has(part)) {
        text += part.getText(file);
        continue;
      }
      const start = part.getStart(file);
      source.prependRight(start, text).move(start, part.end, position);
      text = "";
    }
    source.appendRight(position, text);
  }

  function addArguments(call: ts.CallExpression, code: Code): void {
    const last = call.arguments.at(-1);
    insert(last?.end ?? call.end - 1, last ? [", ", ...code] : code);
  }

  function addParameter({ parameters }: ts.MethodDeclaration, text: string): void {
    const last = parameters.at(-1);
    if (last?.dotDotDotToken) source.appendLeft(last.getStart(file), `${text}, `);
    else source.appendLeft(last?.end ?? parameters.pos, last ? `, ${text}` : text);
  }

  function addImports(after: ts.Statement, code: Code): void {
    const text = `${file.text[after.end - 1] === ";" ? "" : ";"}\n${textOfCode(code)}`;
    source.appendLeft(after.end, keepsLines ? text.replaceAll("\n", " ") : text);
  }

  // Removing a range drops what was attached to it, so erasures go first.
  for (const edit of edits) if (edit.kind === "erase") erase(edit.node);
  for (const edit of edits) {
    const { node } = edit;
    if (edit.kind === "route") source.appendLeft(node.end, `[${stringLiteral(edit.property)}]`);
    else if (edit.kind === "rename") source.update(node.getStart(file), node.end, edit.name);
    else if (edit.kind === "add-arguments") addArguments(edit.node, edit.code);
    else if (edit.kind === "add-imports") addImports(file.statements[edit.after], edit.code);
    else if (edit.kind === "add-parameter") addParameter(edit.node, `${edit.name} = undefined`);
    else if (edit.kind === "add-members") {
      terminateFields(source, edit.node);
      insert(node.end - 1, ["\n", ...edit.code]);
    }
  }
}

/** The text to emit JavaScript from. */
export const applyToText = (file: ts.SourceFile, edits: readonly Edit[]): EditedText =>
  rewrite(file, edits, (source) => applyEdits(source, file, edits, false));

/** The same with the user's lines where they were, since not every tool reads a source map. Bun does not. */
export const applyKeepingLines = (file: ts.SourceFile, edits: readonly Edit[]): EditedText =>
  rewrite(file, edits, (source) => applyEdits(source, file, edits, true));

/** The text to emit declarations from: the user's own, with the metadata members. */
export const applyToDeclarationSource = (file: ts.SourceFile, edits: readonly DeclarationEdit[]): EditedText =>
  rewrite(file, edits, (source) => {
    for (const { kind, node, code } of edits) {
      const text = `\n${textOfCode(code)}`;
      if (kind === "add-statement") {
        source.append(text);
      } else {
        terminateFields(source, node);
        source.appendRight(node.end - 1, text);
      }
    }
  });
