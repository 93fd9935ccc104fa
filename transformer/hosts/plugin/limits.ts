// What the entry cannot promise under a host, said once in each process where it matters.
import { type Hosted, isUnderTsLoader } from "./hosted.js";
import { write } from "./reporting.js";

/** On the host's `sys`, which lasts as long as its process. */
const NOTES = Symbol.for("beanwire.notes");

interface Notes {
  isSaid?: boolean;
  /** Under ts-node, the text that each source had in the last program. */
  readonly texts: Map<string, string>;
}

const STALE = "a rebuild or a warm cache may keep stale wiring";

/** The exports of the loaded modules whose paths match. Hosts tell a plugin nothing about themselves. */
const loaded = (pattern: RegExp): unknown[] =>
  Object.keys(require.cache).flatMap((name) => (pattern.test(name) ? [require.cache[name]?.exports] : []));

interface TsJest {
  TsJestTransformer?: { _cachedConfigSets?: { jestConfig?: { value?: { cache?: boolean } } }[] };
}

function limitOfTsJest(modules: readonly TsJest[]): string | undefined {
  const projects = modules.flatMap((each) => each.TsJestTransformer?._cachedConfigSets ?? []);
  if (projects.length && projects.every(({ jestConfig }) => jestConfig?.value?.cache === false)) return undefined;
  return `ts-jest's cache may keep stale wiring after an edit. Use the transformer "beanwire/jest", or set "cache": false.`;
}

/** ts-node keeps no cache, but neither does it read a file again until that is loaded again. */
function limitOfTsNode({ typescript, sources }: Hosted, { texts }: Notes): string | undefined {
  if (loaded(/[\\/]ts-node-dev[\\/]lib[\\/]/).length)
    return `ts-node-dev compiles only the edited file again, so a restart may keep stale wiring. Use "beanwire run --watch <file>" instead.`;
  // The lines of a REPL are in no file.
  const isEdited = sources.some(
    ({ fileName, text }) => (texts.get(fileName) ?? text) !== text && typescript.sys.fileExists(fileName),
  );
  for (const { fileName, text } of sources) texts.set(fileName, text);
  return isEdited
    ? `ts-node keeps running through edits here, and may keep stale wiring. Start a new process for each run.`
    : undefined;
}

/** A host that asks for one file at a time decides by itself which to ask for again. */
function limitOfService(hosted: Hosted, notes: Notes, isPlain: boolean): string | undefined {
  const { outDir } = hosted.program.getCompilerOptions();
  if (outDir?.endsWith(".ts-node")) return limitOfTsNode(hosted, notes);
  const tsJest = loaded(/[\\/]ts-jest-transformer\.js$/) as TsJest[];
  if (tsJest.length) return limitOfTsJest(tsJest);
  if (isUnderTsLoader(hosted)) return isPlain ? limitOfPlainEntry(hosted, STALE) : undefined;
  return `This tool compiles file by file, so ${STALE}. Use "beanwire/unplugin", or "beanwire build".`;
}

function limitOfPlainEntry({ program }: Hosted, limit: string): string {
  const fix = program.originalEmit
    ? `Add "transformProgram": true to the entry.`
    : `Use "beanwire build", or ts-patch with "transformProgram": true.`;
  return `With a plain tsconfig entry in this mode, ${limit}. ${fix}`;
}

function limitOf(hosted: Hosted, notes: Notes, isPlain: boolean): string | undefined {
  const { typescript, program, driver } = hosted;
  if (driver === "service") return limitOfService(hosted, notes, isPlain);
  if (driver === "once" || !isPlain) return undefined;
  const isSolution = /^--?(b|build)$/i.test(typescript.sys.args[0] ?? "");
  return limitOfPlainEntry(
    hosted,
    program.getCompilerOptions().watch && isSolution
      ? STALE
      : "every rebuild is a full one, and a first build with --noEmit goes unchecked",
  );
}

export function noteLimits(hosted: Hosted, entry: "plain" | "transformProgram"): void {
  const sys: Hosted["typescript"]["sys"] & { [NOTES]?: Notes } = hosted.typescript.sys;
  const notes: Notes = (sys[NOTES] ??= { texts: new Map() });
  if (notes.isSaid) return;
  const limit = limitOf(hosted, notes, entry === "plain");
  if (!limit) return;
  notes.isSaid = true;
  write(hosted, `[beanwire] ${limit}${sys.newLine}`);
}
