import { type Analysis, type LinkedContainer, Phases, type Settings } from "../analyse.js";
import { memoize } from "../collections.js";
import type { Finding } from "../diagnostics.js";
import type { FileEdits } from "../emit/edits.js";
import { readPluginOptions } from "../plugin-options.js";
import { TrackedAnswers } from "./answers.js";
import { type Changes, Files } from "./files.js";
import { isEquivalent, type LinkInput, linkInputOf, pointsInto } from "./link-input.js";
import type { Revision } from "./revision.js";
import { type Recording, Tracker } from "./tracker.js";

type Linked = Recording<readonly LinkedContainer[]>;

/** All that is kept for as long as the options and the global declarations stay. */
export class Memory {
  private readonly files = new Files();
  private readonly tracker = new Tracker(this.files.of);
  private readonly answers: TrackedAnswers;
  private readonly phases: Phases;
  private readonly inOptions: readonly Finding[];
  /** What linking last gave, and from what, for as long as no edit has touched what else it used. */
  private last: { readonly input: LinkInput; readonly linked: Linked } | undefined;

  constructor(first: Revision, { entry, directory }: Settings) {
    const { files, tracker } = this;
    const { options, findings } = readPluginOptions(entry);
    this.inOptions = findings;
    files.advance(first);
    first.compiler.prefetch?.(first.compiler.files());
    tracker.advance([]);
    this.answers = new TrackedAnswers(tracker, files, first);
    this.phases = new Phases(this.answers.compiler, tracker.report, options, directory);
  }

  /** Tells whether anything can be kept. */
  advance(revision: Revision): boolean {
    const changes = this.files.advance(revision);
    if (!changes) return false;
    this.tracker.advance([...changes.retouched.keys(), ...changes.affected]);
    this.answers.advance(revision, changes);
    const { compiler } = revision;
    compiler.prefetch?.(compiler.files().filter((file) => changes.affected.has(this.files.of(file))));
    if (this.last && !this.outlasts(this.last.linked, changes)) this.last = undefined;
    return true;
  }

  /**
   * Analyses the current revision:
   * 1. It reads the program, and the tracker gives back each result that the edit has left alone.
   * 2. It compares the models with those that were last linked, apart from their positions.
   * 3. If they are equal and nothing else that linking used has changed, it keeps the graphs and their findings.
   * Otherwise it links all containers again, which costs as much as in a first analysis.
   */
  analyse(): Analysis {
    const { phases, tracker, last } = this;
    const { value: program, findings } = tracker.record(() => phases.read());
    const link = memoize<void, Linked>(() => tracker.record(() => phases.link(program)));
    const { value: input, findings: inImports, dependencies: ofInput } = tracker.record(() => linkInputOf(program));
    const isComparable = !!input && !inImports.length;
    const isKept =
      isComparable &&
      last &&
      isEquivalent(last.input, input) &&
      tracker.areUnchanged(last.linked.dependencies, last.linked.checkedAt);
    const linked = isKept ? last.linked : link();
    // The next input tells whether the imports are as they were. Checking them again would ask about outdated nodes.
    const covered = new Set(ofInput);
    const dependencies = linked.dependencies.filter((dependency) => !covered.has(dependency));
    this.last = isComparable ? { input, linked: { ...linked, dependencies } } : undefined;
    return {
      ...phases.diagnose([...this.inOptions, ...findings, ...linked.findings]),
      edits: memoize<void, Map<string, FileEdits>>(() =>
        phases.plan(
          program,
          linked.value.map((each, index) => ({ ...each, ...program.containers[index] })),
        ),
      ),
      // A kept graph tells where its beans stood before the edit.
      get containers() {
        return link().value;
      },
      types: phases.types,
    };
  }

  private outlasts({ findings }: Linked, { affected, retouched }: Changes): boolean {
    const names = [...retouched.keys()].map(({ facts }) => facts!.file.fileName);
    return !affected.size && !findings.some((finding) => names.some((name) => pointsInto(finding, name)));
  }
}
