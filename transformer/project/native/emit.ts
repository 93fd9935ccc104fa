// TypeScript 7 has no transformers, so our edits go into the text, and the compiler emits a copy of the program.
import path from "node:path";
import { append, getOrMake, memoize } from "../../collections.js";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { applyToDeclarationSource, applyToText, type EditedText } from "../../emit/to-text.js";
import { emitsCode } from "../../file-names.js";
import { withJoinedMap } from "../join-maps.js";
import { NativeCopy } from "./copy.js";
import type { NativeProgram } from "./program.js";
import { singleFileOptions } from "./single-file-options.js";

type Kind = "code" | "declarations";
type Outputs = Iterable<readonly [name: string, file: Sync.EmitOutputFile]>;

const UNSTOPPED = { noEmit: false, noEmitOnError: false };
/** A host that has asked for so many files will want the rest, which the compiler then emits in parallel. */
const MANY_FILES = 8;

/** @internal */
export interface NativeOutput {
  readonly files: Map<string, string>;
  readonly diagnostics: readonly Sync.Diagnostic[];
}

/** @internal */
export class NativeEmitter {
  /** What `single` has had emitted, by options and then by source. */
  private readonly singles = new Map<string, Map<string, [string, Sync.EmitOutputFile][]>>();

  private readonly textsOf = memoize((kind: Kind): Map<string, EditedText> => {
    const texts = new Map<string, EditedText>();
    for (const [name, edits] of this.loaded.analysis().edits()) {
      if (!this.loaded.ownFiles().has(name) || !edits[kind].length) continue;
      texts.set(
        name,
        kind === "code"
          ? applyToText(edits.file, edits.code)
          : applyToDeclarationSource(edits.file, edits.declarations),
      );
    }
    return texts;
  });

  constructor(
    private readonly native: NativeTypeScript,
    private readonly loaded: NativeProgram,
    private readonly copies = new Map<string, NativeCopy>(),
  ) {}

  /** The emitter of a program that differs only in the given files. It takes this one's place. */
  after(loaded: NativeProgram, written: readonly string[]): NativeEmitter {
    const copies = new Map(this.copies);
    this.copies.clear();
    for (const copy of copies.values()) copy.noteWritten(written);
    return new NativeEmitter(this.native, loaded, copies);
  }

  dispose(): void {
    for (const copy of this.copies.values()) copy.dispose();
  }

  private copy(kind: Kind, options: Sync.CompilerOptions): Sync.Program {
    const { native, loaded, copies } = this;
    const texts = new Map([...this.textsOf(kind)].map(([name, { text }]) => [name, text]));
    const make = (): NativeCopy => new NativeCopy(native, loaded, texts, options);
    return getOrMake(copies, JSON.stringify([kind, options]), make).of(loaded, texts);
  }

  private withJoinedMaps(kind: Kind, outputs: Outputs): Map<string, string> {
    const files = new Map<string, string>();
    for (const [name, { text, sourceFileName = "" }] of outputs) {
      const edited = this.textsOf(kind).get(sourceFileName);
      files.set(path.resolve(name), edited ? withJoinedMap(name, text, edited) : text);
    }
    return files;
  }

  private emit(kind: Kind): NativeOutput {
    const { OnlyJs, OnlyDts } = this.native.sync.EmitOnly;
    const { outputFiles, diagnostics } = this.copy(kind, UNSTOPPED).emitToString(kind === "code" ? OnlyJs : OnlyDts);
    return { files: this.withJoinedMaps(kind, outputFiles), diagnostics };
  }

  code(): NativeOutput {
    return this.emit("code");
  }

  declarations(): NativeOutput {
    const output = this.emit("declarations");
    if (!output.diagnostics.length) return output;
    // The user's own text gives the right positions. It has no complaint only if the cause is one of our members.
    const own = this.loaded.program.getDeclarationDiagnostics();
    return own.length ? { ...output, diagnostics: own } : output;
  }

  single(name: string, format: "module" | "commonjs"): Map<string, string> {
    const { native, loaded } = this;
    const given = loaded.config.parsed.options;
    const options = singleFileOptions(native, given, path.dirname(loaded.config.path), loaded.formatOf(name), format);
    return this.withJoinedMaps("code", this.outputsOf(name, options));
  }

  private outputsOf(name: string, options: Sync.CompilerOptions): Outputs {
    const emitted = getOrMake(this.singles, JSON.stringify(options), () => new Map());
    if (!emitted.has(name)) {
      const others = emitted.size < MANY_FILES ? [] : [...this.loaded.ownFiles()].filter(emitsCode);
      const sources = [...new Set([name, ...others])].filter((each) => !emitted.has(each));
      for (const output of this.copy("code", options).getJavaScriptEmit(sources).outputFiles)
        append(emitted, output[1].sourceFileName, output);
    }
    return emitted.get(name) ?? [];
  }
}
