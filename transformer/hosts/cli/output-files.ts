import fs from "node:fs";
import { EOL } from "node:os";
import path from "node:path";
import type { Problem } from "../../project/project.js";

function readIfAny(name: string): string | undefined {
  try {
    return fs.readFileSync(name, "utf8");
  } catch {
    return undefined;
  }
}

/** What one project has written in this process. */
export class OutputFiles {
  private written: ReadonlySet<string> = new Set();

  has(name: string): boolean {
    return this.written.has(name);
  }

  /**
   * Writes the files. From the second time on it leaves alone those that are right, and removes those that have no source now.
   * `buildInfo` describes other output than ours: it would make the next incremental tsc skip files, so it goes.
   */
  write(files: ReadonlyMap<string, string>, inputs: ReadonlySet<string>, buildInfo: string | undefined): Problem[] {
    const problems: Problem[] = [];
    function attempt(name: string, work: () => void): void {
      try {
        work();
      } catch (error) {
        const text = `error TS5033: Could not write file '${name}': ${(error as Error).message}.${EOL}`;
        problems.push({ code: 5033, isError: true, fileName: undefined, start: 0, line: 0, print: () => text });
      }
    }
    const outdated = [...this.written, ...(buildInfo && files.size ? [path.resolve(buildInfo)] : [])];
    for (const name of outdated) {
      if (!files.has(name) && !inputs.has(name)) attempt(name, () => fs.rmSync(name, { force: true }));
    }
    // The compiler reports an output that is also an input.
    const writable = [...files].filter(([name]) => !inputs.has(name));
    const folders = new Set<string>();
    for (const [name, text] of writable) {
      if (this.written.has(name) && readIfAny(name) === text) continue;
      attempt(name, () => {
        const folder = path.dirname(name);
        if (!folders.has(folder)) fs.mkdirSync(folder, { recursive: true });
        folders.add(folder);
        fs.writeFileSync(name, text);
      });
    }
    this.written = new Set(writable.map(([name]) => name));
    return problems;
  }
}
