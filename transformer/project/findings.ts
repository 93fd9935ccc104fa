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
  readonly rule: Rule;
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

export const findingsOf = (project: Project): ShownFinding[] =>
  project.analysis().diagnostics.map((diagnostic) => {
    const { rule, severity, message, place } = diagnostic;
    const text = project.format([diagnostic], false).trimEnd();
    return { rule, severity, message, text, ...(place && { place: placeOf(place) }) };
  });

export const isError = ({ severity }: ShownFinding): boolean => severity === "error";
