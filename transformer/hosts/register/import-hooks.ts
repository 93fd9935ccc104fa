// Teaches `import` about sources. Each hook passes on what `next` gives, so it fits both of Node's hook APIs.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource } from "../../project/file-names.js";
import type { Compile } from "./compile.js";
import { type Format, formatOf, sourceFor } from "./sources.js";

export interface Loaded {
  format: Format;
  source: string;
  shortCircuit: true;
}

export interface ImportHooks {
  resolve<Context extends { parentURL?: string; conditions?: Iterable<string> }, Result>(
    specifier: string,
    context: Context,
    next: (specifier: string, context: Context) => Result,
  ): Result;
  load<Context, Result>(
    url: string,
    context: Context,
    next: (url: string, context: Context) => Result,
  ): Result | Loaded;
}

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith("file:") ? fileURLToPath(url) : undefined;

/** Node gives CommonJS from a hook a reduced `require`. This hands the entry over to the real one, and so all below it. */
const HAND_OVER = `module.constructor._extensions[".ts"](module, __filename);`;

export function createImportHooks(compile: Compile): ImportHooks {
  let entry: string | undefined;
  return {
    resolve(specifier, context, next) {
      const importer = fileOf(context.parentURL);
      const isPath = specifier.startsWith("file:") || (importer && /^(?:\/|\.\.?(?:\/|$))/.test(specifier));
      const isRequire = [...(context.conditions ?? [])].includes("require");
      if (!isPath || isRequire) return next(specifier, context);
      const url = new URL(specifier, context.parentURL);
      const source = sourceFor(fileURLToPath(url), importer);
      if (!context.parentURL) entry ??= source ?? fileURLToPath(url);
      return next(source ? pathToFileURL(source).href + url.search + url.hash : specifier, context);
    },
    load(url, context, next) {
      const file = fileOf(url);
      if (!file || !isSource(file)) return next(url, context);
      const format = formatOf(file);
      const source = format === "commonjs" && file === entry ? HAND_OVER : compile(file, format);
      return { format, source, shortCircuit: true };
    },
  };
}
