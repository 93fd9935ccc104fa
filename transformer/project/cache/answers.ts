// Answers questions about one project: from memory, else from the disk, else by starting its compiler.
import { isDeepStrictEqual } from "node:util";
import { getOrMake } from "../../collections.js";
import type { Installation } from "../installation.js";
import type { OpenOptions, Project } from "../project.js";
import { CompilerEnded } from "../setup-error.js";
import { Archive } from "./archive.js";
import { digestOf } from "./digest.js";
import { Manifests } from "./manifests.js";
import { isCacheOff } from "./store.js";
import { type Changes, DiskRecord } from "../disk-record.js";

const digestOfTexts = (texts: ReadonlyMap<string, string> | undefined): string =>
  texts ? digestOf(JSON.stringify([...texts])) : "";

interface Files {
  readonly sources: readonly string[];
  readonly inputs: readonly string[];
}

const filesOf = (compiler: Project): Files => ({ sources: compiler.sources(), inputs: compiler.inputs() });

export class Answers {
  private readonly disk = isCacheOff() ? undefined : new DiskRecord();
  private readonly manifests = new Manifests(this.disk);
  private hasNotedManifests = false;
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
    if (!this.hasNotedManifests) this.manifests.note(compiler.inputs());
    this.hasNotedManifests = true;
    return compiler;
  }

  get compiler(): Project {
    if (this.live) return this.live;
    for (const file of [...this.typescript.files, this.configPath]) this.disk?.readFile(file);
    const live = this.typescript.open(this.configPath, { ...this.options, built: this.built }, this.disk);
    for (const file of this.included) live.include(file);
    return (this.live = live);
  }

  private borrow(): void {
    this.hasLookedUp = true;
    for (const [question, answer] of (!this.isFollowing && this.archive?.load(this.variant)) || []) {
      if (this.known.has(question)) continue;
      this.known.set(question, answer);
      this.hasBorrowed = true;
    }
  }

  isKept(): boolean {
    return !!this.archive && !this.isFollowing && !this.live?.runsOtherTransformers?.();
  }

  private save(): void {
    if (this.hasUnsaved && this.isKept()) this.archive!.save(this.variant, [...this.known]);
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
      // JSON has no `undefined`.
      const made = this.retrying(work) ?? null;
      this.hasUnsaved = true;
      return made;
    });
    return (answer ?? undefined) as Answer;
  }

  /** For an answer that is worth waiting for, if another process is working it out. It reaches the disk at once. */
  shared<Answer>(question: string, work: () => Answer): Answer {
    // With a compiler at hand, looking first would only give the turn away.
    if (!this.hasLookedUp && !this.live) this.borrow();
    if (!this.archive || this.isFollowing || this.isInTurn || this.known.has(question)) return this.get(question, work);
    return this.archive.inTurn(() => {
      this.isInTurn = true;
      try {
        this.borrow();
        const answer = this.get(question, work);
        this.save();
        return answer;
      } finally {
        this.isInTurn = false;
      }
    });
  }

  files(): Files {
    return this.shared("files", () => filesOf(this.compiler));
  }

  folders(): readonly string[] {
    return this.shared("folders", () => this.compiler.folders());
  }

  private forget(): void {
    this.known = new Map();
    this.hasLookedUp = this.hasUnsaved = this.hasNotedManifests = false;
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

    const isEditOnly = changes && !isRebuilt && !changes.isRearranged && !changes.written.some(isJson);
    const isRepackaged = !isEditOnly && this.manifests.takeChange();
    if (isRepackaged) this.closeCompiler();
    const differs =
      this.refreshCompiler(isEditOnly ? changes.written : undefined) ||
      (this.hasBorrowed && (isRebuilt || isRepackaged || (!!changes && this.outdatesBorrowed(changes))));
    if (!differs) {
      // A folder without sources changes no other answer, but a source may come into it.
      if (changes?.isRearranged && this.known.has("folders")) this.known.set("folders", this.compiler.folders());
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
    if (!isOnlyRelisted || this.built || !this.known.has("files")) return differs;
    return !isDeepStrictEqual(this.known.get("files"), filesOf(this.compiler));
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
