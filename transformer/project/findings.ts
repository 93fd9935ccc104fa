// Our diagnostics as plain data, which a host can show without a compiler.
import type { Diagnostic, Rule, Severity } from "../diagnostics.js";
import type { Project } from "./project.js";

export interface FindingPlace {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 0, in UTF-16 units, as `length` is. */
  readonly column: number;
  readonly length: number;
  readonly lineText: string;
}

export interface ShownFinding {
  /** Absent for a syntax error. */
  readonly rule?: Rule;
  readonly severity: Severity;
  readonly message: string;
  /** With its place, as `tsc` prints it, and no line break at the end. */
  readonly text: string;
  readonly place?: FindingPlace;
}

function placeOf({ file, start, length }: NonNullable<Diagnostic["place"]>): FindingPlace {
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const [lineText] = file.text.slice(start - character).split(/\r?\n/, 1);
  return { file: file.fileName, line: line + 1, column: character, length, lineText };
}

export function findingsOf(project: Project): ShownFinding[] {
  const { diagnostics, hidesErrors } = project.analysis();
  const ours = diagnostics.map((diagnostic) => {
    const { rule, severity, message, place } = diagnostic;
    const text = project.format([diagnostic], false).trimEnd();
    return { rule, severity, message, text, ...(place && { place: placeOf(place) }) };
  });
  // The file that does not parse may be one that is never loaded, and the program must not run with the hidden errors.
  const causes = (hidesErrors ? project.check() : []).map((problem): ShownFinding => {
    const text = problem.print(false).trimEnd();
    return { severity: "error", message: text, text };
  });
  return [...ours, ...causes];
}

export const isError = ({ severity }: ShownFinding): boolean => severity === "error";
