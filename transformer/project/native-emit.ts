// TypeScript 7 has no transformers, so our edits go into the text, and the compiler emits a copy of the program.
import path from "node:path";
import { getOrMake, memoize } from "../collections.js";
import type { NativeTypeScript, Sync } from "../compiler/native-api.js";
import { applyToDeclarationSource, applyToText, type EditedText } from "../emit/to-text.js";
import { withJoinedMap } from "./join-maps.js";
import type { NativeProgram } from "./native-program.js";
import { SINGLE_FILE_OPTIONS } from "./single-file.js";

type Kind = "code" | "declarations";
type Outputs = Sync.EmitOutput["outputFiles"];

const UNSTOPPED = { noEmit: false, noEmitOnError: false };

/** @internal */
export interface NativeOutput {
  readonly files: Map<string, string>;
  readonly diagnostics: readonly Sync.Diagnostic[];
}

/** @internal */
export class NativeEmitter {
  private readonly copies = new Map<string, Sync.Program>();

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
  ) {}

  private copy(kind: Kind, options: Sync.CompilerOptions): Sync.Program {
    return getOrMake(this.copies, JSON.stringify([kind, options]), () =>
      this.loaded.withTexts(
        [...this.textsOf(kind)].map(([name, { text }]) => [name, text]),
        options,
      ),
    );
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
    const { ModuleKind, ModuleResolutionKind, ScriptTarget } = this.native.sync;
    const { module = ModuleKind.None, target } = this.loaded.options;
    const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
    const isNatural = followsNode && (this.loaded.formatOf(name) === ModuleKind.ESNext) === (format === "module");
    const forced = {
      module: format === "module" ? ModuleKind.Preserve : ModuleKind.CommonJS,
      moduleResolution: ModuleResolutionKind.Bundler,
      // As under Node's module kinds, where every file is a module.
      ...(followsNode && { moduleDetection: this.native.sync.ModuleDetectionKind.Force }),
    };
    const options = {
      ...SINGLE_FILE_OPTIONS,
      ...(!isNatural && forced),
      target: target === ScriptTarget.ESNext ? ScriptTarget.ES2022 : target,
      // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
      outDir: `${path.dirname(this.loaded.config.path)}/.beanwire` as Sync.CompilerOptions["outDir"],
    };
    return this.withJoinedMaps("code", this.copy("code", options).getJavaScriptEmit([name]).outputFiles);
  }
}
