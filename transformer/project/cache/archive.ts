// A project's answers on disk, each set of them with the evidence that it rests on.
import { randomUUID } from "node:crypto";
import type { DiskRecord, Evidence } from "../disk-record.js";
import { readBytes } from "../disk.js";
import { isSource, withSlashes } from "../../file-names.js";
import type { Installation } from "../installation.js";
import { digestOf } from "./digest.js";
import { anyWrittenSinceStart, ownBuild } from "./own-build.js";
import { cacheFolder, Store } from "./store.js";

export interface Knowledge {
  readonly answers: readonly (readonly [question: string, answer: unknown])[];
  /** Questions whose answers an edit has outdated. The evidence still has each look that answering them takes. */
  readonly outdated: readonly string[];
}

interface Entry extends Knowledge {
  readonly id: string;
  readonly evidence: Evidence;
}

export interface SourceEdit {
  readonly name: string;
  readonly before: string;
  readonly after: string;
}

/** Reading this many files again at each start costs more than writing down their new times once. */
const MANY_FILES = 50;
/** Comparing the two texts of so many files costs about as much as loading a program. */
const MOST_EDITS = 20;

export class Archive {
  /** Printed paths are relative to it. */
  private readonly directory = process.cwd();
  /** The entry that was last loaded or saved. */
  private seenId: string | undefined;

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

  private keyOf(...parts: string[]): string {
    return JSON.stringify([...this.identity, this.directory, ...parts]);
  }

  /**
   * What is stored, if all its evidence holds but for the `edits` of some sources. The evidence then joins the record.
   * With `onlyNews`, an entry is not given a second time.
   */
  load(variant: string, onlyNews: boolean): (Knowledge & { readonly edits: readonly SourceEdit[] }) | undefined {
    const entry = this.store.read(this.keyOf(variant)) as Entry | undefined;
    if (!entry || (onlyNews && entry.id === this.seenId)) return undefined;
    this.seenId = entry.id;
    const accepted = this.disk.accept(entry.evidence, isSource);
    if (!accepted || accepted.edited.length > MOST_EDITS) return undefined;
    if (!accepted.edited.length && accepted.reread > MANY_FILES) this.save(variant, entry);
    const texts = accepted.edited.length
      ? (this.store.read(this.keyOf(variant, "texts")) as Record<string, string>)
      : {};
    const edits: SourceEdit[] = [];
    for (const { name, digests } of accepted.edited) {
      const sides = [texts?.[withSlashes(name)], readBytes(name)?.toString()];
      // A file that is not UTF-8 fails this too.
      if (sides.some((text, side) => text === undefined || digestOf(text) !== digests[side])) return undefined;
      const [before, after] = sides.map((text) => text!.replace(/^\uFEFF/, ""));
      edits.push({ name: withSlashes(name), before, after });
    }
    return { ...entry, edits };
  }

  /** The texts of the sources among `inputs` are kept apart, since only a start after an edit reads them. */
  save(variant: string, { answers, outdated }: Knowledge, inputs?: readonly string[]): void {
    if (process.cwd() !== this.directory || anyWrittenSinceStart(this.code)) return;
    const evidence = this.disk.evidence();
    if (!evidence) return;
    const id = (this.seenId = randomUUID());
    this.store.write(this.keyOf(variant), { id, evidence, answers, outdated } satisfies Entry);
    const texts = inputs?.filter(isSource).map((name) => [withSlashes(name), readBytes(name)?.toString()]);
    if (texts) this.store.write(this.keyOf(variant, "texts"), Object.fromEntries(texts));
  }

  /** Runs `work` while no other process works on this project. */
  inTurn<Result>(work: () => Result): Result {
    return this.store.inTurn(this.keyOf(""), work);
  }
}
