// The incremental analysis: after an edit, it reads again only what the edit can affect.
import { analyse, type Analysis, type Settings } from "../analyse.js";
import { memoize } from "../collections.js";
import type { Compiler } from "../compiler/compiler.js";
import type { FileEdits } from "../emit/edits.js";
import { LostHandle } from "./handles.js";
import { Memory } from "./memory.js";
import { type NotedAnalysis, notingReads } from "./reads.js";
import type { Revision } from "./revision.js";

export interface SessionOptions {
  /** More programs will follow. Without it the first analysis keeps nothing, so that a single build pays nothing. */
  readonly watch?: boolean;
  /** Whether a first analysis that keeps nothing notes what it reads, for a later process. */
  readonly notesReads?: boolean;
  readonly noteLook?: Compiler["noteLook"];
}

/** Analyses the successive programs of one project. An analysis holds until the next is asked for. */
export class Session {
  private memory: Memory | undefined;
  private isRecording: boolean;

  constructor(private readonly options: SessionOptions) {
    this.isRecording = !!options.watch;
  }

  analyse(compiler: Compiler, settings: Settings, describe: () => Omit<Revision, "compiler">): NotedAnalysis {
    compiler = { ...compiler, noteLook: this.options.noteLook };
    if (!this.isRecording) {
      this.isRecording = true;
      const analyseWith = (each: Compiler): Analysis => analyse(each, settings);
      return this.options.notesReads ? notingReads(compiler, analyseWith) : analyseWith(compiler);
    }
    const described = describe();
    const revision = { ...described, compiler, basis: JSON.stringify(settings) + described.basis };
    const afresh = (): Analysis => (this.memory = new Memory(revision, settings)).analyse();
    const analysis = this.attempt(() => (this.memory?.advance(revision) ? this.memory.analyse() : afresh()), afresh);
    return this.guarded(analysis, () => analyse(compiler, settings));
  }

  /** Parts of an analysis are worked out when they are asked for. If a handle is lost then, a plain one takes over. */
  private guarded(analysis: Analysis, analysePlainly: () => Analysis): Analysis {
    const ask = <Part>(partOf: (whole: Analysis) => Part): Part =>
      this.attempt(
        () => partOf(analysis),
        () => partOf((analysis = analysePlainly())),
      );
    const guardedEdits = ({ file, code }: FileEdits): FileEdits => ({
      file,
      code,
      get declarations() {
        return ask((whole) => whole.edits().get(file.fileName)!.declarations);
      },
    });
    return {
      diagnostics: analysis.diagnostics,
      hidesErrors: analysis.hidesErrors,
      edits: memoize<void, Map<string, FileEdits>>(
        () =>
          new Map(
            Array.from(
              ask((whole) => whole.edits()),
              ([name, edits]) => [name, guardedEdits(edits)],
            ),
          ),
      ),
      get containers() {
        return ask((whole) => whole.containers);
      },
      get types() {
        return analysis.types;
      },
    };
  }

  /** Work that is cut short, as by an editor that cancels it, leaves nothing to build on. */
  private attempt<Result>(work: () => Result, instead: () => Result): Result {
    try {
      return work();
    } catch (error) {
      this.memory = undefined;
      if (error instanceof LostHandle) return instead();
      throw error;
    }
  }
}
