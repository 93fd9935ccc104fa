// Answers questions about one project: from memory, else from the disk, else by starting its compiler.
import { createRequire } from "node:module";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { getOrMake } from "../../collections.js";
import { type Changes, DiskRecord } from "../disk-record.js";
import type { Installation } from "../installation.js";
import type { OpenOptions, Project } from "../project.js";
import { CompilerEnded } from "../setup-error.js";
import { SlowNotice } from "../slow-notice.js";
import { Archive, type SourceEdit } from "./archive.js";
import { digestOf } from "./digest.js";
import { Manifests } from "./manifests.js";
import { FILES, FOLDERS, READS } from "./questions.js";
import { isCacheOff } from "./store.js";

const digestOfTexts = (texts: ReadonlyMap<string, string> | undefined): string =>
  texts ? digestOf(JSON.stringify([...texts])) : "";

interface Files {
  readonly sources: readonly string[];
  readonly inputs: readonly string[];
}

const filesOf = (compiler: Project): Files => ({ sources: compiler.sources(), inputs: compiler.inputs() });

export class StoredAnswers {
  private readonly notice = new SlowNotice(this.configPath);
  private readonly disk = isCacheOff() ? undefined : new DiskRecord(this.notice.check);
  private readonly manifests = new Manifests(this.disk);
  private hasAnalysed = false;
  private readonly archive: Archive | undefined;
  private live: Project | undefined;
  private known = new Map<string, unknown>();
  private included: readonly string[] = [];
  /** The host's `built` as at the last refresh, which is what a compiler that starts later must see. */
  private readonly built: Map<string, string> | undefined;
  private builtDigest: string;
  private hasLookedUp = false;
  private hasUnsaved = false;
  /** Whether something was answered by the disk or an earlier compiler, of which this one knows nothing. */
  private hasBorrowed = false;
  /** Whether the compiler has followed an edit. From then on it answers sooner than the disk, which is left alone. */
  private isFollowing = false;
  private isInTurn = false;
  /** Whether the archive has the sources' texts as the record knows them. */
  private hasSavedTexts = false;
  /** Questions that were answered before some edits which changed no import. Answering them takes no new look at the disk. */
  private outdated = new Set<string>();
  /** Until it is set, a native compiler may start without telling the record of its looks. */
  private mustRecordLooks = !this.typescript.isNative || !!this.options.watch || !!this.options.built;
  private isUnrecorded = false;

  constructor(
    private readonly configPath: string,
    private readonly typescript: Installation,
    private readonly options: OpenOptions,
  ) {
    this.archive = this.disk && Archive.of(configPath, typescript, this.disk);
    this.built = options.built && new Map(options.built);
    this.builtDigest = digestOfTexts(this.built);
  }

  /** All but the disk that the answers depend on. */
  private get variant(): string {
    return JSON.stringify([this.builtDigest, this.included]);
  }

  /** The compiler, for anything that may need an analysis. */
  get analyser(): Project {
    const { compiler } = this;
    if (!this.hasAnalysed) this.manifests.note(compiler.inputs());
    this.hasAnalysed = true;
    this.notice.check();
    return compiler;
  }

  get compiler(): Project {
    if (this.live) return this.live;
    for (const file of [...this.typescript.files, this.configPath]) this.disk?.readFile(file);
    this.notice.start();
    this.isUnrecorded = !this.mustRecordLooks && this.outdated.size > 0;
    const options: OpenOptions = {
      ...this.options,
      built: this.built,
      notesReads: !!this.archive && !this.built,
      noteLook: (look, name) => this.disk?.[look](path.resolve(name)),
    };
    const live = this.typescript.open(this.configPath, options, this.isUnrecorded ? undefined : this.disk);
    for (const file of this.included) live.include(file);
    return (this.live = live);
  }

  /** For when the compiler may take a look at the disk that the record does not have. */
  private recordLooks(): void {
    this.mustRecordLooks = true;
    if (this.live && this.isUnrecorded) this.closeCompiler();
  }

  private borrow(): void {
    const stored = this.isFollowing ? undefined : this.archive?.load(this.variant, this.hasLookedUp);
    this.hasLookedUp = true;
    const answers = stored && this.afterEdits(new Map(stored.answers), stored.edits);
    if (!answers) return;
    for (const question of [...stored.outdated, ...stored.answers.map(([each]) => each)])
      if (!answers.has(question)) this.outdated.add(question);
    for (const [question, answer] of answers) {
      if (this.known.has(question)) continue;
      this.known.set(question, answer);
      this.hasBorrowed = true;
    }
    this.hasSavedTexts = !stored.edits.length;
    this.hasUnsaved ||= stored.edits.length > 0;
    // Otherwise a compiler is about to start, and its answers will be saved.
    if (stored.edits.length && answers.size === stored.answers.length) this.save();
  }

  private afterEdits(answers: Map<string, unknown>, edits: readonly SourceEdit[]): Map<string, unknown> | undefined {
    if (!edits.length) return answers;
    // A build checks every body, and a compiler that is running has loaded the program already.
    if (this.built || this.live) return undefined;
    try {
      const { revise } = createRequire(__filename)("./revise.js") as typeof import("./revise.js");
      const compiler = this.typescript.openLone();
      try {
        return revise(answers, edits, compiler);
      } finally {
        compiler.close();
      }
    } catch {
      // If the compiler cannot start, opening the project says why.
      return undefined;
    }
  }

  isKept(): boolean {
    return !!this.archive && !this.isFollowing && !this.live?.runsOtherTransformers?.();
  }

  private save(): void {
    if (this.hasUnsaved && this.isKept()) {
      const { known } = this;
      const reads = known.has(READS) ? undefined : this.live?.reads?.();
      if (reads) known.set(READS, reads);
      const outdated = [...this.outdated].filter((question) => !known.has(question));
      const inputs = this.hasSavedTexts ? undefined : (known.get(FILES) as Files | undefined)?.inputs;
      this.archive!.save(this.variant, { answers: [...known], outdated }, inputs);
      this.hasSavedTexts ||= !!inputs;
    }
    this.hasUnsaved = false;
  }

  /** If the compiler's process has ended, a new one gets one try. */
  private retrying<Answer>(work: () => Answer, isLastTry = false): Answer {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof CompilerEnded)) throw error;
      this.closeCompiler();
      if (isLastTry) throw error;
      return this.retrying(work, true);
    }
  }

  /** For a small answer among many. It reaches the disk with the next that is `shared`, or at `close`. */
  get<Answer>(question: string, work: () => Answer): Answer {
    if (!this.hasLookedUp) this.borrow();
    const answer = getOrMake(this.known, question, () => {
      if (!this.outdated.has(question)) this.recordLooks();
      // JSON has no `undefined`.
      const made = this.retrying(work) ?? null;
      this.hasUnsaved = true;
      if (this.hasAnalysed) this.notice.stop();
      return made;
    });
    return (answer ?? undefined) as Answer;
  }

  /** For an answer that is worth waiting for, if another process is working it out. It reaches the disk at once. */
  shared<Answer>(question: string, work: () => Answer): Answer {
    return this.together([question], () => this.get(question, work));
  }

  /** The same for many answers, which `ask` gets one by one. */
  together<Result>(questions: readonly string[], ask: () => Result): Result {
    // With a compiler at hand, looking first would only give the turn away.
    if (!this.hasLookedUp && !this.live) this.borrow();
    const areKnown = questions.every((question) => this.known.has(question));
    if (!this.archive || this.isFollowing || this.isInTurn || areKnown) return ask();
    return this.archive.inTurn(() => {
      this.isInTurn = true;
      try {
        this.borrow();
        const result = ask();
        this.save();
        return result;
      } finally {
        this.isInTurn = false;
      }
    });
  }

  files(): Files {
    return this.shared(FILES, () => filesOf(this.compiler));
  }

  folders(): readonly string[] {
    return this.shared(FOLDERS, () => this.compiler.folders());
  }

  private forget(): void {
    this.known = new Map();
    this.outdated = new Set();
    this.hasSavedTexts = this.hasLookedUp = this.hasUnsaved = this.hasAnalysed = false;
  }

  includes(): readonly string[] {
    return this.included;
  }

  /** Sets the files that are sources though the tsconfig does not list them. */
  setIncluded(files: readonly string[]): void {
    const added = files.filter((file) => !this.included.includes(file));
    // A compiler only takes more.
    if (files.length - added.length < this.included.length) this.closeCompiler();
    else if (!added.length) return;
    if (this.isUnrecorded) this.closeCompiler();
    this.included = files.toSorted();
    for (const file of added) this.live?.include(file);
    this.forget();
  }

  refresh(): boolean {
    const builtDigest = digestOfTexts(this.options.built);
    const isRebuilt = builtDigest !== this.builtDigest;
    if (isRebuilt) {
      this.builtDigest = builtDigest;
      this.built!.clear();
      for (const [name, text] of this.options.built!) this.built!.set(name, text);
    }
    const changes = this.disk?.update();
    if (changes && !isRebuilt && !changes.differs && !changes.written.length) return false;
    this.recordLooks();

    const isEditOnly = changes && !isRebuilt && !changes.isRearranged && !changes.written.some(isJson);
    const isRepackaged = !isEditOnly && this.manifests.takeChange();
    if (isRepackaged) this.closeCompiler();
    const differs =
      this.refreshCompiler(isEditOnly ? changes.written : undefined) ||
      (this.hasBorrowed && (isRebuilt || isRepackaged || (!!changes && this.outdatesBorrowed(changes))));
    if (!differs) {
      // A folder without sources changes no other answer, but a source may come into it.
      if (changes?.isRearranged && this.known.has(FOLDERS)) this.known.set(FOLDERS, this.compiler.folders());
      return false;
    }
    this.forget();
    this.hasBorrowed = false;
    this.isFollowing ||= !!this.live && !!changes?.differs;
    return true;
  }

  /** A program may make folders beside its sources, such as one for each upload. They seldom bring the project a file. */
  private outdatesBorrowed({ differs, isOnlyRelisted }: Changes): boolean {
    // A build checks types too, and there even an empty folder in `typeRoots` counts.
    if (!isOnlyRelisted || this.built || !this.known.has(FILES)) return differs;
    return !isDeepStrictEqual(this.known.get(FILES), filesOf(this.compiler));
  }

  private refreshCompiler(edited: readonly string[] | undefined): boolean {
    try {
      return !!this.live?.refresh(edited);
    } catch (error) {
      // The record has moved on, so the compiler would never be told of these changes again.
      this.closeCompiler();
      this.forget();
      if (error instanceof CompilerEnded) return true;
      throw error;
    }
  }

  private closeCompiler(): void {
    this.live?.close();
    this.live = undefined;
    this.hasBorrowed = true;
  }

  close(): void {
    if (this.hasUnsaved) {
      // Another process may have added answers meanwhile.
      this.borrow();
      this.save();
    }
    // It stays at hand, since a problem that it found can still be printed.
    this.live?.close();
    this.forget();
  }
}

const isJson = (file: string): boolean => file.endsWith(".json");
