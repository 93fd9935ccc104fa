import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import { SINGLE_FILE_OPTIONS } from "../single-file.js";

/**
 * What must be added to the `given` options for a file to come out in this format. `home` is the tsconfig's folder.
 * @internal
 */
export function singleFileOptions(
  { sync }: NativeTypeScript,
  given: Sync.CompilerOptions,
  home: string,
  impliedFormat: Sync.ModuleKind | undefined,
  format: "module" | "commonjs",
): Sync.CompilerOptions {
  const { ModuleKind, ModuleResolutionKind, ScriptTarget } = sync;
  const { module = ModuleKind.None, target } = given;
  const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
  const isNatural = followsNode && (impliedFormat === ModuleKind.ESNext) === (format === "module");
  const forced = {
    module: format === "module" ? ModuleKind.Preserve : ModuleKind.CommonJS,
    moduleResolution: ModuleResolutionKind.Bundler,
    // As under Node's module kinds, where every file is a module.
    ...(followsNode && { moduleDetection: sync.ModuleDetectionKind.Force }),
  };
  return {
    ...SINGLE_FILE_OPTIONS,
    ...(!isNatural && forced),
    target: target === ScriptTarget.ESNext ? ScriptTarget.ES2022 : target,
    // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
    outDir: `${home}/.beanwire` as Sync.CompilerOptions["outDir"],
  };
}
