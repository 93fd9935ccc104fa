// TypeScript 7 drops the unknown fields of a `plugins` entry and does not tell what a tsconfig extends.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

interface RawConfig {
  readonly extends?: unknown;
  readonly compilerOptions?: { readonly plugins?: unknown };
}

export interface ConfigChain {
  /** The tsconfig and all that it extends. */
  readonly files: readonly string[];
  readonly plugins: unknown;
}

function resolveBase(name: string, from: string): string | undefined {
  if (path.isAbsolute(name) || /^\.\.?[\\/]/.test(name)) {
    const file = path.resolve(path.dirname(from), name);
    return file.endsWith(".json") || fs.existsSync(file) ? file : `${file}.json`;
  }
  const require = createRequire(from);
  const named = (): string => `${name}/${(require(`${name}/package.json`) as { tsconfig?: string }).tsconfig}`;
  for (const candidate of [named, () => name, () => `${name}.json`, () => `${name}/tsconfig.json`]) {
    try {
      const file = require.resolve(candidate());
      if (file.endsWith(".json")) return file;
    } catch {
      // If no spelling leads to a file, the compiler reports it.
    }
  }
  return undefined;
}

/** `read` parses one tsconfig, which may have comments. */
export function readConfigChain(configPath: string, read: (file: string) => unknown): ConfigChain {
  const files = new Set<string>();
  function pluginsOf(file: string | undefined): unknown {
    if (!file || files.has(file)) return undefined;
    files.add(file);
    const config = (read(file) ?? {}) as RawConfig;
    const bases = [config.extends].flat().filter((name) => typeof name === "string");
    // A file's own list wins over those of its bases, and a later base's over an earlier one's.
    const inherited = bases.reverse().map((name) => pluginsOf(resolveBase(name, file)));
    return [config.compilerOptions?.plugins, ...inherited].find((plugins) => plugins !== undefined);
  }
  const plugins = pluginsOf(configPath);
  return { files: [...files], plugins };
}
