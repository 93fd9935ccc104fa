import type ts from "typescript";
import { classicCompiler, type TypeScript } from "./classic.js";
import type { CompilerView } from "./view.js";

export function classicView(typescript: TypeScript, program: ts.Program): CompilerView {
  const checker = program.getTypeChecker();
  return {
    compiler: classicCompiler(typescript, program),
    sourceFile: (fileName) => program.getSourceFile(fileName),
    isInstalled: (file) => program.isSourceFileFromExternalLibrary(file),
    resolveName: (name, at, meaning) => checker.resolveName(name, at, meaning, false),
    nextAlias: (alias) => checker.getImmediateAliasedSymbol(alias as ts.Symbol),
    moduleAt: (node) => checker.getSymbolAtLocation(node),
    exportOf: (module, name) => checker.tryGetMemberInModuleExports(name, module as ts.Symbol),
  };
}
