import type ts from "typescript";
import type { Compiler, Symbol } from "../compiler/compiler.js";

export interface FileFacts {
  readonly file: ts.SourceFile;
  /** The names of the files that it imports. */
  readonly imports: readonly string[];
  /** Plain values, which differ whenever its module format does, or what one of its imports resolves to. */
  readonly resolution: readonly unknown[];
  /** Whether it can declare something for a file that does not import it. */
  readonly isGlobal: boolean;
}

/** One program of a project, as a session needs it from either generation of the compiler. */
export interface Revision {
  readonly compiler: Compiler;
  /** Differs whenever the compiler's options do, or anything about a file that `files` leaves out. */
  readonly basis: string;
  readonly files: readonly FileFacts[];
  /** The names of the files that declare the symbol. Unlike `declarationsOf`, it fetches no tree. */
  homesOf(symbol: Symbol): readonly string[];
  /** Has later programs give this very tree for as long as its text stays. */
  retain?(file: ts.SourceFile): void;
}
