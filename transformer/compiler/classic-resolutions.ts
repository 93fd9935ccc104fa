// What a file's imports resolve to, which TypeScript 4.9 to 6 tells only through internal members.
import type ts from "typescript";

/** Wrapped from TypeScript 5.0 on. */
type Resolution = (Partial<ts.ResolvedModule> & Partial<ts.ResolvedModuleWithFailedLookupLocations>) | undefined;
type EachResolution = (resolution: Resolution, specifier: string, mode: unknown) => void;

interface ResolvedFile extends ts.SourceFile {
  /** Before TypeScript 5.3. */
  readonly resolvedModules?: { forEach(visit: EachResolution): void };
}

interface ResolvedProgram extends ts.Program {
  /** From TypeScript 5.3 on. */
  forEachResolvedModule?(visit: EachResolution, file: ts.SourceFile): void;
}

/** `fileName` is absent for an import that finds nothing. */
export function forEachImport(
  program: ResolvedProgram,
  file: ResolvedFile,
  visit: (fileName: string | undefined, specifier: string, mode: unknown) => void,
): void {
  const note: EachResolution = (found, specifier, mode) =>
    visit((found?.resolvedModule ?? found)?.resolvedFileName, specifier, mode);
  if (program.forEachResolvedModule) program.forEachResolvedModule(note, file);
  else file.resolvedModules?.forEach(note);
}
