import path from "node:path";
import type ts from "typescript";
import type { Compiler } from "../../compiler/compiler.js";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { Syntax } from "../../compiler/syntax.js";
import { LONE_OPTIONS, type LoneCompiler, type LoneFile } from "../lone-compiler.js";
import { toCompiledFile } from "../single-file.js";
import { loadNative } from "./load.js";
import { ErrorLog } from "./process.js";
import { singleFileOptions } from "./single-file-options.js";

/** @internal */
export const nativeSyntax = ({ ast }: NativeTypeScript): Syntax =>
  new Syntax({ kinds: ast.SyntaxKind, nodeFlags: ast.NodeFlags } as unknown as Compiler);

function open(native: NativeTypeScript, fileName: string, text: string, given: Sync.CompilerOptions): LoneFile {
  const programWith = (options: Sync.CompilerOptions): Sync.Program =>
    native.api.createSnapshot({
      fileSystem: native.fs.createFileSystemLayer([[fileName, text]]),
      createPrograms: [{ rootFiles: [fileName], compilerOptions: { ...given, ...options, ...LONE_OPTIONS } }],
    }).operation.createdPrograms[0];
  const program = programWith({});
  return {
    file: program.getSourceFile(fileName) as unknown as ts.SourceFile,
    hasSyntaxErrors: program.getSyntacticDiagnostics(fileName).length > 0,
    compile(format) {
      const impliedFormat = program.getSourceFileMetadata(fileName)?.impliedNodeFormat;
      const options = singleFileOptions(native, given, path.dirname(fileName), impliedFormat, format);
      const { outputFiles } = programWith(options).getJavaScriptEmit([fileName]);
      const files = new Map(Array.from(outputFiles, ([name, output]) => [name, output.text]));
      return toCompiledFile(files, path.resolve(fileName), text);
    },
  };
}

/** Starts the TypeScript 7 that `require` finds. */
export function nativeLoneCompiler(require: NodeJS.Require): LoneCompiler {
  const log = new ErrorLog();
  try {
    const native = loadNative((entry) => require(`typescript/${entry}`), undefined, log);
    return {
      syntax: nativeSyntax(native),
      open: (...args) => open(native, ...args),
      close: () => native.api.close(),
    };
  } finally {
    log.close();
  }
}
