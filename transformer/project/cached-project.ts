import type { Analysis } from "../analyse.js";
import { getOrMake } from "../collections.js";
import type { Diagnostic } from "../diagnostics.js";
import { applyToText } from "../emit/to-text.js";
import { withSlashes } from "./file-names.js";
import { findingsOf, type ShownFinding } from "./findings.js";
import type { BuildOptions, CompiledFile, Emitted, Problem, Project } from "./project.js";

/** A project that keeps its answers. Only `analysis`, `format`, `check` and `emit` always need the compiler. */
export class CachedProject implements Project {
  private readonly answers = new Map<string, unknown>();

  constructor(private readonly live: Project) {}

  get configPath(): string {
    return this.live.configPath;
  }

  /** Keeps the result of `work`, which must be JSON and depend only on this project and on the question. */
  remember<Answer>(question: string, work: () => Answer): Answer {
    return getOrMake(this.answers, question, work) as Answer;
  }

  /** Our diagnostics. It is the same array until something changes. */
  findings(): readonly ShownFinding[] {
    return this.remember("findings", () => findingsOf(this.live));
  }

  /** The file's TypeScript with our edits, or nothing if it has none. */
  edited(fileName: string): CompiledFile | undefined {
    const edits = this.analysis().edits().get(withSlashes(fileName));
    const edited = edits && applyToText(edits.file, edits.code);
    return edited && { code: edited.text, map: edited.map() };
  }

  analysis(): Analysis {
    return this.live.analysis();
  }
  has(fileName: string): boolean {
    return this.live.has(fileName);
  }
  include(fileName: string): void {
    if (!this.has(fileName)) this.answers.clear();
    this.live.include(fileName);
  }
  inputs(): readonly string[] {
    return this.live.inputs();
  }
  references(): readonly string[] {
    return this.live.references();
  }
  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    return this.live.compile(fileName, format);
  }
  format(diagnostics: readonly Diagnostic[], pretty: boolean): string {
    return this.live.format(diagnostics, pretty);
  }
  options(): BuildOptions {
    return this.live.options();
  }
  check(): readonly Problem[] {
    return this.live.check();
  }
  emit(only?: "declarations"): Emitted {
    return this.live.emit(only);
  }
  folders(): readonly string[] {
    return this.live.folders();
  }
  refresh(): boolean {
    const differs = this.live.refresh();
    if (differs) this.answers.clear();
    return differs;
  }
  close(): void {
    this.answers.clear();
    this.live.close();
  }
}
