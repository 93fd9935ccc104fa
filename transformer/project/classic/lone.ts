import path from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { Syntax } from "../../compiler/syntax.js";
import { LONE_OPTIONS, type LoneCompiler, type LoneFile } from "../lone-compiler.js";
import { toCompiledFile } from "../single-file.js";
import { withValues } from "../with-values.js";
import { emitAlone } from "./compile.js";

function open(typescript: TypeScript, fileName: string, text: string, given: object): LoneFile {
  const options: ts.CompilerOptions = { ...given, ...LONE_OPTIONS };
  const host = Object.assign(typescript.createCompilerHost(options), {
    readFile: (name: string) => (name === fileName ? text : typescript.sys.readFile(name)),
    // The first is for TypeScript 4.9.
    resolveModuleNames: (names: readonly string[]) => names.map(() => undefined),
    resolveModuleNameLiterals: (names: readonly unknown[]) => names.map(() => ({ resolvedModule: undefined })),
  });
  const program = typescript.createProgram({ rootNames: [fileName], options, host });
  const file = program.getSourceFile(fileName)!;
  // This gives each node its parent.
  program.getTypeChecker();
  function emit(emitOptions: ts.CompilerOptions): Map<string, string> {
    const files = new Map<string, string>();
    withValues(options, emitOptions, () => program.emit(file, (name, content) => void files.set(name, content)));
    return files;
  }
  return {
    file,
    hasSyntaxErrors: program.getSyntacticDiagnostics(file).length > 0,
    compile: (format) =>
      toCompiledFile(emitAlone(typescript, program, file, format, emit), path.resolve(fileName), text),
  };
}

export const classicLoneCompiler = (typescript: TypeScript): LoneCompiler => ({
  syntax: new Syntax({ kinds: typescript.SyntaxKind, nodeFlags: typescript.NodeFlags }),
  open: (...args) => open(typescript, ...args),
  close() {},
});
