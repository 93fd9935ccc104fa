// Teaches `import` about sources. Each hook passes on what `next` gives, so it fits both of Node's hook APIs.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource } from "../../project/file-names.js";
import { facadeFor, HAND_OVER } from "./commonjs-facade.js";
import type { Loader } from "./loader.js";
import { isRelative, resolveImport } from "./resolve.js";
import { type Format, sourceFor } from "./sources.js";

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

export function createImportHooks(loader: Loader): ImportHooks {
  let entry: string | undefined;
  return {
    resolve(specifier, context, next) {
      const importer = fileOf(context.parentURL);
      const conditions = [...(context.conditions ?? [])];
      if (conditions.includes("require")) return next(specifier, context);
      const isPath =
        specifier.startsWith("file:") || (importer && (specifier.startsWith("/") || isRelative(specifier)));
      if (!isPath) {
        const file = resolveImport(specifier, importer, loader, conditions);
        return next(file ? pathToFileURL(file).href : specifier, context);
      }
      const url = new URL(specifier, context.parentURL);
      const source = sourceFor(fileURLToPath(url), importer);
      if (!context.parentURL) entry ??= source ?? fileURLToPath(url);
      return next(source ? pathToFileURL(source).href + url.search + url.hash : specifier, context);
    },
    load(url, context, next) {
      const file = fileOf(url);
      if (!file || !isSource(file)) return next(url, context);
      const format = loader.packages.formatOf(file);
      // Nothing imports names from the entry, so this thread need not compile it.
      const source = format === "module" ? loader.codeOf(file) : file === entry ? HAND_OVER : facadeFor(file, loader);
      return { format, source, shortCircuit: true };
    },
  };
}
