// An entry without "transformProgram". Its host calls it at the start of each emit, and never before.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import type { PluginEntry } from "../../plugin-options.js";
import { transformersFor } from "../../project/classic/program.js";
import { adopt, HOSTED, type Hosted, type HostedProgram, isForced, isInEditor, withTransformers } from "./hosted.js";
import { noteLimits } from "./limits.js";
import { leavingWork, markAllChanged } from "./rebuilds.js";
import { addDiagnostics, print } from "./reporting.js";
import { isTranspileOnly, refuseBeans } from "./transpile-only.js";

const withErrors = (result: ts.EmitResult, errors: readonly ts.Diagnostic[]): ts.EmitResult => ({
  ...result,
  diagnostics: [...result.diagnostics, ...errors],
});

/** The type check is over, so the errors join the result of the emit. */
function failBuild(hosted: Hosted, errors: readonly ts.Diagnostic[]): void {
  const { program } = hosted;
  const { originalEmit, emitBuildInfo } = program;
  const { noEmit, noEmitOnError } = program.getCompilerOptions();
  if (originalEmit) {
    program.originalEmit = (...args) => withErrors(originalEmit(...args), errors);
  } else if (noEmit) {
    program.emitBuildInfo = (...args) => withErrors(emitBuildInfo(...args), errors);
  } else if (!noEmitOnError) {
    // ttypescript gives no way to the result, and sets the exit code after us.
    print(hosted, errors);
    process.once("exit", () => (process.exitCode ||= 2));
  }
}

/**
 * A builder would keep the errors in a file's emit result until that file changes, so they join its last step instead.
 * It calls us only if it has a file to emit, so each build leaves all of them for the next.
 */
function joinBuilder(hosted: Hosted, errors: readonly ts.Diagnostic[]): void {
  const { program } = hosted;
  const { originalEmit, emitBuildInfo, getProgramDiagnostics } = program;
  const isBlocked = errors.length > 0 && program.getCompilerOptions().noEmitOnError;
  // The builder may have decided to emit already, and the compiler then asks only about the file at hand.
  if (isBlocked) program.getSemanticDiagnostics = () => errors;

  // In a rebuild we are called early, to emit declarations for comparing, and the type check then finds the errors.
  // What the builder asks after a real emit, it asks only for its own records.
  let hasEmitted = false;
  let isReported = false;
  program.getProgramDiagnostics = (file) => {
    isReported ||= !hasEmitted;
    return getProgramDiagnostics(file);
  };
  if (originalEmit) {
    program.originalEmit = (...args) => {
      if (isForced(args)) return originalEmit(...args);
      hasEmitted = true;
      return isBlocked ? { emitSkipped: true, diagnostics: [] } : originalEmit(...args);
    };
  }

  let isDone = false;
  program.emitBuildInfo = (write, token) => {
    const late = isDone || isReported ? [] : errors;
    const result = emitBuildInfo(leavingWork(hosted, Infinity, write), token);
    if (!isDone) markAllChanged(hosted);
    isDone = true;
    return withErrors(result, late);
  };
}

function install(hosted: Hosted): void {
  const { program, driver } = hosted;
  // ts-patch takes one kind of transformer from an entry, and we need two.
  program.originalEmit &&= withTransformers(hosted, program.originalEmit);
  if (isInEditor(hosted)) return;
  noteLimits(hosted, "plain");
  const errorsOf = addDiagnostics(hosted);
  if (driver === "builder") joinBuilder(hosted, errorsOf());
  else if (driver === "once" && errorsOf().length) failBuild(hosted, errorsOf());
}

export function installPlain(typescript: TypeScript, given: ts.Program, entry: PluginEntry): ts.CustomTransformers {
  const program = given as HostedProgram;
  const none = { before: [], after: [], afterDeclarations: [] };
  if (isTranspileOnly(program)) {
    refuseBeans(typescript, program);
    return none;
  }
  if (!program[HOSTED]) install(adopt(typescript, program, entry));
  return program.originalEmit ? none : transformersFor(typescript, program, program[HOSTED]!.analysis());
}
