// Teaches `import` about sources. Each hook passes on what `next` gives, so it fits both of Node's hook APIs.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isSource } from "../../file-names.js";
import { facadeFor, HAND_OVER } from "./commonjs-facade.js";
import type { Loader } from "./loader.js";
import type { ImportHooks } from "./node-hooks.js";
import { isRelative, resolveImport } from "./resolve.js";
import { keepsLinkedPath, sourceFor } from "./sources.js";

const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith("file:") ? fileURLToPath(url) : undefined;

/** The test runner's `mock.module` marks the address of a module that its own hook will serve. */
const MOCKED = /[?&]node-test-mock=/;

export function createImportHooks(loader: Loader, where: "same thread" | "own thread"): ImportHooks {
  let entry: string | undefined;
  return {
    resolve(specifier, context, next) {
      const importer = fileOf(context.parentURL);
      const conditions = [...(context.conditions ?? [])];
      if (conditions.includes("require")) return next(specifier, context);
      const isPath =
        specifier.startsWith("file:") || (importer && (specifier.startsWith("/") || isRelative(specifier)));
      const resolveTo = (file: string, suffix = "") => {
        const url = pathToFileURL(file).href + suffix;
        return keepsLinkedPath(file, importer) ? { url, shortCircuit: true as const } : next(url, context);
      };
      if (!isPath) {
        const file = resolveImport(specifier, importer, loader, conditions);
        return file ? resolveTo(file) : next(specifier, context);
      }
      const url = new URL(specifier, context.parentURL);
      const source = sourceFor(fileURLToPath(url), importer);
      if (!context.parentURL) entry ??= source ?? fileURLToPath(url);
      const file = source ?? fileURLToPath(url);
      return source || isSource(file) ? resolveTo(file, url.search + url.hash) : next(specifier, context);
    },
    load(url, context, next) {
      const file = fileOf(url);
      if (!file || !isSource(file)) return next(url, context);
      // Hooks on the same thread go before all others, so the test runner's has not been asked yet.
      if (where === "same thread" && MOCKED.test(url)) return next(url, context);
      const format = loader.packages.formatOf(file);
      // Nothing imports names from the entry, so this thread need not compile it.
      const source = format === "module" ? loader.codeOf(file) : file === entry ? HAND_OVER : facadeFor(file, loader);
      return { format, source, shortCircuit: true };
    },
  };
}
