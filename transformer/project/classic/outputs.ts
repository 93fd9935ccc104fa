// Keeps compiled files from one program to the next, for as long as only function bodies are edited.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import type { FileEdits } from "../../emit/edits.js";
import { applyToText } from "../../emit/to-text.js";
import { TYPESCRIPT_FILE } from "../file-names.js";
import type { CompiledFile } from "../project.js";

/** The text outside the bodies. Only that decides which of another file's imports are values, and what constants are. */
function outlineOf(typescript: TypeScript, file: ts.SourceFile): string {
  const parts: string[] = [];
  let start = 0;
  function visit(node: ts.Node): void {
    const body = typescript.isFunctionLike(node) ? (node as ts.FunctionLikeDeclaration).body : undefined;
    if (!body) return node.forEachChild(visit);
    parts.push(file.text.slice(start, body.pos));
    start = body.end;
  }
  visit(file);
  return JSON.stringify([...parts, file.text.slice(start)]);
}

export class KeptOutputs {
  private files: readonly ts.SourceFile[] = [];
  private readonly kept = new Map<string, { file: ts.SourceFile; edited: string; output: CompiledFile }>();

  constructor(private readonly typescript: TypeScript) {}

  /** `isSuccessor` says that only the texts of sources set the program apart from the one before. */
  advance(program: ts.Program, isSuccessor: boolean): void {
    const { typescript, files: before } = this;
    this.files = program.getSourceFiles();
    const isAlike = (file: ts.SourceFile, index: number): boolean =>
      file.fileName === before[index].fileName &&
      (file.text === before[index].text ||
        (TYPESCRIPT_FILE.test(file.fileName) && outlineOf(typescript, file) === outlineOf(typescript, before[index])));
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
