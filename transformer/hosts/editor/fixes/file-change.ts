import type ts from "typescript";
import type { Syntax } from "../../../compiler/syntax.js";
import type { CompilerView } from "../../../compiler/view.js";

/** The program that fixes are written for. */
export interface FixContext {
  readonly view: CompilerView;
  readonly syntax: Syntax;
}

/** The last line break in some white space, with the indentation after it. */
const lineBreakIn = (gap: string): string | undefined => gap.match(/\r?\n[ \t]*/g)?.at(-1);

export const importsOf = ({ syntax }: FixContext, file: ts.SourceFile): ts.ImportDeclaration[] =>
  [...file.statements].filter((each) => syntax.is(each, "ImportDeclaration"));

/** The edits that one fix makes in one file. */
export class FileChange {
  private readonly edits: ts.TextChange[] = [];
  /** The names that this fix has imported. */
  readonly imported = new Map<string, unknown>();

  constructor(
    readonly context: FixContext,
    readonly file: ts.SourceFile,
  ) {}

  replace(start: number, end: number, newText: string): this {
    this.edits.push({ span: { start, length: end - start }, newText });
    return this;
  }

  replaceNode(node: ts.Node, text: string): this {
    return this.replace(node.getStart(), node.end, text);
  }

  insert(position: number, text: string): this {
    return this.replace(position, position, text);
  }

  /** Adds an item to a list in brackets: on a line of its own if the last has one. */
  append(list: ts.NodeArray<ts.Node>, text: string): this {
    const last = [...list].at(-1);
    return last ? this.insert(last.end, `,${this.gapBefore(last)}${text}`) : this.insert(list.pos, text);
  }

  /** Adds an item to a list, before one that it has. */
  prepend(item: ts.Node, text: string): this {
    return this.insert(item.getStart(), `${text},${this.gapBefore(item)}`);
  }

  /** Adds a decorator after another: on a line of its own if that has one. */
  addDecorator(after: ts.Decorator, text: string): this {
    const [gap] = /^\s*/.exec(this.file.text.slice(after.end))!;
    return this.insert(after.end, `${lineBreakIn(gap) ?? " "}@${text}`);
  }

  /** A string literal in the quotes of the file's first import. */
  literal(value: string): string {
    const [first] = importsOf(this.context, this.file);
    const json = JSON.stringify(value);
    return first?.moduleSpecifier.getText()[0] === "'" && !/['"]/.test(value) ? `'${json.slice(1, -1)}'` : json;
  }

  /** In order. Edits that start at one position become one, since editors differ in which they apply first. */
  finish(): ts.TextChange[] {
    const merged: ts.TextChange[] = [];
    for (const edit of this.edits.toSorted((a, b) => a.span.start - b.span.start || a.span.length - b.span.length)) {
      const before = merged.at(-1)?.span.start === edit.span.start ? merged.pop()!.newText : "";
      merged.push({ span: edit.span, newText: before + edit.newText });
    }
    return merged;
  }

  private gapBefore(item: ts.Node): string {
    return lineBreakIn(this.file.text.slice(item.pos, item.getStart())) ?? " ";
  }
}
