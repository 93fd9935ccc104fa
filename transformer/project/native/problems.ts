import os from "node:os";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import type { Diagnostic } from "../../diagnostics.js";
import { withSlashes } from "../../file-names.js";
import type { Problem } from "../project.js";

const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/;

/** @internal */
export function toProblem({ sync, api }: NativeTypeScript, diagnostic: Sync.Diagnostic): Problem {
  const host = {
    getCurrentDirectory: () => withSlashes(process.cwd()),
    getCanonicalFileName: (name: string) => api.getCanonicalFileName(name),
    getNewLine: () => os.EOL,
  };
  return {
    code: diagnostic.code,
    isError: diagnostic.category === sync.DiagnosticCategory.Error,
    fileName: diagnostic.fileName,
    start: diagnostic.pos,
    line: (diagnostic.startPosition?.line ?? 0) + 1,
    print: (pretty) =>
      pretty
        ? sync.formatDiagnosticsWithColorAndContext([diagnostic], host) + os.EOL
        : sync.formatDiagnostics([diagnostic], host),
  };
}

/** @internal */
export function toNativeDiagnostic(
  { sync }: NativeTypeScript,
  { code, severity, message, place }: Diagnostic,
): Sync.Diagnostic {
  const { Error, Warning } = sync.DiagnosticCategory;
  const unplaced = { code, category: severity === "error" ? Error : Warning, text: message, pos: -1, end: -1 };
  if (!place) return unplaced;
  const { file, start, length } = place;
  const [startPosition, endPosition] = [start, start + length].map((at) => file.getLineAndCharacterOfPosition(at));
  const lines = file.text
    .slice(start - startPosition.character)
    .split(LINE_BREAK, endPosition.line - startPosition.line + 1)
    .map((text, index) => ({ line: startPosition.line + index, text }));
  return {
    ...unplaced,
    fileName: file.fileName as Sync.Diagnostic["fileName"],
    pos: start,
    end: start + length,
    startPosition,
    endPosition,
    // The compiler shows two lines from each end of a long span.
    sourceLines: lines.length < 5 ? lines : [...lines.slice(0, 2), ...lines.slice(-2)],
  };
}
