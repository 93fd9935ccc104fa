// "transformProgram": true. It sees every program as it is created, so it works in every build mode.
import type ts from "typescript";
import { memoize } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { PluginEntry } from "../../plugin-options.js";
import { adopt, HOSTED, type HostedProgram, isInEditor, isUnderTsLoader, withTransformers } from "./hosted.js";
import { noteLimits } from "./limits.js";
import { declareDependencies, leavingWork, markEdits } from "./rebuilds.js";
import { addDiagnostics } from "./reporting.js";
import { isTranspileOnly, refuseBeans } from "./transpile-only.js";

export function installOnProgram(
  typescript: TypeScript,
  given: ts.Program,
  entry: PluginEntry,
  host: ts.CompilerHost | undefined,
): ts.Program {
  const program = given as HostedProgram;
  // A program transformer listed before ours may hand on a program of its own, which has been here already.
  if (program[HOSTED]) return program;
  if (isTranspileOnly(program)) {
    refuseBeans(typescript, program);
    return program;
  }
  const hosted = adopt(typescript, program, entry);
  const emit = (program.emit = withTransformers(hosted, program.emit));
  if (isInEditor(hosted)) return program;
  const errorsOf = addDiagnostics(hosted);

  if (hosted.driver === "builder") {
    markEdits(hosted);
    // Before TypeScript 5.6, `-b` can take a project that has only our errors to be up to date.
    const { emitBuildInfo } = program;
    program.emitBuildInfo = (write, token) =>
      emitBuildInfo(errorsOf().length ? leavingWork(hosted, 1, write) : write, token);
  }
  if (hosted.driver === "service" || isUnderTsLoader(hosted)) {
    // ts-jest makes its first program before it shows its settings.
    const note = memoize<void, void>(() => noteLimits(hosted, "transformProgram"));
    program.emit = (target, ...rest) => {
      note();
      if (host && target && isUnderTsLoader(hosted)) declareDependencies(hosted, host, target);
      return emit(target, ...rest);
    };
  }
  return program;
}
