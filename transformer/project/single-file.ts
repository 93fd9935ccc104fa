// What it takes, on any TypeScript, to compile one file for a bundler or a loader.
import { pathToFileURL } from "node:url";
import type { CompiledFile, Problem } from "./project.js";
import { SetupError } from "./setup-error.js";

const MAP_COMMENT = /\/\/# sourceMappingURL=[^\n]*\s*$/;

/** Options under which a file comes out as JavaScript with a map of its own, whatever the tsconfig says. */
export const SINGLE_FILE_OPTIONS = {
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  declarationMap: false,
  composite: false,
  incremental: false,
  sourceMap: true,
  inlineSourceMap: false,
  inlineSources: false,
  emitBOM: false,
  rewriteRelativeImportExtensions: false,
  outFile: undefined,
  sourceRoot: undefined,
  mapRoot: undefined,
};

export const notInProject = (fileName: string, configPath: string): SetupError =>
  new SetupError(`'${fileName}' is not among the files of '${configPath}'. Include it there.`);

/** The compiler emits something for any source and any tsconfig, and that must not run. */
export function refuseUnreadable(problems: readonly Problem[]): void {
  // A tsconfig that lists no files still gives its options to those that a host includes.
  problems = problems.filter(({ code }) => code !== 18002 && code !== 18003);
  if (problems.length)
    throw new SetupError(
      problems
        .map((each) => each.print(false))
        .join("")
        .trimEnd(),
    );
}

export function toCompiledFile(files: ReadonlyMap<string, string>, fileName: string, source: string): CompiledFile {
  const [, code] = [...files].find(([name]) => !name.endsWith(".map")) ?? [];
  const [, map] = [...files].find(([name]) => name.endsWith(".map")) ?? [];
  if (code === undefined || map === undefined) throw new Error(`TypeScript emits no JavaScript for '${fileName}'.`);
  const { names, mappings } = JSON.parse(map) as { names: string[]; mappings: string };
  return {
    code: code.replace(MAP_COMMENT, ""),
    map: JSON.stringify({ version: 3, sources: [fileName], sourcesContent: [source], names, mappings }),
  };
}

/** The code with its source map in a last comment. */
export function withInlineMap({ code, map }: CompiledFile): string {
  const parsed = JSON.parse(map) as { sources: string[] };
  // Readers take a source's name for a URL, in which "#" and "%" have a meaning.
  const sources = parsed.sources.map((name) => pathToFileURL(name).href);
  const data = Buffer.from(JSON.stringify({ ...parsed, sources })).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
