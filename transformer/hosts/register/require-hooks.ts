// Teaches `require` about sources.
import Module from "node:module";
import path from "node:path";
import { isSource } from "../../file-names.js";
import type { Loader } from "./loader.js";
import { isRelative, resolveImport } from "./resolve.js";
import { keepsLinkedPath } from "./sources.js";

interface Loading extends NodeJS.Module {
  _compile(code: string, file: string, format?: string): void;
}

interface Resolver {
  _resolveFilename(request: string, parent: NodeJS.Module | null | undefined, ...rest: unknown[]): string;
}

function refuseModule(file: string): never {
  const message =
    `[beanwire] ${file} is an ES module, and this version of Node can load its source only with import. Node 22.15 and later can require it.\n` +
    `A test runner that shows this has tried import too, and hides why that failed. ` +
    `To see why, run: node --import beanwire/register ${file}`;
  throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
}

/**
 * `withImportHooks` runs the loading of a required ES module so that its imports pass through our hooks.
 * It is absent where Node cannot do that.
 */
export function installRequireHooks(loader: Loader, withImportHooks: ((load: () => void) => void) | undefined): void {
  const resolver = Module as unknown as Resolver;
  const resolveFilename = resolver._resolveFilename;
  resolver._resolveFilename = function (request, parent, ...rest) {
    const importer = parent?.filename ?? undefined;
    const file = resolveImport(request, importer, loader);
    const named = file ?? (importer && isRelative(request) ? path.resolve(importer, "..", request) : request);
    if (keepsLinkedPath(named, importer)) return named;
    return resolveFilename.call(this, file ?? request, parent, ...rest);
  };

  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
    const fallback = require.extensions[extension] ?? require.extensions[".js"];
    const load = (module: NodeJS.Module, file: string): void => {
      if (!isSource(file)) return fallback(module, file);
      const format = loader.packages.formatOf(file);
      const run = (): void => (module as Loading)._compile(loader.codeOf(file), file, format);
      if (format === "commonjs") run();
      else if (withImportHooks) withImportHooks(run);
      else refuseModule(file);
    };
    // Not enumerable, or Node would try these extensions for every require, inside packages too.
    Object.defineProperty(require.extensions, extension, { value: load, writable: true, configurable: true });
  }
}
