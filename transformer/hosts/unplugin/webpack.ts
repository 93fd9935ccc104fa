// For webpack and Rspack, which have the same hooks.
import path from "node:path";
import type { CachedProject } from "../../project/cached-project.js";
import { TYPESCRIPT_FILE } from "../../file-names.js";
import { isError } from "../../project/findings.js";
import type { CompiledFile } from "../../project/project.js";
import { Bundling, signOfBeans, sourceOf } from "../bundling.js";
import type { Options } from "../host-options.js";

export interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  readonly _module?: { readonly type: string };
  readonly query: { load(context: LoaderContext): CompiledFile | undefined };
  cacheable(flag: boolean): void;
  callback(error: Error | null, code?: string, map?: unknown): void;
}

interface Hook<Argument = unknown> {
  tap(name: string, callback: (argument: Argument) => void): void;
}

interface Compilation {
  readonly hooks: { readonly finishModules: Hook };
  readonly errors: Error[];
  readonly warnings: Error[];
  readonly fileDependencies: { add(file: string): unknown };
  readonly contextDependencies: { add(folder: string): unknown };
}

interface Compiler {
  readonly context: string;
  readonly outputPath: string;
  readonly options: {
    readonly module: { readonly rules: unknown[] };
    readonly experiments: { typescript?: unknown };
  };
  readonly webpack: { readonly WebpackError: new (message: string) => Error };
  readonly hooks: {
    readonly thisCompilation: Hook<Compilation>;
    readonly afterCompile: Hook<Compilation>;
    readonly shutdown: Hook;
  };
}

function apply(compiler: Compiler, options: Options): void {
  const bundling = new Bundling(options, compiler.context, options.transpile ?? true);
  const projects = new Set<CachedProject>();

  function load(context: LoaderContext): CompiledFile | undefined {
    const file = sourceOf(context.resourcePath + context.resourceQuery);
    // An asset is imported for its text or its address, as `with { type: "text" }` does.
    if (!file || context._module?.type.startsWith("asset")) return undefined;
    // What we make of a file depends on types from anywhere in its project, so no cache may keep it.
    if (bundling.transpiles || signOfBeans(file)) context.cacheable(false);
    const module = bundling.moduleOf(file);
    if (module) projects.add(module.project);
    if (module?.isOurs) context.cacheable(false);
    return module?.output();
  }

  // Newer versions of webpack would strip the types a second time, and refuse any .tsx file.
  if (bundling.transpiles) compiler.options.experiments.typescript ??= false;
  // Rspack would take a "#" in a folder's name for the start of a fragment.
  const loader = require.resolve("./webpack-loader.js").replaceAll("#", "rspack" in compiler ? "\u200b#" : "#");
  // Loaders run from the last to the first, and ours must see the file as it is on disk.
  compiler.options.module.rules.push({
    test: TYPESCRIPT_FILE,
    enforce: "pre",
    use: [{ loader, ident: `beanwire-${bundling.transpiles}`, options: { load } }],
  });

  compiler.hooks.thisCompilation.tap("beanwire", (compilation) => {
    projects.clear();
    bundling.startBuild();
    compilation.hooks.finishModules.tap("beanwire", () => {
      for (const finding of [...projects].flatMap((project) => bundling.takeFindings(project))) {
        const list = isError(finding) ? compilation.errors : compilation.warnings;
        list.push(new compiler.webpack.WebpackError(finding.text));
      }
    });
  });
  compiler.hooks.afterCompile.tap("beanwire", (compilation) => {
    const { files, folders } = bundling.watched();
    const holdsOutput = (folder: string): boolean => (compiler.outputPath + path.sep).startsWith(folder + path.sep);
    for (const file of files) compilation.fileDependencies.add(file);
    for (const folder of folders) if (!holdsOutput(folder)) compilation.contextDependencies.add(folder);
  });
  compiler.hooks.shutdown.tap("beanwire", () => bundling.workspace.close());
}

export const webpackPlugin = (options: Options): { apply(compiler: Compiler): void } => ({
  apply: (compiler) => apply(compiler, options),
});
