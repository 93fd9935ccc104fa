// A project's answers on disk, each set of them with the evidence that it rests on.
import type { Installation } from "../installation.js";
import { anyWrittenSinceStart, ownBuild } from "./own-build.js";
import { cacheFolder, Store } from "./store.js";
import type { Evidence, DiskRecord } from "../disk-record.js";

interface Entry {
  readonly evidence: Evidence;
  readonly answers: readonly (readonly [question: string, answer: unknown])[];
}

/** Reading this many files again at each start costs more than writing down their new times once. */
const MANY_FILES = 50;

export class Archive {
  /** Printed paths are relative to it. */
  private readonly directory = process.cwd();

  private constructor(
    private readonly store: Store,
    private readonly identity: readonly string[],
    /** The code that makes the answers. */
    private readonly code: readonly string[],
    private readonly disk: DiskRecord,
  ) {}

  /** Nothing if there can be no cache. */
  static of(configPath: string, typescript: Installation, disk: DiskRecord): Archive | undefined {
    const folder = cacheFolder(configPath);
    const build = folder ? ownBuild() : undefined;
    if (!folder || !build) return undefined;
    const code = [...build.files, ...typescript.files];
    if (anyWrittenSinceStart(code)) return undefined;
    const identity = [configPath, build.digest, typescript.version, ...typescript.files];
    return new Archive(new Store(folder), identity, code, disk);
  }

  private keyOf(variant: string): string {
    return JSON.stringify([...this.identity, this.directory, variant]);
  }

  /** The stored answers, if they still hold. Their evidence then joins the record's. */
  load(variant: string): Entry["answers"] {
    const entry = this.store.read(this.keyOf(variant)) as Entry | undefined;
    const accepted = entry && this.disk.accept(entry.evidence);
    if (!accepted) return [];
    if (accepted.reread > MANY_FILES) this.save(variant, entry.answers);
    return entry.answers;
  }

  save(variant: string, answers: Entry["answers"]): void {
    if (process.cwd() !== this.directory || anyWrittenSinceStart(this.code)) return;
    const evidence = this.disk.evidence();
    if (evidence) this.store.write(this.keyOf(variant), { evidence, answers } satisfies Entry);
  }

  /** Runs `work` while no other process works on this project. */
  inTurn<Result>(work: () => Result): Result {
    return this.store.inTurn(this.keyOf(""), work);
  }
}
