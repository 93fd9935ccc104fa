// One file as JavaScript on TypeScript 4.9 to 6, in whichever module format a bundler or a loader needs.
import path from "node:path";
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { SINGLE_FILE_OPTIONS } from "../single-file.js";
import { withValues } from "../with-values.js";

/** `emit` emits the file under the given options. */
export function emitAlone<Result>(
  typescript: TypeScript,
  program: ts.Program,
  file: ts.SourceFile,
  format: "module" | "commonjs",
  emit: (options: ts.CompilerOptions) => Result,
): Result {
  const { ModuleKind, ScriptTarget } = typescript;
  const { module = ModuleKind.None, target, esModuleInterop, configFilePath } = program.getCompilerOptions();
  const isESNext = target === undefined ? module === ModuleKind.NodeNext : target === ScriptTarget.ESNext;
  const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const kind = format === "module" ? (ModuleKind.Preserve ?? ModuleKind.ESNext) : ModuleKind.CommonJS;
  const impliedNodeFormat = format === "module" ? ModuleKind.ESNext : ModuleKind.CommonJS;
  // From 5.6 on the compiler can emit without checking types, which is most of the cost.
  const [major, minor] = typescript.versionMajorMinor.split(".").map(Number);
  const noCheck = major > 5 || (major === 5 && minor >= 6);
  const options = {
    ...SINGLE_FILE_OPTIONS,
    noCheck,
    target: isESNext ? ScriptTarget.ES2022 : target,
    // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
    outDir: path.join(path.dirname(configFilePath as string), ".beanwire"),
  };

  // Imports resolve by the file's real format, so all that needs them comes before the format is changed.
  const isRealFormat = followsNode
    ? file.impliedNodeFormat === impliedNodeFormat
    : module === kind && (file.impliedNodeFormat ?? impliedNodeFormat) === impliedNodeFormat;
  if (!noCheck) {
    (program.getTypeChecker() as unknown as { getEmitResolver(file: ts.SourceFile): unknown }).getEmitResolver(file);
  } else if (!isRealFormat) {
    emit(options);
  }
  return withValues(file, { impliedNodeFormat }, () =>
    emit({
      ...options,
      module: followsNode ? module : kind,
      esModuleInterop: esModuleInterop ?? (module === ModuleKind.Preserve || undefined),
    }),
  );
}
