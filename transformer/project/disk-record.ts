// What the disk has told a compiler. While it would tell the same, the compiler would come to the same results.
import fs from "node:fs";
import { isSettled, rawStampOf, statOf } from "./disk.js";
import { digestOf } from "./cache/digest.js";
import { Looks, type StoredLooks } from "./disk-looks.js";

interface FileFact {
  readonly stamp: string;
  /** Whether the stamp vouches for the content. That of a file which was just written does not. */
  readonly isSettled: boolean;
  readonly digest: string;
}

/** A record as JSON. */
export interface Evidence {
  readonly files: readonly (readonly [name: string, fact: FileFact])[];
  readonly looks: StoredLooks;
}

export interface Accepted {
  /** The number of files that had to be read, because their times did not vouch for them. */
  readonly reread: number;
  readonly edited: { readonly name: string; readonly digests: readonly [before: string, after: string] }[];
}

export interface Changes {
  /** The files that were written, whether or not their content differs. */
  readonly written: readonly string[];
  /** Whether a file, a folder or a link has come, gone or moved. */
  readonly isRearranged: boolean;
  /** Whether all that differs is what folders list. Only the compiler can tell whether that matters. */
  readonly isOnlyRelisted: boolean;
  /** False if files were only touched. */
  readonly differs: boolean;
}

/** The file as it is now. It is read only if `known` cannot vouch for it. */
function factOf(name: string, known?: FileFact): FileFact | undefined {
  const stats = statOf(name);
  if (!stats?.isFile()) return undefined;
  const stamp = rawStampOf(stats);
  if (known?.isSettled && known.stamp === stamp) return known;
  const fact = { stamp, isSettled: isSettled(stats) };
  try {
    return { ...fact, digest: digestOf(fs.readFileSync(name)) };
  } catch {
    return { ...fact, digest: "unreadable" };
  }
}

/** Is told of each look that a compiler takes at the disk, just before it takes it. Paths are absolute. */
export class DiskRecord {
  /** Counts the updates at which a file, a folder or a link had come, or a file had gone. */
  moves = 0;
  private readonly files = new Map<string, FileFact>();
  /** From evidence that did not hold. Most of its files are as they were, and need not be read for their digests. */
  private hints: ReadonlyMap<string, FileFact> = new Map();
  private readonly looks = new Looks();
  /** The compiler was given two answers to one question. */
  private isTorn = false;

  constructor(private readonly onRead?: () => void) {}

  /** A file that is found counts as read, so that it cannot go and come back unseen. */
  exists(name: string): void {
    if (!this.files.has(name) && this.looks.take("kind", name) === "file") this.note(name, true);
  }

  readFile(name: string): void {
    this.onRead?.();
    if (!this.files.has(name)) this.note(name, this.looks.take("kind", name) === "file");
  }

  private note(name: string, wasFile: boolean): void {
    const fact = factOf(name, this.hints.get(name));
    if (fact) this.files.set(name, fact);
    this.isTorn ||= wasFile !== !!fact;
  }

  /** Differs after each `update` that finds the file written or gone. */
  versionOf(name: string): string | undefined {
    const fact = this.files.get(name);
    return fact && `${fact.stamp} ${fact.digest}`;
  }

  realpath(name: string): void {
    this.looks.take("realpath", name);
  }

  entries(name: string): void {
    this.looks.take("entries", name);
  }

  /**
   * Takes on another process's evidence, if all of it holds but for the content of files that `mayBeEdited`.
   * What this record already knows counts as true until the next `update`.
   */
  accept(evidence: Evidence, mayBeEdited: (name: string) => boolean = () => false): Accepted | undefined {
    const files: [string, FileFact][] = [];
    const edited: Accepted["edited"] = [];
    let reread = 0;
    // The user's own files come last, and are the likeliest to have changed.
    for (const [name, stored] of evidence.files.toReversed()) {
      const known = this.files.get(name);
      const fact = known ?? factOf(name, stored);
      if (!fact || (fact.digest !== stored.digest && !mayBeEdited(name))) return this.keepHints(evidence);
      if (fact.digest !== stored.digest) edited.push({ name, digests: [stored.digest, fact.digest] });
      if (!known && fact !== stored && fact.isSettled) reread++;
      files.push([name, fact]);
    }
    if (!this.looks.accept(evidence.looks)) return this.keepHints(evidence);
    for (const [name, fact] of files.reverse()) this.files.set(name, fact);
    return { reread, edited };
  }

  private keepHints({ files }: Evidence): undefined {
    this.hints = new Map(files);
  }

  /**
   * Nothing, if a file was written after it was noted: the compiler may have read either text, even if the first is back.
   * Any other change is found when the evidence is next accepted.
   */
  evidence(): Evidence | undefined {
    if (this.isTorn) return undefined;
    for (const [name, known] of this.files) {
      const fact = factOf(name, known);
      if (fact?.stamp !== known.stamp || fact.digest !== known.digest) return undefined;
      this.files.set(name, fact);
    }
    return { files: [...this.files], looks: this.looks.toStored() };
  }

  /** Looks at everything again, or only at the given files. The compiler must read the disk after this, and not before. */
  update(only?: readonly string[]): Changes {
    const written: string[] = [];
    const looked = only ? { differs: false, hasFound: false } : this.looks.update();
    let isMoved = looked.hasFound || this.isTorn;
    let isEdited = false;
    this.isTorn = false;
    for (const name of only ?? this.files.keys()) {
      const known = this.files.get(name);
      if (!known) continue;
      const fact = factOf(name, known);
      if (fact) {
        if (fact.stamp !== known.stamp || fact.digest !== known.digest) written.push(name);
        isEdited ||= fact.digest !== known.digest;
        this.files.set(name, fact);
      } else {
        this.files.delete(name);
        isMoved = true;
      }
    }
    if (isMoved) this.moves++;
    const isRearranged = looked.differs || isMoved;
    const isOnlyRelisted = looked.differs && !isMoved && !isEdited;
    return { written, isRearranged, isOnlyRelisted, differs: isEdited || isRearranged };
  }
}
