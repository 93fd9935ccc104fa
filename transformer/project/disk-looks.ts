// What a compiler has learnt of the disk's layout. It looks for thousands of files in vain, so they are kept by folder:
// while a folder is untouched, nothing in it has come or gone.
import fs from "node:fs";
import path from "node:path";
import { getOrMake } from "../collections.js";
import { entriesOf, isSettled, rawStampOf, statOf } from "./disk.js";
import { digestOf } from "./cache/digest.js";

/** No tsconfig can include other files, so logs and an editor's backups change nothing. */
const COMPILED_FILE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/i;

const kindOf = (stats: fs.Stats | undefined): string =>
  stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "";

const PROBES = {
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

type Look = keyof typeof PROBES;

interface Folder {
  /** Taken before any of the answers, and vouches for them while it stays the same. Empty if nothing can vouch. */
  seal: string;
  /** By the look, a space and the name in the folder. */
  readonly answers: Map<string, string>;
}

export type StoredLooks = readonly (readonly [folder: string, seal: string, answers: [string, string][]])[];

/** `known` is an earlier seal. Where a link leads can change with no trace in the folder that holds it. */
function sealOf(folder: string, known = ""): string {
  const stats = statOf(folder);
  if (!stats?.isDirectory() || !isSettled(stats)) return "";
  const seal = `${rawStampOf(stats)} ${PROBES.realpath(folder)}`;
  if (seal === known) return seal;
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).some((entry) => entry.isSymbolicLink()) ? "" : seal;
  } catch {
    return "";
  }
}

const LISTING = "entries ";

const placeOf = (look: Look, name: string): [folder: string, question: string] =>
  look === "entries" ? [name, LISTING] : [path.dirname(name), `${look} ${path.basename(name)}`];

function probe(folder: string, question: string): string {
  const space = question.indexOf(" ");
  return PROBES[question.slice(0, space) as Look](path.join(folder, question.slice(space + 1)));
}

export class Looks {
  private readonly folders = new Map<string, Folder>();

  /** The first answer to this look since the last `update`. */
  take(look: Look, name: string): string {
    const [folder, question] = placeOf(look, name);
    const { answers } = getOrMake(this.folders, folder, () => ({ seal: sealOf(folder), answers: new Map() }));
    return getOrMake(answers, question, () => probe(folder, question));
  }

  /** Takes on stored looks, if all of them hold. */
  accept(stored: StoredLooks): boolean {
    const seals: string[] = [];
    for (const [folder, sealed, answers] of stored) {
      const seal = sealOf(folder, sealed);
      const known = this.folders.get(folder)?.answers;
      const holds = ([question, answer]: [string, string]): boolean =>
        (known?.get(question) ?? (seal && seal === sealed ? answer : probe(folder, question))) === answer;
      if (!answers.every(holds)) return false;
      seals.push(seal);
    }
    for (const [index, [folder, , answers]] of stored.entries()) {
      const known = getOrMake(this.folders, folder, () => ({ seal: seals[index], answers: new Map() }));
      for (const [question, answer] of answers) known.answers.set(question, answer);
    }
    return true;
  }

  toStored(): StoredLooks {
    return [...this.folders].map(([folder, { seal, answers }]) => [folder, seal, [...answers]]);
  }

  /** Looks again. Tells whether any answer differs, and whether a name now leads to something that it did not. */
  update(): { differs: boolean; hasFound: boolean } {
    let differs = false;
    let hasFound = false;
    for (const [folder, known] of this.folders) {
      const seal = sealOf(folder, known.seal);
      if (seal && seal === known.seal) continue;
      known.seal = seal;
      for (const [question, before] of known.answers) {
        const answer = probe(folder, question);
        differs ||= answer !== before;
        hasFound ||= answer !== before && answer !== "" && question !== LISTING;
        known.answers.set(question, answer);
      }
    }
    return { differs, hasFound };
  }
}
