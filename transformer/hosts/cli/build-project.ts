import type { Diagnostic } from "../../diagnostics.js";
import type { CachedProject } from "../../project/cached-project.js";
import { isDeclaration } from "../../file-names.js";
import type { Problem, Project } from "../../project/project.js";
import { optimiseLater } from "./engine.js";
import { type Digests, digestsOf, isOnDisk, makeFolder, type OutputFiles } from "./output-files.js";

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

interface Compiled extends Built {
  /** Absent if nothing may be written. */
  readonly files?: ReadonlyMap<string, string>;
}

function compileProject(project: Project, wantsOutput: boolean): Compiled {
  const { noEmitOnError, declaration } = project.options();
  optimiseLater();
  // Before TypeScript 7 the two share a checker. If the analysis went first, it would move errors and reorder unions.
  const checked = project.check();
  const problems = [...checked, ...project.analysis().diagnostics.map((each) => toProblem(project, each))];
  const mayWrite = wantsOutput && !(noEmitOnError && problems.some(({ isError }) => isError));

  // Declarations have errors of their own, and other projects need them.
  const emitted = mayWrite ? project.emit() : declaration ? project.emit("declarations") : undefined;
  const files = [...(emitted?.files ?? [])];
  const writes = mayWrite && !(noEmitOnError && emitted?.problems.length);
  // The compiler reports an output that is also an input.
  const inputs = new Set(writes ? project.inputs() : []);
  return {
    problems: problems.concat(emitted?.problems ?? []),
    isOutputSkipped: wantsOutput && (!writes || !!emitted?.problems.length),
    declarations: files.filter(([name]) => isDeclaration(name)),
    files: writes ? new Map(files.filter(([name]) => !inputs.has(name))) : undefined,
  };
}

/** What the cache keeps of a build. */
interface Remembered extends Omit<Built, "problems"> {
  readonly problems: readonly (Omit<Problem, "print"> & { readonly plain: string; readonly pretty: string })[];
  readonly digests?: Digests;
}

const toRemembered = ({ problems, files, ...rest }: Compiled): Remembered => ({
  ...rest,
  problems: problems.map(({ print, ...problem }) => ({ ...problem, plain: print(false), pretty: print(true) })),
  digests: files && digestsOf(files),
});

/** No compiler is loaded if the inputs are those of an earlier build, and the disk still has that build's output. */
function buildOrRecall(project: CachedProject, output: OutputFiles | undefined): Built {
  const wantsOutput = !!output;
  let compiled: Compiled | undefined;
  const compile = (): Compiled => (compiled ??= compileProject(project, wantsOutput));
  const { digests, ...built } = project.remember(wantsOutput ? "build" : "check", () => toRemembered(compile()));

  const isIntact = digests && !compiled && isOnDisk(digests);
  const failures = !digests
    ? []
    : isIntact
      ? output!.keep(Object.keys(digests), project)
      : output!.write(compile().files!, project);
  const problems = built.problems.map(({ plain, pretty, ...problem }): Problem => ({
    ...problem,
    print: (isPretty) => (isPretty ? pretty : plain),
  }));
  return { ...built, problems: problems.concat(failures).sort(compareProblems) };
}

/** Checks one project, and writes its output unless `output` is absent or its options forbid that. */
export function buildProject(project: CachedProject, output: OutputFiles | undefined): Built {
  const { noEmit, outDir } = project.options();
  const wantsOutput = !!output && !noEmit;
  // The folder's arrival is a change to what the compiler lists. After the build, it would cost the next one its cache.
  const removeIfEmpty = wantsOutput && outDir ? makeFolder(outDir) : undefined;
  if (removeIfEmpty) project.refresh();
  try {
    return buildOrRecall(project, wantsOutput ? output : undefined);
  } finally {
    removeIfEmpty?.();
  }
}
