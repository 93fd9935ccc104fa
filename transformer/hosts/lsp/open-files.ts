import fs from "node:fs";

function savedText(file: string): string | undefined {
  try {
    return fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  } catch {
    return undefined;
  }
}

/** The files that are open in the editor. Each method tells whether the compilers must read the file again. */
export class OpenFiles {
  private readonly texts = new Map<string, string>();
  /**
   * Those that the compilers read from here, because they have differed from the disk. A file that is only looked at
   * costs nothing. One that is not on the disk belongs to no project yet.
   */
  readonly unsaved = new Map<string, string>();

  entries(): Iterable<[file: string, text: string]> {
    return this.texts;
  }

  set(file: string, text: string): boolean {
    this.texts.set(file, text);
    if (this.unsaved.get(file) === text) return false;
    if (!this.unsaved.has(file) && (savedText(file) ?? text) === text) return false;
    this.unsaved.set(file, text);
    return true;
  }

  close(file: string): boolean {
    this.texts.delete(file);
    return this.unsaved.delete(file);
  }

  /** The editor's text stays the truth for an open file, whatever is written under it. */
  followDisk(): void {
    for (const [file, text] of this.texts) {
      if (fs.existsSync(file)) this.set(file, text);
      else this.unsaved.delete(file);
    }
  }
}
