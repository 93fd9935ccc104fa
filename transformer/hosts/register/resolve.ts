import { isBuiltin } from "node:module";
import path from "node:path";
import { isSource } from "../../file-names.js";
import { throughPaths } from "./aliases.js";
import type { Loader } from "./loader.js";
import { conditionsOfRequire, throughManifest } from "./package-imports.js";
import { isFile, sourceFor } from "./sources.js";

export const isRelative = (specifier: string): boolean => /^\.\.?(?:[\\/]|$)/.test(specifier);

/** The file that the compiler takes an import for, where Node would take another or none. */
export function resolveImport(
  specifier: string,
  importer: string | undefined,
  loader: Loader,
  conditions?: readonly string[],
): string | undefined {
  if (path.isAbsolute(specifier) || (importer && isRelative(specifier)))
    return sourceFor(path.resolve(importer ?? "", "..", specifier), importer);
  // `createRequire` may be given the name of a file that does not exist.
  if (!importer || !isSource(importer) || isBuiltin(specifier) || !isFile(importer)) return undefined;
  const aliases = loader.aliasesFor(importer);
  const home = loader.packages.of(importer);
  return (
    throughPaths(specifier, importer, loader.packages.formatOf(importer), aliases) ??
    (home && throughManifest(specifier, importer, home, aliases, conditions ?? conditionsOfRequire()))
  );
}
