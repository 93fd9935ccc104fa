// After an edit, TypeScript's own builder tells which files to check again. The others also keep their output.
import path from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { isGlobal } from "../../compiler/classic-globals.js";
import { forEachImport } from "../../compiler/classic-resolutions.js";
import type { FileEdits } from "../../emit/edits.js";
import { digestOf } from "../cache/digest.js";
import { anyWrittenSinceStart, ownBuild } from "../cache/own-build.js";
import { cacheFolder, Store } from "../cache/store.js";
import { digestOfEdits } from "../digest-edits.js";
import type { Emitted, Problem } from "../project.js";
import { withValues } from "../with-values.js";

interface Output {
  /** A digest of our edits to the source. */
  readonly edits: string;
  readonly files: readonly (readonly [string, string])[];
}

/** What one build leaves for the next, as JSON. */
interface BuilderState {
  /** A digest of all whose change can affect any file. */
  readonly basis: string;
  readonly resolutions: Record<string, string>;
  /** In the format of a `.tsbuildinfo` file. */
  readonly record: string;
  /** By source, and by what was asked of it. */
  readonly outputs: Record<string, Record<string, Output>>;
}

interface InnerFile extends ts.SourceFile {
  version: string;
}

interface InnerProgram extends ts.Program {
  getSourceFiles(): readonly InnerFile[];
  getCommonSourceDirectory(): string;
  getBindAndCheckDiagnostics(file: ts.SourceFile, ...rest: unknown[]): unknown;
  emitBuildInfo(write: ts.WriteFileCallback): unknown;
}

/** By the importer and the specifier, the file that each import finds, or "" for none. */
function resolutionsOf(program: ts.Program): Record<string, string> {
  const resolutions: Record<string, string> = {};
  for (const file of program.getSourceFiles()) {
    forEachImport(program, file, (found, specifier, mode) => {
      resolutions[`${file.fileName} ${specifier} ${mode}`] = found ?? "";
    });
  }
  return resolutions;
}

/**
 * The builder follows a change to a file's importers only if the file's declarations read differently. They read the
 * same when `export * from` finds another file, or none.
 */
const resolveAlike = (before: Record<string, string>, after: Record<string, string>): boolean =>
  Object.keys(after).every((key) => (before[key] ?? after[key]) === after[key]);

/** Checks and emits the successive programs of one project. */
export class ClassicBuilder {
  private current: BuilderState | undefined;
  /** The program that `current` describes. */
  private checked: ts.Program | undefined;
  private readonly disk: { readonly store: Store; readonly key: string } | undefined;

  constructor(
    private readonly typescript: TypeScript,
    configPath: string,
  ) {
    const folder = cacheFolder(configPath);
    const build = ownBuild();
    if (!folder || !build || anyWrittenSinceStart(build.files)) return;
    this.disk = {
      store: new Store(folder),
      key: JSON.stringify(["builder", configPath, build.digest, typescript.version]),
    };
    this.current = this.disk.store.read(this.disk.key) as BuilderState | undefined;
  }

  /** Leaves what it knows for the next process. */
  save(): void {
    if (this.checked) this.disk?.store.write(this.disk.key, this.current);
    this.checked = undefined;
  }

  private basisOf(program: InnerProgram): string {
    const globals = program
      .getSourceFiles()
      .flatMap((file) => (isGlobal(this.typescript, file) ? [file.fileName, file.version] : []));
    return digestOf(JSON.stringify([program.getCompilerOptions(), program.getCommonSourceDirectory(), globals]));
  }

  /** The same as `program.getSemanticDiagnostics()`. */
  check(outer: ts.Program): readonly ts.Diagnostic[] {
    const { typescript } = this;
    const program = outer as InnerProgram;
    for (const file of program.getSourceFiles()) file.version = digestOf(`${file.impliedNodeFormat} ${file.text}`);
    const basis = this.basisOf(program);
    const resolutions = resolutionsOf(program);
    const { current } = this;
    const earlier = current?.basis === basis && resolveAlike(current.resolutions, resolutions) ? current : undefined;
    const outputs = Object.fromEntries(
      Object.entries(earlier?.outputs ?? {}).filter(([name]) => program.getSourceFile(name)),
    );

    const { getBindAndCheckDiagnostics } = program;
    const noteChecked: typeof getBindAndCheckDiagnostics = (file, ...rest) => {
      delete outputs[file.fileName];
      return getBindAndCheckDiagnostics(file, ...rest);
    };
    const options = program.getCompilerOptions();
    const recording = {
      incremental: true,
      // Nothing is written there.
      tsBuildInfoFile: path.posix.join(String(options.configFilePath), "../beanwire.tsbuildinfo"),
      assumeChangesOnlyAffectDirectDependencies: false,
    };
    const host = {
      useCaseSensitiveFileNames: () => typescript.sys.useCaseSensitiveFileNames,
      getCurrentDirectory: () => program.getCurrentDirectory(),
      readFile: () => earlier?.record,
      createHash: digestOf,
    };
    let record = "";
    const failing = withValues(options, recording, () => {
      const old = typescript.readBuilderProgram(options, host) as ts.SemanticDiagnosticsBuilderProgram | undefined;
      const builder = typescript.createSemanticDiagnosticsBuilderProgram(program, host, old);
      return withValues(program, { getBindAndCheckDiagnostics: noteChecked }, () => {
        builder.getSemanticDiagnostics();
        program.emitBuildInfo((_, text) => (record = text));
        return program.getSourceFiles().filter((file) => builder.getSemanticDiagnostics(file).length);
      });
    });
    this.current = { basis, resolutions, record, outputs };
    this.checked = program;
    // A recorded message may name a place in another file, which has moved since.
    return failing.flatMap((file) => program.getSemanticDiagnostics(file));
  }

  /** What `emitFile` gives for all files, or nothing if the program has not been checked. `kind` names what it gives. */
  emit(
    program: ts.Program,
    edits: ReadonlyMap<string, FileEdits>,
    kind: string,
    emitFile: (file: ts.SourceFile) => Emitted,
  ): Emitted | undefined {
    if (program !== this.checked) return undefined;
    const { declaration, composite } = program.getCompilerOptions();
    const files = new Map<string, string>();
    const problems: Problem[] = [];
    for (const file of program.getSourceFiles()) {
      if (file.isDeclarationFile) continue;
      const kept = (this.current!.outputs[file.fileName] ??= {});
      const digest = digestOfEdits(edits.get(file.fileName), !!(declaration || composite));
      let output = kept[kind];
      if (output?.edits !== digest) {
        const emitted = emitFile(file);
        output = { edits: digest, files: [...emitted.files] };
        problems.push(...emitted.problems);
        if (!emitted.problems.length) kept[kind] = output;
      }
      for (const [name, text] of output.files) files.set(name, text);
    }
    return { files, problems };
  }
}
