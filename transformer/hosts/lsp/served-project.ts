import type { Diagnostic } from "../../diagnostics.js";
import { withSlashes } from "../../file-names.js";
import { SetupError } from "../../project/setup-error.js";
import { AnalysedProgram } from "../editor/analysed-program.js";
import type { LiveProject } from "./open-project.js";

/** What a project says about itself after an update. */
export interface Outcome {
  /** By file name. A mistake in the options has none. */
  readonly diagnostics: ReadonlyMap<string | undefined, readonly Diagnostic[]>;
  /** Why it could not be checked. */
  readonly failure?: string;
}

/** One tsconfig, kept open through edits. It starts its compiler again if that fails. */
export class ServedProject {
  outcome: Outcome = { diagnostics: new Map() };
  /** These four are as they were at the last update that succeeded. */
  inputs: ReadonlySet<string> = new Set();
  sources: ReadonlySet<string> = new Set();
  references: readonly string[] = [];
  folders: readonly string[] = [];

  private project: LiveProject | undefined;
  private analysed: AnalysedProgram | undefined;
  /** The files whose text may differ from the compiler's, or `all` if files may have come and gone too. */
  private stale: Set<string> | "all" | undefined = "all";
  private readonly adopted = new Set<string>();

  constructor(
    readonly configPath: string,
    private readonly open: () => LiveProject,
    private readonly log: (message: string) => void,
  ) {}

  get needsUpdate(): boolean {
    return this.stale !== undefined;
  }

  noteEdit(file: string): void {
    if (this.outcome.failure) this.stale = "all";
    else if (this.stale !== "all" && this.inputs.has(file)) this.stale = new Set(this.stale).add(file);
  }

  noteAnyChange(): void {
    this.stale = "all";
  }

  /** Takes in a file that no tsconfig lists, as tests often are not. */
  adopt(file: string): void {
    if (this.adopted.has(file)) return;
    this.adopted.add(file);
    this.project?.include(file);
    this.analysed = undefined;
    this.stale = "all";
  }

  /** A compiler cannot let go of such a file, so it starts afresh. */
  release(file: string): void {
    if (!this.adopted.delete(file)) return;
    this.close();
    this.stale = "all";
  }

  update(): void {
    try {
      this.outcome = { diagnostics: this.withRestart((analysed) => analysed.diagnostics()) };
    } catch (error) {
      const { message } = error as Error;
      const failure = error instanceof SetupError ? message : `beanwire could not check this project: ${message}`;
      this.outcome = { diagnostics: new Map(), failure };
    }
    this.stale = undefined;
  }

  /** Gives nothing if the project cannot answer. */
  ask<Answer>(question: (analysed: AnalysedProgram) => Answer): Answer | undefined {
    if (this.outcome.failure) return undefined;
    try {
      return this.withRestart(question);
    } catch {
      return undefined;
    }
  }

  close(): void {
    const { project } = this;
    this.project = this.analysed = undefined;
    project?.close();
  }

  /** TypeScript 7's process may have died since the last question, and any compiler may be left unsound by a fault. */
  private withRestart<Answer>(work: (analysed: AnalysedProgram) => Answer, triesLeft = 2): Answer {
    try {
      return work(this.current());
    } catch (error) {
      if (!(error instanceof SetupError)) this.log(`${this.configPath} failed: ${(error as Error).stack}`);
      this.close();
      if (triesLeft === 1) throw error;
      return this.withRestart(work, triesLeft - 1);
    }
  }

  private current(): AnalysedProgram {
    const { stale } = this;
    const edited = stale === "all" ? undefined : stale;
    if (stale && this.project?.refresh(edited && [...edited])) this.analysed = undefined;
    if (!this.project) {
      this.project = this.open();
      for (const file of this.adopted) this.project.include(file);
    }
    const { project } = this;
    const { size } = this.inputs;
    this.analysed ??= this.read(project);
    // Listing the folders reads the disk, which most keystrokes need not wait for.
    if (stale === "all" || this.inputs.size !== size) this.folders = project.folders();
    return this.analysed;
  }

  private read(project: LiveProject): AnalysedProgram {
    this.references = project.references().map(withSlashes);
    this.inputs = new Set(project.inputs().map(withSlashes));
    const sources = (this.sources = new Set(project.sources()));
    return new AnalysedProgram({
      analysis: () => project.analysis(),
      analysisSettings: () => project.analysisSettings(),
      view: () => project.view(),
      isFromReference: this.references.length ? (file) => !sources.has(file) : undefined,
    });
  }
}
