import fs from "node:fs";
import path from "node:path";
import type { Analysis } from "../analyse.js";
import { memoize, reachable } from "../collections.js";
import type { Ast, NativeTypeScript, Sync } from "../compiler/native-api.js";
import type { NativeSession } from "../incremental/native-session.js";
import { findPluginEntry } from "../plugin-options.js";
import { stampOf } from "./disk-record.js";
import { isDeclaration, emitsCode } from "./file-names.js";
import { type NativeConfig, referencesOf } from "./native-config.js";
import { mendedText, readBytes } from "./native-encodings.js";
import { workspaceLinks } from "./workspace-links.js";

type Metadata = Map<string, ReturnType<Sync.Program["getSourceFileMetadata"]>>;

function metadataOf({ api, sync }: NativeTypeScript, program: Sync.Program): Metadata {
  const names = program.getSourceFileNames();
  const [metadata] = api.batch(sync.all(...names.map((name) => program.getSourceFileMetadata.gen(name))));
  return new Map(names.map((name, index) => [name, metadata[index]]));
}

/**
 * A project's files at one time, as TypeScript 7 has loaded them.
 * @internal
 */
export class NativeProgram {
  readonly program!: Sync.Program;
  readonly options: Sync.CompilerOptions;
  /** The names of all files but the compiler's own. */
  readonly names!: readonly string[];
  private readonly snapshots: Sync.Snapshot[] = [];
  private readonly mentioningUs = new Set<string>();
  private readonly metadata!: Metadata;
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
    const { program, config, stamps } = this;
    // Fetching a syntax tree costs far more than reading the text here.
    const wanted = this.names.filter((name) => emitsCode(name) || (isDeclaration(name) && this.mentioningUs.has(name)));
    const settings = { entry: findPluginEntry(config.plugins), directory: path.dirname(config.path) };
    return this.session.analyse({ program, wanted, stamps }, settings);
  });

  constructor(
    private readonly native: NativeTypeScript,
    private readonly session: NativeSession,
    readonly config: NativeConfig,
    private readonly rootFiles: readonly string[],
    built: ReadonlyMap<string, string> | undefined,
  ) {
    const loadedAt = Date.now();
    this.options = { ...config.parsed.options, disableSourceOfProjectReferenceRedirect: !!built };
    const layer = new Map([...(built ?? [])].map(([name, text]) => [name, text.replace(/^\uFEFF/, "")]));
    const symlinks = layer.size ? workspaceLinks([...layer.keys()], path.dirname(config.path)) : {};
    // Which files need another text shows only once they are loaded, and that text may import more.
    for (let size = -1; size < layer.size;) {
      size = layer.size;
      this.snapshots.pop()?.dispose();
      const snapshot = native.api.createSnapshot({
        fileSystem: size ? native.fs.createFileSystemLayer([...layer], { symlinks }) : undefined,
        createPrograms: [this.describe(this.options)],
      });
      this.snapshots.push(snapshot);
      [this.program] = snapshot.operation.createdPrograms;
      this.metadata = metadataOf(native, this.program);
      this.names = [...this.metadata].flatMap(([name, metadata]) => (metadata?.isDefaultLibrary ? [] : name));
      for (const name of this.names) this.read(name, layer);
    }
    this.stamps = new Map(
      this.names.map((name) => [name, built?.has(path.resolve(name)) ? undefined : stampOf(name, loadedAt)]),
    );
  }

  private describe(compilerOptions: Sync.CompilerOptions): Sync.CreateSnapshotProgramParams {
    const { projectReferences } = this.config.parsed;
    return { rootFiles: this.rootFiles, compilerOptions, options: { projectReferences } };
  }

  /** Notes whether a file mentions us, and adds its text to the layer if the compiler must not read it by itself. */
  private read(name: string, layer: Map<string, string>): void {
    const content = layer.get(path.resolve(name)) ?? readBytes(name);
    const mended = Buffer.isBuffer(content) ? mendedText(content) : undefined;
    if (mended !== undefined) layer.set(path.resolve(name), mended);
    if ((mended ?? content)?.includes("beanwire") ?? true) this.mentioningUs.add(name);
  }

  /** The files that a source's imports resolve to, by specifier, without those of installed packages. */
  importsOf(name: string): Record<string, string> {
    const { native, program } = this;
    const specifiers = (program.getSourceFile(name)?.imports ?? []) as readonly Ast.StringLiteralLikeNode[];
    const resolved = native.api.batch(
      ...specifiers.map((node) => program.getResolvedModuleFromModuleSpecifier.gen(node, name)),
    );
    return Object.fromEntries(
      resolved.flatMap((each, index) =>
        each?.resolvedFileName && !each.isExternalLibraryImport
          ? [[specifiers[index].text, each.resolvedFileName]]
          : [],
      ),
    );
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
