// The imports that are no paths, but that the compiler resolves to the user's own files.
import path from "node:path";
import { parseArgs } from "node:util";
import { resolve as resolveInPackage } from "resolve.exports";
import { withAncestors, isInstalled, isSource } from "../../project/file-names.js";
import type { BuildOptions, Project } from "../../project/project.js";
import { isFile, packageOf, sourceFor } from "./sources.js";

export interface Aliases extends Pick<BuildOptions, "paths" | "baseUrl" | "rootDir" | "outDir" | "customConditions"> {
  /** What the targets of `paths` are relative to. */
  readonly base: string;
}

export function aliasesOf(project: Project): Aliases {
  const { paths, baseUrl, pathsBasePath, rootDir, outDir, customConditions } = project.options();
  const base = baseUrl ?? pathsBasePath ?? path.dirname(project.configPath);
  return { paths, baseUrl, rootDir, outDir, customConditions, base };
}

/** Node tells them to the hooks of `import`, and not to those of `require`. */
export function conditionsOfRequire(): string[] {
  const args = [...(process.env.NODE_OPTIONS ?? "").split(/\s+/), ...process.execArgv];
  const options = { conditions: { type: "string", short: "C", multiple: true } } as const;
  const { conditions = [] } = parseArgs({ args, options, strict: false }).values;
  return ["node", "require", ...conditions.map(String)];
}

/** An exact key wins, and then the pattern with the longest start. */
function targetsInPaths(specifier: string, paths: NonNullable<Aliases["paths"]>): readonly string[] | undefined {
  if (Object.hasOwn(paths, specifier)) return paths[specifier];
  const [best] = Object.keys(paths)
    .map((key) => key.split("*"))
    .filter(
      ([start, end]) => end !== undefined && specifier.startsWith(start) && specifier.slice(start.length).endsWith(end),
    )
    .sort(([a], [b]) => b.length - a.length);
  if (!best) return undefined;
  const star = specifier.slice(best[0].length, specifier.length - best[1].length);
  return paths[best.join("*")].map((target) => target.replace("*", () => star));
}

const RUNNABLE = /\.(?:[cm]?js|json|[cm]?ts|tsx)$/;

/** Declarations and installed packages are left to Node, which knows where their code is. */
function ownFileFor(target: string, importer: string): string | undefined {
  if (isInstalled(target)) return undefined;
  const isRunnable = (file: string): boolean => RUNNABLE.test(file) && !/\.d\.[cm]?ts$/.test(file) && isFile(file);
  return sourceFor(target, importer) ?? [target, `${target}.js`, path.join(target, "index.js")].find(isRunnable);
}

function throughPaths(specifier: string, importer: string, { paths, baseUrl, base }: Aliases): string | undefined {
  const targets = (paths && targetsInPaths(specifier, paths)) ?? (baseUrl ? [specifier] : []);
  return targets.map((target) => ownFileFor(path.resolve(base, target), importer)).find(Boolean);
}

/** For `#name`, and for a package's import of itself. Node's conditions choose the target, as in the built program. */
function throughManifest(
  specifier: string,
  importer: string,
  { rootDir, outDir, customConditions = [] }: Aliases,
  conditions: readonly string[],
): string | undefined {
  const home = packageOf(importer);
  if (!home) return undefined;
  const { name } = home.manifest;
  if (!specifier.startsWith("#") && !(name && `${specifier}/`.startsWith(`${name}/`))) return undefined;

  function sourceUnder(active: readonly string[]): string | undefined {
    let target: string | undefined;
    try {
      [target] = resolveInPackage(home!.manifest, specifier, { conditions: active, unsafe: true }) ?? [];
    } catch {
      // Node reports an import that the manifest does not have.
    }
    if (!target?.startsWith("./")) return undefined;
    const file = path.join(home!.folder, target);
    const emitted = outDir === undefined ? ".." : path.relative(outDir, file);
    // Without `rootDir`, the output mirrors a folder above the importer.
    const roots = rootDir
      ? [rootDir]
      : [...withAncestors([path.dirname(importer)])].filter((each) => each.startsWith(home!.folder)).reverse();
    const candidates = [...(emitted.startsWith("..") ? [] : roots.map((root) => path.join(root, emitted))), file];
    return candidates.map((each) => (isSource(each) && isFile(each) ? each : sourceFor(each, importer))).find(Boolean);
  }
  return sourceUnder(conditions) ?? sourceUnder([...conditions, "types", ...customConditions]);
}

/** The file that a source means by an import that is no path. Nothing if Node's own resolution holds. */
export const aliasedFile = (
  specifier: string,
  importer: string,
  aliases: Aliases,
  conditions: readonly string[],
): string | undefined =>
  throughPaths(specifier, importer, aliases) ?? throughManifest(specifier, importer, aliases, conditions);
