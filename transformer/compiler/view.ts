import type ts from "typescript";
import type { Compiler, Symbol } from "./compiler.js";

/** What an editor asks about one program, on either generation of TypeScript. No answer is kept for another program. */
export interface CompilerView {
  readonly compiler: Compiler;
  sourceFile(fileName: string): ts.SourceFile | undefined;
  /** Whether the file came with a package. */
  isInstalled(file: ts.SourceFile): boolean;
  /** What a name would mean at a node. An import is not followed. */
  resolveName(name: string, at: ts.Node, meaning: ts.SymbolFlags): Symbol | undefined;
  /** What an import or an export stands for, one step on. */
  nextAlias(alias: Symbol): Symbol | undefined;
  /** The module that a file is, or that an import's specifier names. */
  moduleAt(node: ts.SourceFile | ts.Expression): Symbol | undefined;
  /** A re-export is not followed. */
  exportOf(module: Symbol, name: string): Symbol | undefined;
}
