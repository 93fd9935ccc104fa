import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import type { NativeProgram } from "./program.js";

/**
 * A program with our edits in its text, and with options for emitting. Following an edit is quicker than making it again.
 * @internal
 */
export class NativeCopy {
  private snapshot: Sync.Snapshot;
  /** The texts that it has in place of the original's. */
  private readonly texts: Map<string, string>;
  /** The files that were written since it was last brought up to date. */
  private readonly written = new Set<string>();

  constructor(
    private readonly native: NativeTypeScript,
    private original: NativeProgram,
    edited: ReadonlyMap<string, string>,
    options: Sync.CompilerOptions,
  ) {
    this.texts = new Map(edited);
    this.snapshot = original.withTexts(edited, options);
  }

  noteWritten(names: readonly string[]): void {
    for (const name of names) this.written.add(name);
  }

  /** `original` differs from the last one only in the files that were noted. */
  of(original: NativeProgram, edited: ReadonlyMap<string, string>): Sync.Program {
    if (original !== this.original) {
      const names = new Set([...this.written, ...this.texts.keys(), ...edited.keys()]);
      const changed = [...names]
        .map((name) => [name, edited.get(name) ?? original.program.getSourceFile(name)!.text] as const)
        .filter(([name, text]) => this.texts.get(name) !== text);
      const before = this.snapshot;
      this.snapshot = before.update({
        fileSystem: this.native.fs.createFileSystemLayer(changed),
        ensurePrograms: true,
      });
      before.dispose();
      for (const [name, text] of changed) this.texts.set(name, text);
      this.written.clear();
      this.original = original;
    }
    return this.snapshot.getProgram(original.program.id)!;
  }

  dispose(): void {
    this.snapshot.dispose();
  }
}
