// What the disk has told a compiler. While it would tell the same, the compiler would come to the same results.
import fs from "node:fs";
import type { DiskObserver } from "../disk-observer.js";
import { entriesOf, isSettled, rawStampOf, statOf } from "../disk-record.js";
import { digestOf } from "./digest.js";

interface FileFact {
  readonly stamp: string;
  /** Whether the stamp vouches for the content. That of a file which was just written does not. */
  readonly isSettled: boolean;
  readonly digest: string;
}

type Look = keyof typeof LOOKS;

/** A witness's knowledge as JSON. */
export interface Evidence {
  readonly files: readonly (readonly [name: string, fact: FileFact])[];
  readonly looks: Record<Look, readonly (readonly [name: string, answer: string])[]>;
}

export interface Changes {
  /** The files that were written, whether or not their content differs. */
  readonly written: readonly string[];
  /** Whether a file, a folder or a link has come, gone or moved. */
  readonly isRearranged: boolean;
  /** False if files were only touched. */
  readonly differs: boolean;
}

/** No tsconfig can include other files, so logs and an editor's backups change nothing. */
const COMPILED_FILE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/i;

const kindOf = (stats: fs.Stats | undefined): string =>
  stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "";

const LOOKS = {
  kind: (name: string): string => kindOf(statOf(name)),
  realpath(name: string): string {
    try {
      const real = fs.realpathSync.native(name);
      return real === name ? "." : real;
    } catch {
      return "";
    }
  },
  entries(name: string): string {
    const { files, directories } = entriesOf(name);
    return digestOf(JSON.stringify([files.filter((file) => COMPILED_FILE.test(file)), directories]));
  },
};
const LOOK_NAMES = Object.keys(LOOKS) as Look[];

/** The file as it is now. It is read only if `known` cannot vouch for it. */
function factOf(name: string, known?: FileFact, stats = statOf(name)): FileFact | undefined {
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

export class Witness implements DiskObserver {
  private readonly files = new Map<string, FileFact>();
  private readonly looks: Record<Look, Map<string, string>> = {
    kind: new Map(),
    realpath: new Map(),
    entries: new Map(),
  };
  /** The compiler was given two answers to one question. */
  private isTorn = false;

  exists(name: string): void {
    if (!this.looks.kind.has(name)) this.readFile(name);
  }

  readFile(name: string): void {
    if (this.files.has(name)) return;
    const stats = statOf(name);
    const fact = stats && factOf(name, undefined, stats);
    if (fact) this.files.set(name, fact);
    if (this.looks.kind.has(name)) this.isTorn ||= !!fact;
    else if (!fact) this.looks.kind.set(name, kindOf(stats));
  }

  realpath(name: string): void {
    this.look("realpath", name);
  }

  entries(name: string): void {
    this.look("entries", name);
  }

  private look(look: Look, name: string): void {
    if (!this.looks[look].has(name)) this.looks[look].set(name, LOOKS[look](name));
  }

  /**
   * Takes on another process's evidence, if all of it holds. Gives the number of files that had to be read for that.
   * What this witness already knows counts as true until the next `update`.
   */
  accept(evidence: Evidence): { reread: number } | undefined {
    const files: [string, FileFact][] = [];
    let reread = 0;
    // The user's own files come last, and are the likeliest to have changed.
    for (const [name, stored] of evidence.files.toReversed()) {
      const known = this.files.get(name);
      const fact = known ?? factOf(name, stored);
      if (fact?.digest !== stored.digest) return undefined;
      if (!known && fact !== stored && fact.isSettled) reread++;
      files.push([name, fact]);
    }
    for (const look of LOOK_NAMES) {
      const known = this.looks[look];
      if (evidence.looks[look].some(([name, answer]) => (known.get(name) ?? LOOKS[look](name)) !== answer))
        return undefined;
    }
    for (const [name, fact] of files.reverse()) this.files.set(name, fact);
    for (const look of LOOK_NAMES)
      for (const [name, answer] of evidence.looks[look]) this.looks[look].set(name, answer);
    return { reread };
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
    const { kind, realpath, entries } = this.looks;
    return { files: [...this.files], looks: { kind: [...kind], realpath: [...realpath], entries: [...entries] } };
  }

  /** Looks at everything again. The compiler must read the disk after this, and not before. */
  update(): Changes {
    const written: string[] = [];
    let isRearranged = this.isTorn;
    let isEdited = false;
    this.isTorn = false;
    for (const [name, known] of this.files) {
      const fact = factOf(name, known);
      if (fact) {
        if (fact.stamp !== known.stamp || fact.digest !== known.digest) written.push(name);
        isEdited ||= fact.digest !== known.digest;
        this.files.set(name, fact);
      } else {
        this.files.delete(name);
        this.looks.kind.set(name, "file");
      }
    }
    for (const look of LOOK_NAMES) {
      for (const [name, known] of this.looks[look]) {
        const answer = LOOKS[look](name);
        if (answer !== known) isRearranged = true;
        this.looks[look].set(name, answer);
      }
    }
    for (const [name, kind] of this.looks.kind) {
      if (kind !== "file") continue;
      isRearranged = true;
      this.looks.kind.delete(name);
      this.readFile(name);
    }
    return { written, isRearranged, differs: isEdited || isRearranged };
  }
}
