// Installed packages have too many files to fetch from TypeScript 7, so their text tells what is worth asking.
import fs from "node:fs";
import path from "node:path";
import type { NativeTypeScript, Sync } from "../compiler/native-api.js";
import { isInstalled } from "../file-names.js";

/** It may find too many: the compiler has a resolution only for a real import. */
const IMPORT = /\b(?:from|import|require|module)[\s(]*(?:\/\*[^*]*\*\/\s*)?["']([^"'\n]+)["']/g;

function specifiersIn(program: Sync.Program, name: string): Set<string> {
  const onDisk = fs.existsSync(name) ? fs.readFileSync(name, "utf8") : "\0";
  // The compiler has the text of a file that is only in memory, or in UTF-16.
  const text = onDisk.includes("\0") ? program.getSourceFile(name)!.text : onDisk;
  const mayLeadOut = (specifier: string): boolean =>
    !specifier.startsWith(".") || !isInstalled(path.posix.join(name, "..", specifier, "/"));
  return new Set(Array.from(text.matchAll(IMPORT), ([, specifier]) => specifier).filter(mayLeadOut));
}

/**
 * The files outside `node_modules` that installed ones import, as a plugin imports a peer that is linked from a workspace.
 * @internal
 */
export function importedByInstalled(
  { api, sync }: NativeTypeScript,
  program: Sync.Program,
  installed: readonly string[],
): Set<string> {
  const { None, CommonJS, ESNext } = sync.ModuleKind;
  const questions = installed.map((name) =>
    sync.all(
      ...[...specifiersIn(program, name)].flatMap((specifier) =>
        [None, CommonJS, ESNext].map((mode) => program.getResolvedModule.gen(name, specifier, mode)),
      ),
    ),
  );
  const targets = api.batch(...questions).flatMap((found) => found.flatMap((each) => each?.resolvedFileName ?? []));
  return new Set(targets.filter((name) => !isInstalled(name)));
}
