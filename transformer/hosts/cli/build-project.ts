import type { Diagnostic } from "../../diagnostics.js";
import { isDeclaration } from "../../project/file-names.js";
import type { Problem, Project } from "../../project/project.js";
import type { OutputFiles } from "./output-files.js";

export interface Outcome {
  readonly problems: readonly Problem[];
  /** Whether errors held back any output that was asked for. */
  readonly isOutputSkipped: boolean;
}

export interface Built extends Outcome {
  /** For the projects that reference this one, whether they were written or not. */
  readonly declarations: readonly (readonly [string, string])[];
}

function toProblem(project: Project, diagnostic: Diagnostic): Problem {
  const { code, severity, place } = diagnostic;
  return {
    code,
    isError: severity === "error",
    fileName: place?.file.fileName,
    start: place?.start ?? 0,
    line: (place?.file.getLineAndCharacterOfPosition(place.start).line ?? 0) + 1,
    print: (pretty) => project.format([diagnostic], pretty),
  };
}

function compareProblems({ fileName: a = "", start: from }: Problem, { fileName: b = "", start: to }: Problem): number {
  return a === b ? from - to : a < b ? -1 : 1;
}

/** Checks one project, and writes its output unless `output` is absent or its options forbid that. */
export function buildProject(project: Project, output: OutputFiles | undefined): Built {
  const { noEmit, noEmitOnError, declaration, buildInfo } = project.options();
  const problems = [...project.check(), ...project.analysis().diagnostics.map((each) => toProblem(project, each))];
  const mayWrite = (): boolean => !!output && !noEmit && !(noEmitOnError && problems.some(({ isError }) => isError));

  // Declarations have errors of their own, and other projects need them.
  const emitted = mayWrite() ? project.emit() : declaration ? project.emit("declarations") : undefined;
  const files = emitted?.files ?? new Map<string, string>();
  const all = problems.concat(emitted?.problems ?? []);
  const writes = mayWrite() && !(noEmitOnError && emitted?.problems.length);
  const failures = writes ? output!.write(files, new Set(project.inputs()), buildInfo) : [];
  return {
    problems: all.concat(failures).sort(compareProblems),
    isOutputSkipped: output && !noEmit ? !writes || !!emitted?.problems.length : false,
    declarations: [...files].filter(([name]) => isDeclaration(name)),
  };
}
