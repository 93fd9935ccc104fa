// Teaches `require` about sources.
import Module from "node:module";
import { isSource } from "../../project/file-names.js";
import type { Loader } from "./loader.js";
import { resolveImport } from "./resolve.js";

interface Loading extends NodeJS.Module {
  _compile(code: string, file: string, format?: string): void;
}

interface Resolver {
  _resolveFilename(request: string, parent: NodeJS.Module | null | undefined, ...rest: unknown[]): string;
}

function refuseModule(file: string): never {
  const message =
    `[beanwire] ${file} is an ES module, and this version of Node can load its source only with import.\n` +
    `A test runner that shows this has tried import too, and hides why that failed. ` +
    `To see why, run: node --import beanwire/register ${file}`;
  throw Object.assign(new Error(message), { code: "ERR_REQUIRE_ESM" });
}

/** `canRequireModules` says whether the imports of a required ES module pass through our import hooks. */
export function installRequireHooks(loader: Loader, canRequireModules: boolean): void {
  const resolver = Module as unknown as Resolver;
  const resolveFilename = resolver._resolveFilename;
  resolver._resolveFilename = function (request, parent, ...rest) {
    const file = resolveImport(request, parent?.filename ?? undefined, loader);
    return resolveFilename.call(this, file ?? request, parent, ...rest);
  };

  for (const extension of [".ts", ".tsx", ".mts", ".cts"]) {
    const fallback = require.extensions[extension] ?? require.extensions[".js"];
    const load = (module: NodeJS.Module, file: string): void => {
      if (!isSource(file)) return fallback(module, file);
      const format = loader.packages.formatOf(file);
      if (format === "module" && !canRequireModules) refuseModule(file);
      (module as Loading)._compile(loader.codeOf(file), file, format);
    };
    // Not enumerable, or Node would try these extensions for every require, inside packages too.
    Object.defineProperty(require.extensions, extension, { value: load, writable: true, configurable: true });
  }
}
