import type { Analysis, Settings } from "../analyse.js";
import type { CompilerView } from "../compiler/view.js";
import type { Diagnostic } from "../diagnostics.js";
import { applyKeepingLines } from "../emit/to-text.js";
import type { Answers } from "./cache/answers.js";
import { fileKey, withSlashes } from "./file-names.js";
import { findingsOf, type ShownFinding } from "./findings.js";
import type { BuildOptions, CompiledFile, Emitted, Problem, Project } from "./project.js";

/** By `fileKey`. */
function editedTexts(compiler: Project): Record<string, CompiledFile> {
  const texts: Record<string, CompiledFile> = {};
  for (const [name, { file, code }] of compiler.analysis().edits()) {
    const { text, map } = applyKeepingLines(file, code);
    texts[fileKey(name)] = { code: text, map: map() };
  }
  return texts;
}

/**
 * A project that keeps its answers on disk, and starts its compiler only for a question that is new or whose inputs
 * have changed. `analysis`, `format`, `check` and `emit` always start it. A file's name may be in any spelling.
 */
export class CachedProject implements Project {
  private spellings: { readonly of: readonly string[]; readonly byKey: Map<string, string> } | undefined;

  constructor(
    readonly configPath: string,
    private readonly answers: Answers,
  ) {}

  /** Keeps the result of `work`, which must be JSON and depend only on this project and on the question. */
  remember<Answer>(question: string, work: (compiler: Project) => Answer): Answer {
    return this.answers.shared(`host ${question}`, () => work(this.answers.analyser));
  }

  /** Whether other processes get the answers, so that it pays to work out more than this one needs. */
  isKept(): boolean {
    return this.answers.isKept();
  }

  /** Our diagnostics. It is the same array until something changes. */
  findings(): readonly ShownFinding[] {
    return this.answers.shared("findings", () => findingsOf(this.answers.analyser));
  }

  /** The file's TypeScript with our edits, or nothing if it has none. */
  edited(fileName: string): CompiledFile | undefined {
    return this.answers.shared("edited", () => editedTexts(this.answers.analyser))[fileKey(fileName)];
  }

  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    const name = this.spellingOf(fileName) ?? withSlashes(fileName);
    return this.answers.get(`compile ${format} ${name}`, () => this.answers.analyser.compile(name, format));
  }

  private spellingOf(fileName: string): string | undefined {
    const sources = this.sources();
    if (this.spellings?.of !== sources)
      this.spellings = { of: sources, byKey: new Map(sources.map((name) => [fileKey(name), name])) };
    return this.spellings.byKey.get(fileKey(fileName));
  }

  has(fileName: string): boolean {
    return this.spellingOf(fileName) !== undefined;
  }

  include(fileName: string): void {
    if (!this.has(fileName)) this.setIncluded([...this.included(), fileName]);
  }

  /** The files that are sources though the tsconfig does not list them. */
  included(): readonly string[] {
    return this.answers.includes();
  }

  setIncluded(fileNames: readonly string[]): void {
    this.answers.setIncluded([...new Map(fileNames.map((name) => [fileKey(name), withSlashes(name)])).values()]);
  }

  sources(): readonly string[] {
    return this.answers.files().sources;
  }

  inputs(): readonly string[] {
    return this.answers.files().inputs;
  }

  folders(): readonly string[] {
    return this.answers.folders();
  }

  private get config(): { readonly references: readonly string[]; readonly options: BuildOptions } {
    return this.answers.shared("config", () => {
      const { compiler } = this.answers;
      return { references: compiler.references(), options: compiler.options() };
    });
  }

  references(): readonly string[] {
    return this.config.references;
  }

  options(): BuildOptions {
    return this.config.options;
  }

  analysis(): Analysis {
    return this.answers.analyser.analysis();
  }

  analysisSettings(): Settings {
    return this.answers.compiler.analysisSettings();
  }

  view(): CompilerView {
    return this.answers.compiler.view();
  }

  format(diagnostics: readonly Diagnostic[], pretty: boolean): string {
    return this.answers.compiler.format(diagnostics, pretty);
  }

  check(): readonly Problem[] {
    return this.answers.compiler.check();
  }

  emit(only?: "declarations"): Emitted {
    return this.answers.analyser.emit(only);
  }

  refresh(): boolean {
    return this.answers.refresh();
  }

  close(): void {
    this.answers.close();
  }
}
