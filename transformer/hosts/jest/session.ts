// Jest makes a transformer for each test file, and the projects must stay open from one to the next.
import fs from "node:fs";
import { getOrMake } from "../../collections.js";
import type { CompiledFile } from "../../project/project.js";
import { Bundling, sourceOf } from "../bundling.js";
import { outcomeOf } from "../outcome.js";

export class JestSession {
  /** The signature of each file that Jest has asked for. */
  private readonly served = new Map<string, string>();
  private revision = 0;

  constructor(private readonly bundling: Bundling) {}

  edited(name: string): CompiledFile | undefined {
    const file = sourceOf(name);
    if (!file) return undefined;
    const output = this.bundling.outputOrThrow(file);
    this.served.set(file, output?.code ?? "");
    return output;
  }

  /** Reads the disk again. The number grows whenever a file that Jest already has would come out otherwise. */
  refresh(): number {
    const { bundling, served } = this;
    if (!bundling.workspace.refresh()) return this.revision;
    const isStale = ([file, before]: [string, string]): boolean =>
      fs.existsSync(file) && outcomeOf(bundling, file).signature !== before;
    if ([...served].some(isStale)) {
      served.clear();
      this.revision++;
    }
    return this.revision;
  }
}

const sessions = new Map<string, JestSession>();

/**
 * Under `--watch --runInBand`, Jest keeps each file in memory by its own date, and asks for no cache key.
 * It does start afresh when its configuration reads differently as JSON, and `settings` are a part of that.
 */
function showRevisionIn(settings: object, session: JestSession): void {
  function toJSON(): object {
    const revision = session.refresh();
    return revision ? { ...settings, revision } : { ...settings };
  }
  Object.defineProperty(settings, "toJSON", { value: toJSON });
}

export function sessionFor(settings: object, tsconfig: string | undefined, rootDir: string): JestSession {
  const key = JSON.stringify([rootDir, tsconfig]);
  const session = getOrMake(sessions, key, () => new JestSession(new Bundling({ tsconfig }, rootDir, false)));
  if (!("toJSON" in settings)) {
    session.refresh();
    showRevisionIn(settings, session);
  }
  return session;
}
