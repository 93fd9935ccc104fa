// All of a project's sources as Node runs them. Compiled together, they serve every process that loads some of them.
import path from "node:path";
import { getOrMake } from "../../collections.js";
import type { CachedProject } from "../../project/cached-project.js";
import { fileKey, isSource } from "../../project/file-names.js";
import type { CompiledFile, Project } from "../../project/project.js";
import { SetupError } from "../../project/setup-error.js";
import { withInlineMap } from "../../project/single-file.js";
import { Packages } from "./sources.js";

/** A file that does not parse stops only the programs that load it. */
export type Outcome = { readonly code: string } | { readonly error: string };

/** By `fileKey`. */
export type Precompiled = Record<string, Outcome>;

/** A watcher's project gives the same object for a file that an edit has not affected. */
const outcomes = new WeakMap<CompiledFile, Outcome>();

/**
 * Node's coverage counts the lines before the first mapped one as never run, and the import of our decorators, which is
 * gone, often stands there. So the code gets an empty first line that is mapped to the start of the source.
 */
function fromFirstLine(compiled: CompiledFile): CompiledFile {
  const map = JSON.parse(compiled.map) as { mappings: string };
  if (compiled.code.startsWith("#!") || map.mappings.startsWith("AAAA")) return compiled;
  return { code: `\n${compiled.code}`, map: JSON.stringify({ ...map, mappings: `AAAA;${map.mappings}` }) };
}

export function compileOne(project: Project, file: string, packages: Packages): Outcome {
  try {
    return getOrMake(outcomes, project.compile(file, packages.formatOf(file)), (compiled) => ({
      code: withInlineMap(fromFirstLine(compiled)),
    }));
  } catch (error) {
    if (error instanceof SetupError) return { error: error.message };
    throw error;
  }
}

/** The sources that `known` lacks. It lacks only a few after a file has been adopted. */
export function precompile(project: CachedProject, known: Precompiled = {}): Precompiled {
  const files = project.sources().filter((file) => isSource(path.resolve(file)) && !known[fileKey(file)]);
  const isAll = !Object.keys(known).length;
  return project.remember(`code of ${isAll ? "all" : JSON.stringify(files)}`, (compiler) => {
    const packages = new Packages();
    return Object.fromEntries(files.map((file) => [fileKey(file), compileOne(compiler, file, packages)]));
  });
}
