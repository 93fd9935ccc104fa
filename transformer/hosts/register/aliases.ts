// The tsconfig's `paths` and `baseUrl`.
import path from "node:path";
import { statOf } from "../../project/disk.js";
import { foldersAbove, isInstalled, isSource } from "../../file-names.js";
import type { BuildOptions, Project } from "../../project/project.js";
import { type Format, isFile, sourceFor } from "./sources.js";

/** The values of `module` from Node16 to NodeNext. */
const NODE_MODULE_KINDS = { first: 100, last: 199 };

/** The options that decide what an import means. */
export interface Aliases extends Pick<
  BuildOptions,
  "paths" | "baseUrl" | "rootDir" | "outDir" | "customConditions" | "module"
> {
  /** What the targets of `paths` are relative to. */
  readonly base: string;
}

export function aliasesOf(project: Project): Aliases {
  const { paths, baseUrl, pathsBasePath, rootDir, outDir, customConditions, module } = project.options();
  const base = baseUrl ?? pathsBasePath ?? path.dirname(project.configPath);
  return { paths, baseUrl, rootDir, outDir, customConditions, module, base };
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

function isPackage(specifier: string, importer: string): boolean {
  const name = specifier.split("/", specifier.startsWith("@") ? 2 : 1).join("/");
  return foldersAbove(importer).some((folder) => statOf(path.join(folder, "node_modules", name)));
}

export function throughPaths(
  specifier: string,
  importer: string,
  format: Format,
  aliases: Aliases,
): string | undefined {
  const { paths, baseUrl, base, module = 0 } = aliases;
  const targets = (paths && targetsInPaths(specifier, paths)) ?? (baseUrl ? [specifier] : []);
  for (const target of targets) {
    const file = ownFileFor(path.resolve(base, target), importer);
    if (!file) continue;
    // The compiler prefers a package to JavaScript, and by Node's rules an ES module's import gains no extension.
    const followsNode = module >= NODE_MODULE_KINDS.first && module <= NODE_MODULE_KINDS.last;
    const isWeak = !isSource(file) || (followsNode && !RUNNABLE.test(target) && format === "module");
    if (!isWeak || !isPackage(specifier, importer)) return file;
  }
  return undefined;
}
