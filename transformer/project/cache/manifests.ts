// Two things decide a source's output that the compiler may not read: its package's `name`, which is in the keys of
// lookups, and its `type`, which gives the format that Node runs it in.
import fs from "node:fs";
import path from "node:path";
import type { DiskRecord } from "../disk-record.js";
import { emitsCode, withAncestors } from "../../file-names.js";

function fieldsOf(manifest: string): string | undefined {
  try {
    const { name, type } = JSON.parse(fs.readFileSync(manifest, "utf8").replace(/^\uFEFF/, "")) as Record<
      string,
      unknown
    >;
    return JSON.stringify([name, type]);
  } catch {
    return undefined;
  }
}

export class Manifests {
  private readonly fields = new Map<string, string | undefined>();

  constructor(private readonly disk: DiskRecord | undefined) {}

  /** Notes each package.json that is, or could be, above a source among `inputs`. */
  note(inputs: readonly string[]): void {
    for (const folder of withAncestors(inputs.filter(emitsCode).map((file) => path.dirname(file)))) {
      const manifest = path.join(folder, "package.json");
      this.disk?.readFile(manifest);
      if (!this.fields.has(manifest)) this.fields.set(manifest, fieldsOf(manifest));
    }
  }

  /** Whether any differs from what was noted. If so, all are forgotten. */
  takeChange(): boolean {
    const differs = [...this.fields].some(([manifest, noted]) => fieldsOf(manifest) !== noted);
    if (differs) this.fields.clear();
    return differs;
  }
}
