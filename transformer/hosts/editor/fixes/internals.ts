// The language service's own tools for imports, which it has no public names for. Each is there from 5.5 to 6.
import type ts from "typescript";
import type { TypeScript } from "../../../compiler/classic.js";

export interface ImportAdder {
  addImportFromExportedSymbol(exported: ts.Symbol, isTypeOnlyUse: boolean): void;
  hasFixes(): boolean;
  writeFixes(tracker: unknown): void;
}

export interface Internals {
  readonly codefix: {
    registerCodeFix(registration: { errorCodes: readonly number[]; getCodeActions(): undefined }): void;
    createImportAdder(
      file: ts.SourceFile,
      program: ts.Program,
      preferences: ts.UserPreferences,
      host: ts.LanguageServiceHost,
    ): ImportAdder;
  };
  readonly formatting: { getFormatContext(options: ts.FormatCodeSettings, host: ts.LanguageServiceHost): unknown };
  readonly textChanges: {
    readonly ChangeTracker: { with(context: object, write: (tracker: unknown) => void): ts.FileTextChanges[] };
  };
}

export interface InternalChecker extends ts.TypeChecker {
  /** The names by which code at a node can reach the symbol, outermost first. */
  getAccessibleSymbolChain(
    symbol: ts.Symbol,
    at: ts.Node,
    meaning: ts.SymbolFlags,
    onlyImports: boolean,
  ): ts.Symbol[] | undefined;
  getTypeOnlyAliasDeclaration(alias: ts.Symbol): ts.Node | undefined;
}

export const internalsOf = (typescript: TypeScript): Internals => typescript as unknown as Internals;
