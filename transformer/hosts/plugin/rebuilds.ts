// A host emits a file again only if its text or the types it imports changed. Our edits depend on more.
import type ts from "typescript";
import { reachable } from "../../collections.js";
import { digestOfEdits } from "../../project/digest-edits.js";
import { emitsDeclarations } from "../../project/classic/program.js";
import type { Hosted } from "./hosted.js";

const MARK = "+beanwire:";

/** Adds a digest of each file's edits to the version by which a builder compares files. */
export function markEdits({ program, sources, analysis }: Hosted): void {
  const withDeclarations = emitsDeclarations(program);
  for (const file of sources) {
    // In watch mode the file may come from the last program.
    const [version] = file.version!.split(MARK);
    const edits = analysis().edits().get(file.fileName);
    file.version = edits ? version + MARK + digestOfEdits(edits, withDeclarations) : version;
  }
}

/** Makes every source look changed to the next program of a watch build, which reuses the files. */
export function markAllChanged({ sources }: Hosted): void {
  for (const file of sources) {
    const [version, mark] = file.version!.split(MARK);
    file.version = mark === undefined ? version + MARK : version;
  }
}

interface BuildInfo {
  /** Holds the rest before TypeScript 5.6. */
  program?: BuildInfo;
  fileNames?: string[];
  /** Positions in `fileNames`, from 1, of the files that the next build must check and emit. */
  changeFileSet?: number[];
}

/** Wraps the writer of a `.tsbuildinfo` file, so that the next build finds up to `count` sources still to be done. */
export function leavingWork({ program }: Hosted, count: number, write = program.writeFile): ts.WriteFileCallback {
  return (name, text, ...rest) => {
    const whole = JSON.parse(text) as BuildInfo;
    const info = whole.program ?? whole;
    const sources = info.fileNames?.flatMap((file, index) => (/\.d\.[cm]?ts$/.test(file) ? [] : index + 1));
    if (sources) info.changeFileSet = [...new Set([...(info.changeFileSet ?? []), ...sources.slice(0, count)])];
    write(name, JSON.stringify(whole), ...rest);
  };
}

function importsOf({ program }: Hosted, file: ts.SourceFile): ts.SourceFile[] {
  const { imports = [] } = file as { imports?: readonly ts.Node[] };
  return imports
    .flatMap((specifier) => program.getTypeChecker().getSymbolAtLocation(specifier)?.declarations ?? [])
    .map((declaration) => declaration.getSourceFile());
}

/**
 * ts-loader has webpack watch the modules that it last resolved for a file, which are only the direct imports.
 * Having it resolve all that a file with edits reaches makes those its dependencies.
 */
export function declareDependencies(hosted: Hosted, host: ts.CompilerHost, file: ts.SourceFile): void {
  const { typescript, program, analysis, sources } = hosted;
  if (!analysis().edits().has(file.fileName)) return;
  const globals = sources.filter((each) => !typescript.isExternalModule(each));
  // No import leads to a scanned file, and any source may come to offer a class.
  const scans = [...analysis().edits().values()].some(({ code }) => code.some(({ kind }) => kind === "add-imports"));
  const reached = reachable([file, ...(scans ? sources : globals)], (each) =>
    program.isSourceFileFromExternalLibrary(each) && each.isDeclarationFile ? [] : importsOf(hosted, each),
  );
  const names = [...reached].slice(1).map(({ fileName }) => fileName);
  host.resolveModuleNames?.(names, file.fileName, undefined, undefined, program.getCompilerOptions(), file);
}
