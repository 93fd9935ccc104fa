// The incremental analysis: after an edit, it reads again only what the edit can affect.
import { analyse, type Analysis, type LinkedContainer, Phases, type Settings } from "../analyse.js";
import { memoize } from "../collections.js";
import type { Compiler } from "../compiler/compiler.js";
import type { Finding } from "../diagnostics.js";
import type { FileEdits } from "../emit/edits.js";
import { readPluginOptions } from "../plugin-options.js";
import type { ProgramModel } from "../read/program.js";
import { Answers } from "./answers.js";
import { type Changes, Files } from "./files.js";
import { LostHandle } from "./handles.js";
import { isEquivalent, type LinkInput, linkInputOf, pointsInto } from "./link-input.js";
import type { Revision } from "./revision.js";
import { Tracker } from "./tracker.js";

export interface SessionOptions {
  /** More programs will follow. Without it the first analysis keeps nothing, so that a single build pays nothing. */
  readonly watch?: boolean;
}

/** What linking gave, and from what. */
interface Linked {
  readonly input: LinkInput | undefined;
  readonly containers: readonly LinkedContainer[];
  readonly findings: readonly Finding[];
}

/** All that is kept for as long as the options and the global declarations stay. */
class Memory {
  private readonly files = new Files();
  private readonly tracker = new Tracker(this.files.of);
  private readonly answers: Answers;
  private readonly phases: Phases;
  private readonly inOptions: readonly Finding[];
  private linked: Linked | undefined;

  constructor(first: Revision, { entry, directory }: Settings) {
    const { files, tracker } = this;
    const { options, findings } = readPluginOptions(entry);
    this.inOptions = findings;
    files.advance(first);
    tracker.revision++;
    this.answers = new Answers(tracker, files, first);
    this.phases = tracker.lasting(() => new Phases(this.answers.compiler, tracker.report, options, directory));
  }

  /** Tells whether anything can be kept. */
  advance(revision: Revision): boolean {
    const changes = this.files.advance(revision);
    if (!changes) return false;
    this.tracker.revision++;
    this.answers.advance(revision, changes);
    if (this.linked && !this.mayOutlast(this.linked, changes)) this.linked = undefined;
    return true;
  }

  analyse(): Analysis {
    const { phases, tracker, linked: last } = this;
    const [program, findings] = tracker.hearing(() => phases.read());
    const [input, inImports] = tracker.hearing(() => linkInputOf(program));
    const isKept = last?.input && !inImports.length && isEquivalent(last.input, input);
    const linked = isKept ? last : this.link(program);
    this.linked = { ...linked, input: inImports.length ? undefined : input };
    // Kept graphs tell where their beans stood then.
    const current = memoize<void, Linked>(() => (isKept ? this.link(program) : linked));
    return {
      ...phases.diagnose([...this.inOptions, ...findings, ...linked.findings]),
      edits: () =>
        phases.plan(
          program,
          program.containers.map((each, index) => ({ ...linked.containers[index], ...each })),
        ),
      get containers() {
        return current().containers;
      },
      types: phases.types,
    };
  }

  private link(program: ProgramModel): Linked {
    const [containers, findings] = this.tracker.hearing(() => this.phases.link(program));
    return { input: undefined, containers, findings };
  }

  private mayOutlast({ findings }: Linked, { affected, retouched }: Changes): boolean {
    const names = [...retouched.keys()].map(({ facts }) => facts!.file.fileName);
    return !affected.size && !findings.some((finding) => names.some((name) => pointsInto(finding, name)));
  }
}

/** Analyses the successive programs of one project. An analysis holds until the next is asked for. */
export class Session {
  private memory: Memory | undefined;
  private isRecording: boolean;

  constructor({ watch = false }: SessionOptions) {
    this.isRecording = watch;
  }

  analyse(compiler: Compiler, settings: Settings, describe: () => Omit<Revision, "compiler">): Analysis {
    if (!this.isRecording) {
      this.isRecording = true;
      return analyse(compiler, settings);
    }
    const described = describe();
    const revision = { ...described, compiler, basis: JSON.stringify(settings) + described.basis };
    const afresh = (): Analysis => (this.memory = new Memory(revision, settings)).analyse();
    const analysis = this.attempt(() => (this.memory?.advance(revision) ? this.memory.analyse() : afresh()), afresh);
    const { edits } = analysis;
    const planPlainly = (): ReadonlyMap<string, FileEdits> => analyse(compiler, settings).edits();
    return Object.assign(analysis, { edits: memoize(() => this.attempt(edits, planPlainly)) });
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
