import type ts from "typescript";
import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  type Hover,
  type Location,
  MarkupKind,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver";
import { placeInAnyFile } from "../../compiler/syntax.js";
import type { AnalysedProgram } from "../editor/analysed-program.js";
import { hoverText } from "../editor/hover-text.js";
import { Cursor } from "../editor/navigation.js";
import { placeOfName } from "../editor/syntax.js";
import type { EditorWorkspace } from "./editor-workspace.js";
import type { FileUris } from "./file-uris.js";
import { toLspDiagnostic } from "./publisher.js";
import { linesOf, rangeOf } from "./ranges.js";

/** Answers the editor's questions with beans alone. TypeScript's own server gives the rest, and the editor joins the two. */
export class Requests {
  constructor(
    private readonly workspace: EditorWorkspace,
    private readonly uris: FileUris,
  ) {}

  definition(params: TextDocumentPositionParams): Promise<Location[]> {
    return this.at(params, (cursor) => cursor.beans().map(({ declaration }) => this.locationOf(declaration)));
  }

  references(params: TextDocumentPositionParams): Promise<Location[]> {
    return this.at(params, (cursor) => cursor.filledSites().map((site) => this.locationOf(site)));
  }

  async hover(params: TextDocumentPositionParams): Promise<Hover | null> {
    const answers = await this.at(params, (cursor, { directory }) => {
      const text = hoverText(cursor.injections(), directory);
      return text ? [{ text, range: rangeOf(placeInAnyFile(cursor.name)) }] : [];
    });
    if (!answers.length) return null;
    const value = answers.map(({ text }) => text).join("\n\n---\n\n");
    return { contents: { kind: MarkupKind.Markdown, value }, range: answers[0].range };
  }

  async codeActions({ textDocument, range, context }: CodeActionParams): Promise<CodeAction[]> {
    if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
    return this.inFile(textDocument, (analysed, file) => {
      const [start, end] = [range.start, range.end].map((position) => linesOf(file).offsetAt(position));
      return analysed.fixesAt(file.fileName, { start, end }).flatMap(({ diagnostic, fixes }) =>
        fixes.map(({ description, file, edits }) => {
          const textEdits = edits.map(({ span, newText }) => ({ range: rangeOf({ file, ...span }), newText }));
          return {
            title: description,
            kind: CodeActionKind.QuickFix,
            diagnostics: [toLspDiagnostic(diagnostic)],
            edit: { changes: { [this.uris.toUri(file.fileName)]: textEdits } },
          };
        }),
      );
    });
  }

  private locationOf(declaration: ts.Node): Location {
    const place = placeOfName(declaration);
    return { uri: this.uris.toUri(place.file.fileName), range: rangeOf(place) };
  }

  private at<Answer>(
    { textDocument, position }: TextDocumentPositionParams,
    question: (cursor: Cursor, analysed: AnalysedProgram) => Answer[],
  ): Promise<Answer[]> {
    return this.inFile(textDocument, (analysed, file) =>
      question(new Cursor(analysed, file, linesOf(file).offsetAt(position)), analysed),
    );
  }

  /** Asks each project that reads the file, so a library's parameter leads to the beans of its applications. */
  private async inFile<Answer>(
    { uri }: TextDocumentIdentifier,
    question: (analysed: AnalysedProgram, file: ts.SourceFile) => Answer[],
  ): Promise<Answer[]> {
    const fileName = this.uris.toFile(uri);
    if (!fileName) return [];
    const answers = (await this.workspace.projectsWith(fileName)).flatMap(
      (project) =>
        project.ask((analysed) => {
          const file = analysed.view().sourceFile(fileName);
          return file && question(analysed, file);
        }) ?? [],
    );
    return [...new Map(answers.map((answer) => [JSON.stringify(answer), answer])).values()];
  }
}
