import type ts from "typescript";
import type { Symbol } from "./compiler.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { nativeCompiler } from "./native.js";
import type { CompilerView } from "./view.js";

const remote = (node: ts.Node): Ast.Node => node as unknown as Ast.Node;
const full = (symbol: Symbol): Sync.Symbol => symbol as unknown as Sync.Symbol;
const opaque = (symbol: Sync.Symbol | undefined): Symbol | undefined => symbol as unknown as Symbol | undefined;

/**
 * `fileNames` are the files that the analysis reads.
 * @internal
 */
export function nativeView(
  native: NativeTypeScript,
  program: Sync.Program,
  fileNames: readonly string[],
): CompilerView {
  const { checker } = program.getProject();
  return {
    compiler: nativeCompiler(native, program, fileNames),
    sourceFile: (fileName) => program.getSourceFile(fileName) as unknown as ts.SourceFile | undefined,
    isInstalled: (file) => !!program.getSourceFileMetadata(file.fileName)?.isFromExternalLibrary,
    resolveName: (name, at, meaning) => opaque(checker.resolveName(name, meaning as number, remote(at), false)),
    nextAlias: (alias) => opaque(checker.getImmediateAliasedSymbol(full(alias))),
    moduleAt: (node) => opaque(checker.getSymbolAtLocation(remote(node))),
    exportOf: (module, name) => opaque(checker.getMemberInModuleExports(full(module), name)),
  };
}
