// Makes our errors the program's own, so that they count wherever type errors do.
import type ts from "typescript";
import { append, memoize } from "../../collections.js";
import type { Diagnostic } from "../../diagnostics.js";
import { toClassicDiagnostic } from "../../project/classic/program.js";
import { containersOver } from "../containers-over.js";
import type { Hosted } from "./hosted.js";

/** Beside `tsc`'s own messages. Under ts-node and the like, standard output belongs to the user's program. */
export function write({ typescript, driver }: Hosted, text: string): void {
  if (driver === "service") process.stderr.write(text);
  else typescript.sys.write(text);
}

export function print(hosted: Hosted, diagnostics: readonly ts.Diagnostic[]): void {
  if (!diagnostics.length) return;
  const { sys, formatDiagnostics, formatDiagnosticsWithColorAndContext } = hosted.typescript;
  const pretty = hosted.program.getCompilerOptions().pretty ?? (sys.writeOutputIsTTY?.() && !process.env.NO_COLOR);
  const host = {
    getCurrentDirectory: sys.getCurrentDirectory,
    getCanonicalFileName: (name: string) => (sys.useCaseSensitiveFileNames ? name : name.toLowerCase()),
    getNewLine: () => sys.newLine,
  };
  const format = pretty ? formatDiagnosticsWithColorAndContext : formatDiagnostics;
  write(hosted, format(diagnostics, host) + (pretty ? sys.newLine : ""));
}

/**
 * The diagnostics that a question about each file may bring up; under `undefined`, those that any may.
 * A host with a cache asks only about files that changed or import one that did. A wiring error may stand in
 * neither, but the file of its container is among them.
 */
function byAsker({ analysis, driver }: Hosted): Map<unknown, Diagnostic[]> {
  const lists = new Map<unknown, Diagnostic[]>();
  const over = memoize<void, ReturnType<typeof containersOver>>(() => containersOver(analysis()));
  for (const diagnostic of analysis().diagnostics) {
    const file = diagnostic.place?.file as ts.SourceFile | undefined;
    const askers = new Set([file?.isDeclarationFile ? undefined : file]);
    if (file && driver === "service" && diagnostic.severity === "error") {
      for (const { call } of over().get(file) ?? []) askers.add(call.getSourceFile());
    }
    for (const asker of askers) append(lists, asker, diagnostic);
  }
  return lists;
}

/**
 * Gives the errors of one file, or of all, as the program now does.
 * Warnings are printed instead, because `tsc` fails on any diagnostic that it is given.
 */
export function addDiagnostics(hosted: Hosted): (file?: ts.SourceFile) => ts.Diagnostic[] {
  const { typescript, program, analysis } = hosted;
  const lists = memoize<void, Map<unknown, Diagnostic[]>>(() => byAsker(hosted));
  const convert = memoize((diagnostic: Diagnostic) => toClassicDiagnostic(typescript, diagnostic));
  const printed = new Set<Diagnostic>();
  const firstAskers = new Map<Diagnostic, ts.SourceFile>();

  function diagnosticsOf(file: ts.SourceFile): Diagnostic[] {
    if (file.isDeclarationFile) return [];
    const offered = [...(lists().get(undefined) ?? []), ...(lists().get(file) ?? [])];
    for (const each of offered) if (!firstAskers.has(each)) firstAskers.set(each, file);
    return offered.filter((each) => firstAskers.get(each) === file);
  }

  function errorsOf(file?: ts.SourceFile): ts.Diagnostic[] {
    const found = file ? diagnosticsOf(file) : analysis().diagnostics;
    const warnings = found.filter((each) => each.severity === "warning" && !printed.has(each));
    for (const warning of warnings) printed.add(warning);
    print(hosted, warnings.map(convert));
    return found.filter(({ severity }) => severity === "error").map(convert);
  }

  const { getSemanticDiagnostics, getProgramDiagnostics } = program;
  program.getSemanticDiagnostics = (file, token, ...internal) => [
    ...getSemanticDiagnostics(file, token, ...internal),
    ...errorsOf(file),
  ];
  program.getProgramDiagnostics = (file) => [...getProgramDiagnostics(file), ...errorsOf(file)];
  return errorsOf;
}
