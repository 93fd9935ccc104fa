import fs from "node:fs";
import path from "node:path";
import type ts from "typescript";
import type { Analysis, Settings } from "../../analyse.js";
import { memoize, reachable } from "../../collections.js";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { nativeView } from "../../compiler/view-native.js";
import type { CompilerView } from "../../compiler/view.js";
import type { NativeSession } from "../../incremental/native-session.js";
import type { NotedAnalysis } from "../../incremental/reads.js";
import { findPluginEntry } from "../../plugin-options.js";
import { isDeclaration, emitsCode } from "../../file-names.js";
import { constEnumMembersIn } from "../lone-compiler.js";
import type { ProjectReads } from "../project.js";
import { nativeSyntax } from "./lone.js";
import { type NativeConfig, referencesOf } from "./config.js";
import { loadSnapshot, updateSnapshot } from "./snapshot.js";

/**
 * What stays the same from one edit to the next.
 * @internal
 */
export interface NativeOutline {
  readonly native: NativeTypeScript;
  readonly session: NativeSession;
  readonly config: NativeConfig;
  readonly rootFiles: readonly string[];
  readonly built: ReadonlyMap<string, string> | undefined;
  readonly unsaved?: ReadonlyMap<string, string>;
}

function describe(outline: NativeOutline, options?: Sync.CompilerOptions): Sync.CreateSnapshotProgramParams {
  const { config, rootFiles, built } = outline;
  return {
    rootFiles,
    compilerOptions: { ...config.parsed.options, disableSourceOfProjectReferenceRedirect: !!built, ...options },
    options: { projectReferences: config.parsed.projectReferences },
  };
}

/**
 * A project at one time, on TypeScript 7.
 * @internal
 */
export class NativeProgram {
  readonly config: NativeConfig;
  readonly program: Sync.Program;
  /** The names of all files but the compiler's own. */
  readonly names: readonly string[];

  /** The files that this project emits, and no library or referenced project. */
  readonly ownFiles = memoize<void, Set<string>>(() => {
    const { api } = this.outline.native;
    const parse = memoize((file: string) => (fs.existsSync(file) ? [api.parseConfigFile(file)] : []));
    const referenced = reachable(referencesOf(this.config.parsed), (file) => parse(file).flatMap(referencesOf));
    referenced.delete(this.config.path);
    const others = new Set<string>([...referenced].flatMap(parse).flatMap(({ fileNames }) => fileNames));
    return new Set(
      this.names.filter(
        (name) => !isDeclaration(name) && !others.has(name) && !this.loaded.metadata.get(name)?.isFromExternalLibrary,
      ),
    );
  });

  private analysed: NotedAnalysis | undefined;

  constructor(
    private readonly outline: NativeOutline,
    private loaded = loadSnapshot(
      outline.native,
      describe(outline),
      outline.built,
      path.dirname(outline.config.path),
      outline.unsaved,
    ),
  ) {
    this.config = outline.config;
    this.program = loaded.program;
    this.names = [...loaded.files.keys()];
  }

  analysis(): Analysis {
    if (this.analysed) return this.analysed;
    const { program, settings, wanted, loaded } = this;
    const stamps = new Map([...loaded.files].map(([name, { stamp }]) => [name, stamp]));
    return (this.analysed = this.outline.session.analyse({ program, wanted, stamps }, settings));
  }

  reads(): ProjectReads | undefined {
    const reads = this.analysed?.reads;
    if (!reads) return undefined;
    const syntax = nativeSyntax(this.outline.native);
    const inlined = [...this.loaded.files]
      .filter(([, { mayHaveConstEnum }]) => mayHaveConstEnum)
      .flatMap(([name]) => constEnumMembersIn(syntax, this.program.getSourceFile(name) as unknown as ts.SourceFile));
    return { ...reads, options: this.config.parsed.options, inlinedMembers: [...new Set(inlined)] };
  }

  get settings(): Settings {
    return { entry: findPluginEntry(this.config.plugins), directory: path.dirname(this.config.path) };
  }

  /** Fetching a syntax tree costs far more than reading the text here. */
  private get wanted(): string[] {
    const { files } = this.loaded;
    return this.names.filter((name) => emitsCode(name) || (isDeclaration(name) && files.get(name)!.mentionsUs));
  }

  view(): CompilerView {
    return nativeView(this.outline.native, this.program, this.wanted);
  }

  /** The program after these files were written and nothing else has changed. Nothing if it must be loaded whole. */
  after(written: readonly string[]): NativeProgram | undefined {
    const updated = updateSnapshot(this.outline.native, this.loaded, written, this.outline.unsaved);
    return updated && new NativeProgram(this.outline, updated);
  }

  formatOf(name: string): Sync.ModuleKind | undefined {
    return this.loaded.metadata.get(name)?.impliedNodeFormat;
  }

  /** The same program with other texts for some files, and other options. The caller disposes of it. */
  withTexts(texts: ReadonlyMap<string, string>, options: Sync.CompilerOptions): Sync.Snapshot {
    const { id } = this.program as Sync.Program<Sync.SyntheticProjectId>;
    return this.loaded.snapshot.update({
      fileSystem: this.outline.native.fs.createFileSystemLayer([...texts]),
      reconfigurePrograms: [{ id, ...describe(this.outline, options) }],
      // Without this, the unedited text is emitted.
      ensurePrograms: true,
    });
  }

  private hasSameFiles({ config, loaded }: NativeProgram): boolean {
    const { metadata } = this.loaded;
    return (
      metadata === loaded.metadata ||
      JSON.stringify([this.config, [...metadata]]) === JSON.stringify([config, [...loaded.metadata]])
    );
  }

  /** Whether a later loading of the project found all the same. If so, this one takes over its knowledge of the disk. */
  matches(later: NativeProgram): boolean {
    const isSame = (name: string): boolean =>
      this.loaded.files.get(name)!.stamp === later.loaded.files.get(name)!.stamp ||
      this.program.getSourceFile(name)?.text === later.program.getSourceFile(name)?.text;
    if (!this.hasSameFiles(later) || !this.names.every(isSame)) return false;
    this.loaded = { ...this.loaded, files: later.loaded.files };
    return true;
  }

  dispose(): void {
    this.loaded.snapshot.dispose();
  }
}
