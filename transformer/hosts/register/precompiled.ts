// All of a project's sources as Node runs them. Compiled together, they serve every process that loads some of them.
import path from "node:path";
import type { CachedProject, Compiled } from "../../project/cached-project.js";
import { fileKey, isSource } from "../../file-names.js";
import type { CompiledFile } from "../../project/project.js";
import { SetupError } from "../../project/setup-error.js";
import { withInlineMap } from "../../project/single-file.js";
import { type Format, Packages } from "./sources.js";

/** By `fileKey`. */
export type Precompiled = Record<string, Compiled>;

/**
 * Node's coverage counts the lines before the first mapped one as never run, and the import of our decorators, which is
 * gone, often stands there. So the code gets an empty first line that is mapped to the start of the source.
 */
function fromFirstLine(compiled: CompiledFile): CompiledFile {
  const map = JSON.parse(compiled.map) as { mappings: string };
  if (compiled.code.startsWith("#!") || map.mappings.startsWith("AAAA")) return compiled;
  return { code: `\n${compiled.code}`, map: JSON.stringify({ ...map, mappings: `AAAA;${map.mappings}` }) };
}

export const codeToRun = (compiled: CompiledFile): string => withInlineMap(fromFirstLine(compiled));

/** The sources that `known` lacks. It lacks only a few after a file has been adopted. */
export function precompile(project: CachedProject, known: Precompiled = {}, packages = new Packages()): Precompiled {
  const precompiled: Precompiled = {};
  const files: [string, Format][] = [];
  for (const file of project.sources()) {
    if (!isSource(path.resolve(file)) || known[fileKey(file)]) continue;
    try {
      files.push([file, packages.formatOf(file)]);
    } catch (error) {
      // A package.json that cannot be read stops only the programs that load a file below it.
      if (!(error instanceof SetupError)) throw error;
      precompiled[fileKey(file)] = { error: error.message };
    }
  }
  project.compileAll(files).forEach((compiled, index) => (precompiled[fileKey(files[index][0])] = compiled));
  return precompiled;
}
