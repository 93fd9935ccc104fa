// "transformProgram": true. It sees every program as it is created, so it works in every build mode.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import type { PluginEntry } from "../../plugin-options.js";
import { adopt, HOSTED, type HostedProgram, isInEditor, withTransformers } from "./hosted.js";
import { declareDependencies, leavingWork, markEdits, sessionOn } from "./rebuilds.js";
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
  const session = host && program.getCompilerOptions().watch ? sessionOn(typescript, host, program) : undefined;
  const hosted = adopt(typescript, program, entry, session);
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
  // ts-loader is the host that sets this option.
  if (host && program.getCompilerOptions().suppressOutputPathCheck) {
    program.emit = (target, ...rest) => {
      if (target) declareDependencies(hosted, host, target);
      return emit(target, ...rest);
    };
  }
  return program;
}
