// Keeps compiled files from one program to the next, for as long as only function bodies are edited.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { Syntax } from "../../compiler/syntax.js";
import type { FileEdits } from "../../emit/edits.js";
import { applyToText } from "../../emit/to-text.js";
import { editedHoles, outlineOf } from "../../incremental/outline.js";
import type { CompiledFile } from "../project.js";

export class KeptOutputs {
  private files: readonly ts.SourceFile[] = [];
  private readonly kept = new Map<string, { file: ts.SourceFile; edited: string; output: CompiledFile }>();

  constructor(private readonly typescript: TypeScript) {}

  /** `isSuccessor` says that only the texts of sources set the program apart from the one before. */
  advance(program: ts.Program, isSuccessor: boolean): void {
    const { typescript, files: before } = this;
    this.files = program.getSourceFiles();
    if (!this.kept.size) return;
    // An outline needs each node's parent, which is set when the checker is made.
    program.getTypeChecker();
    const syntax = new Syntax({ kinds: typescript.SyntaxKind, nodeFlags: typescript.NodeFlags });
    const isAlike = (file: ts.SourceFile, index: number): boolean =>
      file.fileName === before[index].fileName &&
      (file.text === before[index].text || !!editedHoles(outlineOf(syntax, before[index]), outlineOf(syntax, file)));
    if (!isSuccessor || this.files.length !== before.length || !this.files.every(isAlike)) this.kept.clear();
    // Metadata names types, and those may be inferred from a body.
    if (program.getCompilerOptions().emitDecoratorMetadata) {
      for (const [key, { file }] of this.kept) if (file.text.includes("@")) this.kept.delete(key);
    }
  }

  get(file: ts.SourceFile, format: string, edits: FileEdits | undefined, compile: () => CompiledFile): CompiledFile {
    const key = `${format} ${file.fileName}`;
    const edited = edits ? applyToText(edits.file, edits.code).text : "";
    let known = this.kept.get(key);
    if (known?.file !== file || known.edited !== edited)
      this.kept.set(key, (known = { file, edited, output: compile() }));
    return known.output;
  }
}
