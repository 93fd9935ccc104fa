// Which file an import means, and in which module format Node runs it.
import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../collections.js";
import { statOf } from "../../project/disk.js";
import { isPackageRoot, isSource, realPathOf } from "../../file-names.js";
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

/**
 * The compiler knows a source that another one imports through a link by the link's path, and resolves its imports from
 * there. Node would take the real path, where there may be no project and no `node_modules`.
 */
export function keepsLinkedPath(file: string, importer: string | undefined): boolean {
  return !!importer && isSource(importer) && isSource(file) && realPathOf(file) !== file;
}

export interface Package {
  readonly folder: string;
  readonly manifest: { readonly name?: string; readonly type?: string };
}

function readPackage(folder: string): Package {
  const name = path.join(folder, "package.json");
  try {
    return { folder, manifest: JSON.parse(fs.readFileSync(name, "utf8").replace(/^\uFEFF/, "")) ?? {} };
  } catch (error) {
    throw new SetupError(`Cannot read '${name}': ${(error as Error).message}`);
  }
}

/** Reads each package.json once, as Node does. */
export class Packages {
  private readonly around: (folder: string) => Package | undefined = memoize((folder) => {
    if (isPackageRoot(folder)) return readPackage(folder);
    return folder === path.dirname(folder) ? undefined : this.around(path.dirname(folder));
  });

  of(file: string): Package | undefined {
    return this.around(path.dirname(file));
  }

  formatOf(file: string): Format {
    if (file.endsWith(".mts")) return "module";
    if (file.endsWith(".cts")) return "commonjs";
    return this.of(file)?.manifest.type === "module" ? "module" : "commonjs";
  }
}
