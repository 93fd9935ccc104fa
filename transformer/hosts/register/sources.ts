// Which file an import means, and in which module format Node runs it.
import fs from "node:fs";
import path from "node:path";
import { statOf } from "../../project/disk-record.js";
import { foldersAbove, isPackageRoot, isSource } from "../../project/file-names.js";
import { SetupError } from "../../project/setup-error.js";

export type Format = "module" | "commonjs";

const SOURCE_EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

export const isFile = (file: string): boolean => !!statOf(file)?.isFile();

/**
 * The source that an import of `target` stands for: x.ts for "./x.js" or "./x", or a folder's index.ts.
 * In TypeScript's own imports, the source wins over an output that lies beside it, as it does for the compiler.
 */
export function sourceFor(target: string, importer: string | undefined): string | undefined {
  const extension = path.extname(target);
  const known = SOURCE_EXTENSIONS[extension];
  const isFromSource = importer !== undefined && isSource(importer);
  if (isFile(target) && !(known && isFromSource)) return undefined;
  if (!known && !isFromSource && isFile(`${target}.js`)) return undefined;
  const stems = known ? [target.slice(0, -extension.length)] : [target, path.join(target, "index")];
  return stems
    .flatMap((stem) => (known ?? SOURCE_EXTENSIONS[".js"]).map((each) => stem + each))
    .find((file) => isSource(file) && isFile(file));
}

/** Read each time, since a watcher outlives edits to it. */
export function packageOf(file: string): { folder: string; manifest: { name?: string; type?: string } } | undefined {
  const folder = foldersAbove(file).find(isPackageRoot);
  if (!folder) return undefined;
  const name = path.join(folder, "package.json");
  try {
    return { folder, manifest: JSON.parse(fs.readFileSync(name, "utf8").replace(/^\uFEFF/, "")) ?? {} };
  } catch (error) {
    throw new SetupError(`Cannot read '${name}': ${(error as Error).message}`);
  }
}

export function formatOf(file: string): Format {
  if (file.endsWith(".mts")) return "module";
  if (file.endsWith(".cts")) return "commonjs";
  return packageOf(file)?.manifest.type === "module" ? "module" : "commonjs";
}
