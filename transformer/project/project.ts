import type { Analysis, Settings } from "../analyse.js";
import type { Compiler } from "../compiler/compiler.js";
import type { CompilerView } from "../compiler/view.js";
import type { Diagnostic } from "../diagnostics.js";
import type { Reads } from "../incremental/unread-edits.js";

/** One file as JavaScript. */
export interface CompiledFile {
  readonly code: string;
  /** A source map to the user's file, as JSON, with an absolute source path and its content. */
  readonly map: string;
}

/** A diagnostic of the compiler's or of ours. */
export interface Problem {
  readonly code: number;
  readonly isError: boolean;
  readonly fileName: string | undefined;
  readonly start: number;
  /** Counted from 1. */
  readonly line: number;
  /** As `tsc` prints it, with the line break. */
  print(pretty: boolean): string;
}

export interface Emitted {
  /** The text to write, by absolute path. */
  readonly files: ReadonlyMap<string, string>;
  /** What stood in the way of a file, such as a type that a declaration cannot name. */
  readonly problems: readonly Problem[];
}

export interface BuildOptions {
  readonly noEmit?: boolean;
  readonly noEmitOnError?: boolean;
  readonly declaration?: boolean;
  readonly incremental?: boolean;
  readonly composite?: boolean;
  readonly pretty?: boolean;
  readonly preserveWatchOutput?: boolean;
  /** Where `tsc` would keep its record of an incremental build. */
  readonly buildInfo?: string;
  readonly module?: number;
  readonly paths?: Readonly<Record<string, readonly string[]>>;
  /** The folder of the tsconfig that has `paths`. */
  readonly pathsBasePath?: string;
  readonly baseUrl?: string;
  readonly rootDir?: string;
  readonly outDir?: string;
  readonly customConditions?: readonly string[];
}

/** What a later process needs to follow an edit of a body without the program. It is JSON. */
export interface ProjectReads extends Reads {
  /** The compiler's options, in its own format. */
  readonly options: object;
  /** The names of the members of all const enums. The compiler puts their values in place of their uses. */
  readonly inlinedMembers: readonly string[];
}

export interface OpenOptions {
  /**
   * The output of the referenced projects, by absolute path, which need not be on the disk. It is read again at `refresh`.
   * With it the project sees their declarations, as `tsc` does. Without it, it sees their sources, as an editor does.
   */
  readonly built?: ReadonlyMap<string, string>;
  /**
   * The texts that an editor has for source files on the disk, by real path with forward slashes. It is read again at
   * `refresh`, whose `edited` must name those that differ. The cache knows nothing of them, so only `Installation.open` takes this.
   */
  readonly unsaved?: ReadonlyMap<string, string>;
  /** Whether many edits will follow, so that the first analysis should prepare for the next. */
  readonly watch?: boolean;
  /** Whether `reads` will be wanted. */
  readonly notesReads?: boolean;
  /** Is told when the analysis looks at the disk by itself. */
  readonly noteLook?: Compiler["noteLook"];
  /** The tsconfigs of projects that use this one. Theirs is the TypeScript of a project that has none. */
  readonly users?: readonly string[];
}

/** One tsconfig, opened with the TypeScript that is installed beside it, of either generation. */
export interface Project {
  readonly configPath: string;
  /** Of the files as they were at the last `refresh`. Worked out at the first call. */
  analysis(): Analysis;
  /** What the analysis runs with. */
  analysisSettings(): Settings;
  /** The program that the analysis reads, for an editor's own questions. It holds until the next `refresh`. */
  view(): CompilerView;
  /** Whether the file is one of the project's own sources. */
  has(fileName: string): boolean;
  /** All of them, as the compiler spells their names. */
  sources(): readonly string[];
  /** Makes a file one of them, though the tsconfig does not list it. It stays one for as long as it exists. */
  include(fileName: string): void;
  /** Every file that the analysis may depend on: sources, declaration files except the compiler's own, and tsconfigs. */
  inputs(): readonly string[];
  /** The tsconfig files of the projects that this one references. */
  references(): readonly string[];
  /**
   * One source file with our edits, as the project's compiler emits it, but in the given module format.
   * It checks no types, and `noEmit` and the like do not stop it. It throws a `SetupError` with any errors in the
   * syntax or in reading the tsconfig. The target ESNext counts as ES2022, because no Node runs decorators.
   */
  compile(fileName: string, format: "module" | "commonjs"): CompiledFile;
  /** Our diagnostics as `tsc` prints its own. */
  format(diagnostics: readonly Diagnostic[], pretty: boolean): string;
  options(): BuildOptions;
  /** The compiler's own diagnostics. Like `tsc`, it leaves the types unchecked while the syntax or an option is wrong. */
  check(): readonly Problem[];
  /** All that `tsc` would write, with our edits. It writes nothing, and `noEmit` and `noEmitOnError` do not stop it. */
  emit(only?: "declarations"): Emitted;
  /** The folders in which a new file can change the project. */
  folders(): readonly string[];
  /**
   * Reads the disk again: changed, new and deleted files, and the tsconfig. Tells whether anything differs.
   * With `edited`, the caller vouches that only the contents of those files may differ, and that none of them is JSON.
   */
  refresh(edited?: readonly string[]): boolean;
  /** What the current analysis has left unread, if there is one and that was noted. */
  reads?(): ProjectReads | undefined;
  /** Whether the compiler runs transformers besides ours, whose inputs we cannot know. */
  runsOtherTransformers?(): boolean;
  close(): void;
}
