// `#name`, and a package's import of itself. Node's conditions choose the target, as in the built program.
import path from "node:path";
import { parseArgs } from "node:util";
import { resolve as resolveInPackage } from "resolve.exports";
import { memoize } from "../../collections.js";
import { foldersAbove, isSource } from "../../file-names.js";
import type { Aliases } from "./aliases.js";
import { isFile, type Package, sourceFor } from "./sources.js";

const NODE_CONDITIONS = ["node", "import", "require", "module-sync", "node-addons"];

/** Node tells them to the hooks of `import`, and not to those of `require`. */
export const conditionsOfRequire = memoize<void, string[]>(() => {
  const args = [...(process.env.NODE_OPTIONS ?? "").split(/\s+/), ...process.execArgv];
  const options = { conditions: { type: "string", short: "C", multiple: true } } as const;
  const { conditions = [] } = parseArgs({ args, options, strict: false }).values;
  return ["node", "require", ...conditions.map(String)];
});

export function throughManifest(
  specifier: string,
  importer: string,
  { folder, manifest }: Package,
  { rootDir, outDir, customConditions = [] }: Aliases,
  conditions: readonly string[],
): string | undefined {
  if (!specifier.startsWith("#") && !(manifest.name && `${specifier}/`.startsWith(`${manifest.name}/`)))
    return undefined;

  function targetUnder(active: readonly string[]): string | undefined {
    try {
      const [target] = resolveInPackage(manifest, specifier, { conditions: active, unsafe: true }) ?? [];
      return target?.startsWith("./") ? path.join(folder, target) : undefined;
    } catch {
      // Node reports an import that the manifest does not have.
      return undefined;
    }
  }

  function sourceOf(target: string | undefined): string | undefined {
    if (!target) return undefined;
    const emitted = outDir === undefined ? ".." : path.relative(outDir, target);
    // Without `rootDir`, the output mirrors a folder above the importer.
    const roots = rootDir
      ? [rootDir]
      : foldersAbove(importer)
          .filter((each) => each.startsWith(folder))
          .reverse();
    const candidates = [...(emitted.startsWith("..") ? [] : roots.map((root) => path.join(root, emitted))), target];
    return candidates.map((each) => (isSource(each) && isFile(each) ? each : sourceFor(each, importer))).find(Boolean);
  }

  const target = targetUnder(conditions);
  const source = sourceOf(target);
  if (source) return source;
  // The compiler's own conditions may name a stand-in for code that exists, or for the one that the user has asked for.
  const isChosen = target !== targetUnder(conditions.filter((each) => NODE_CONDITIONS.includes(each)));
  if (isChosen || (target && isFile(target))) return undefined;
  return sourceOf(targetUnder([...conditions, "types", ...customConditions]));
}
