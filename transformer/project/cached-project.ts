import type { Analysis, Settings } from "../analyse.js";
import type { CompilerView } from "../compiler/view.js";
import type { Diagnostic } from "../diagnostics.js";
import { applyKeepingLines } from "../emit/to-text.js";
import type { StoredAnswers } from "./cache/answers.js";
import { compileQuestion, CONFIG, EDITED, FINDINGS } from "./cache/questions.js";
import { fileKey, withSlashes } from "../file-names.js";
import { findingsOf, type ShownFinding } from "./findings.js";
import type { BuildOptions, CompiledFile, Emitted, Problem, Project } from "./project.js";
import { CompilerEnded, SetupError } from "./setup-error.js";

/** A file that does not parse stops only the programs that load it. */
export type Compiled = CompiledFile | { readonly error: string };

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
    private readonly answers: StoredAnswers,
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
    return this.answers.shared(FINDINGS, () => findingsOf(this.answers.analyser));
  }

  /** The file's TypeScript with our edits, or nothing if it has none. */
  edited(fileName: string): CompiledFile | undefined {
    return this.answers.shared(EDITED, () => editedTexts(this.answers.analyser))[fileKey(fileName)];
  }

  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    const compiled = this.tryCompile(this.spellingOf(fileName) ?? withSlashes(fileName), format);
    if ("error" in compiled) throw new SetupError(compiled.error);
    return compiled;
  }

  /** Compiles some of the `sources` at once, so that one process's work serves all that load any of them. */
  compileAll(files: readonly (readonly [source: string, format: "module" | "commonjs"])[]): Compiled[] {
    const questions = files.map(([name, format]) => compileQuestion(format, name));
    return this.answers.together(questions, () => files.map((each) => this.tryCompile(...each)));
  }

  private tryCompile(name: string, format: "module" | "commonjs"): Compiled {
    return this.answers.get(compileQuestion(format, name), () => {
      const { analyser } = this.answers;
      try {
        return analyser.compile(name, format);
      } catch (error) {
        if (error instanceof SetupError && !(error instanceof CompilerEnded)) return { error: error.message };
        throw error;
      }
    });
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
    return this.answers.shared(CONFIG, () => {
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
