import { type Analysis, type LinkedContainer, Phases, type Settings } from "../analyse.js";
import { memoize } from "../collections.js";
import type { Finding } from "../diagnostics.js";
import type { FileEdits } from "../emit/edits.js";
import { readPluginOptions } from "../plugin-options.js";
import { Answers } from "./answers.js";
import { type Changes, Files } from "./files.js";
import { isEquivalent, type LinkInput, linkInputOf, pointsInto } from "./link-input.js";
import type { Revision } from "./revision.js";
import { type Heard, Tracker } from "./tracker.js";

type Linked = Heard<readonly LinkedContainer[]>;

/** All that is kept for as long as the options and the global declarations stay. */
export class Memory {
  private readonly files = new Files();
  private readonly tracker = new Tracker(this.files.of);
  private readonly answers: Answers;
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
    this.answers = new Answers(tracker, files, first);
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

  analyse(): Analysis {
    const { phases, tracker, last } = this;
    const { value: program, findings } = tracker.hearing(() => phases.read());
    const link = memoize<void, Linked>(() => tracker.hearing(() => phases.link(program)));
    const { value: input, findings: inImports, sources: ofInput } = tracker.hearing(() => linkInputOf(program));
    const isComparable = !!input && !inImports.length;
    const isKept =
      isComparable &&
      last &&
      isEquivalent(last.input, input) &&
      tracker.areUnchanged(last.linked.sources, last.linked.checkedAt);
    const linked = isKept ? last.linked : link();
    // The next input tells whether the imports are as they were. Checking them again would ask about outdated nodes.
    const covered = new Set(ofInput);
    const sources = linked.sources.filter((source) => !covered.has(source));
    this.last = isComparable ? { input, linked: { ...linked, sources } } : undefined;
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
