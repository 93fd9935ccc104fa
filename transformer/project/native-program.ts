import fs from "node:fs";
import path from "node:path";
import { analyse, type Analysis } from "../analyse.js";
import { memoize, reachable } from "../collections.js";
import { nativeCompiler } from "../compiler/native.js";
import type { NativeTypeScript, Sync } from "../compiler/native-api.js";
import { findPluginEntry } from "../plugin-options.js";
import { type ConfigChain, readConfigChain } from "./config-chain.js";
import { stampOf } from "./disk-record.js";
import { isDeclaration, emitsCode } from "./file-names.js";
import { workspaceLinks } from "./workspace-links.js";

/** @internal */
export interface NativeConfig extends ConfigChain {
  readonly path: string;
  readonly parsed: Sync.ParsedCommandLine;
}

/** @internal */
export const readNativeConfig = ({ api }: NativeTypeScript, configPath: string): NativeConfig => ({
  path: configPath,
  parsed: api.parseConfigFile(configPath),
  ...readConfigChain(configPath, (file) => api.readConfigFile(file).config),
});

/** @internal */
export const referencesOf = ({ projectReferences = [] }: Sync.ParsedCommandLine): string[] =>
  projectReferences.map((each) => path.resolve(each.path, each.path.endsWith(".json") ? "" : "tsconfig.json"));

/**
 * A project's files at one time, as TypeScript 7 has loaded them.
 * @internal
 */
export class NativeProgram {
  readonly program: Sync.Program;
  readonly options: Sync.CompilerOptions;
  /** The names of all files but the compiler's own. */
  readonly names: readonly string[];
  private readonly snapshots: Sync.Snapshot[];
  private readonly metadata: Map<string, ReturnType<Sync.Program["getSourceFileMetadata"]>>;
  private stamps: Map<string, string | undefined>;

  /** The files that this project emits, and no library or referenced project. */
  readonly ownFiles = memoize<void, Set<string>>(() => {
    const { api } = this.native;
    const parse = memoize((file: string) => (fs.existsSync(file) ? [api.parseConfigFile(file)] : []));
    const referenced = reachable(referencesOf(this.config.parsed), (file) => parse(file).flatMap(referencesOf));
    referenced.delete(this.config.path);
    const others = new Set<string>([...referenced].flatMap(parse).flatMap(({ fileNames }) => fileNames));
    return new Set(
      this.names.filter(
        (name) => !isDeclaration(name) && !others.has(name) && !this.metadata.get(name)?.isFromExternalLibrary,
      ),
    );
  });

  readonly analysis = memoize<void, Analysis>(() => {
    const { native, program, config } = this;
    // Fetching a syntax tree costs far more than reading the text here.
    const wanted = this.names.filter((name) => emitsCode(name) || (isDeclaration(name) && this.mentionsUs(name)));
    const compiler = nativeCompiler(native, program, wanted);
    return analyse(compiler, { entry: findPluginEntry(config.plugins), directory: path.dirname(config.path) });
  });

  constructor(
    private readonly native: NativeTypeScript,
    readonly config: NativeConfig,
    private readonly rootFiles: readonly string[],
    private readonly built: ReadonlyMap<string, string> | undefined,
  ) {
    const { api, sync } = native;
    const loadedAt = Date.now();
    this.options = { ...config.parsed.options, disableSourceOfProjectReferenceRedirect: !!built };
    const layer = [...(built ?? [])].map(([name, text]) => [name, text.replace(/^\uFEFF/, "")] as const);
    const symlinks = layer.length ? workspaceLinks([...built!.keys()], path.dirname(config.path)) : {};
    const snapshot = api.createSnapshot({
      fileSystem: layer.length ? native.fs.createFileSystemLayer(layer, { symlinks }) : undefined,
      createPrograms: [this.describe(this.options)],
    });
    this.snapshots = [snapshot];
    const [program] = snapshot.operation.createdPrograms;
    this.program = program;
    const names = program.getSourceFileNames();
    const [metadata] = api.batch(sync.all(...names.map((name) => program.getSourceFileMetadata.gen(name))));
    this.metadata = new Map(names.map((name, index) => [name, metadata[index]]));
    this.names = names.filter((name) => !this.metadata.get(name)?.isDefaultLibrary);
    this.stamps = new Map(
      this.names.map((name) => [name, built?.has(path.resolve(name)) ? undefined : stampOf(name, loadedAt)]),
    );
  }

  private describe(compilerOptions: Sync.CompilerOptions): Sync.CreateSnapshotProgramParams {
    const { projectReferences } = this.config.parsed;
    return { rootFiles: this.rootFiles, compilerOptions, options: { projectReferences } };
  }

  private mentionsUs(name: string): boolean {
    const built = this.built?.get(path.resolve(name));
    if (built !== undefined) return built.includes("beanwire");
    // The compiler decides about a file that has gone since it was loaded, or that is in UTF-16.
    const bytes = fs.existsSync(name) ? fs.readFileSync(name) : undefined;
    return !bytes || bytes.includes("beanwire") || bytes.includes(0);
  }

  formatOf(name: string): Sync.ModuleKind | undefined {
    return this.metadata.get(name)?.impliedNodeFormat;
  }

  /** The same program with other texts for some files, and other options. It lives as long as this one. */
  withTexts(texts: readonly (readonly [string, string])[], options: Sync.CompilerOptions): Sync.Program {
    const { id } = this.program as Sync.Program<Sync.SyntheticProjectId>;
    const snapshot = this.snapshots[0].update({
      fileSystem: this.native.fs.createFileSystemLayer(texts),
      reconfigurePrograms: [{ id, ...this.describe({ ...this.options, ...options }) }],
      // Without this, the unedited text is emitted.
      ensurePrograms: true,
    });
    this.snapshots.push(snapshot);
    return snapshot.getProgram(id)!;
  }

  /** Whether a later loading of the project found all the same. If so, this one takes over its knowledge of the disk. */
  matches(later: NativeProgram): boolean {
    const outline = ({ config, metadata }: NativeProgram): string => JSON.stringify([config, [...metadata]]);
    const isSame = (name: string): boolean => {
      const stamp = this.stamps.get(name);
      if (stamp !== undefined && stamp === later.stamps.get(name)) return true;
      return this.program.getSourceFile(name)?.text === later.program.getSourceFile(name)?.text;
    };
    if (outline(this) !== outline(later) || !this.names.every(isSame)) return false;
    this.stamps = later.stamps;
    return true;
  }

  dispose(): void {
    for (const snapshot of this.snapshots) snapshot.dispose();
  }
}
