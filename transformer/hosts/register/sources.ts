// Which file an import means, and in which module format Node runs it.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { foldersAbove, isPackageRoot, isSource } from "../../project/file-names.js";

export type Format = "module" | "commonjs";

const SOURCE_EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

const isFile = (file: string): boolean => fs.existsSync(file) && fs.statSync(file).isFile();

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

export function formatOf(file: string): Format {
  if (file.endsWith(".mts")) return "module";
  if (file.endsWith(".cts")) return "commonjs";
  const root = foldersAbove(file).find(isPackageRoot);
  const { type } = root
    ? (createRequire(file)(path.join(root, "package.json")) as { type?: string })
    : { type: undefined };
  return type === "module" ? "module" : "commonjs";
}
