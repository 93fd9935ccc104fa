import path from "node:path";
import ts from "typescript";
import { analyse } from "../../../transformer/analyse.js";
import { classicCompiler } from "../../../transformer/compiler/classic.js";
import type { Compiler } from "../../../transformer/compiler/compiler.js";
import { projectFiles } from "../../support/compile.js";
import { IMPORTS } from "../../support/marks.js";
import { makeProject } from "../../support/workspace.js";

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The whole analysis of one file, with its fixes, and how many questions it put to the compiler. */
export function analyseSource(source: string, files: Record<string, string> = {}) {
  const directory = makeProject({ ...projectFiles(), ...files, "src/main.ts": IMPORTS + source });
  const configHost = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(
    path.join(directory, "tsconfig.json"),
    {},
    configHost,
  )!;
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name);

  let questions = 0;
  const members = Object.entries(classicCompiler(ts, ts.createProgram(fileNames, options, host))).map(
    ([name, member]) => {
      const counted = (...args: unknown[]) => {
        questions += name === "accepts" ? (args[1] as unknown[]).length : 1;
        return member(...args);
      };
      return [name, typeof member === "function" ? counted : member];
    },
  );
  const analysis = analyse(Object.fromEntries(members) as Compiler, { entry: {}, directory });
  analysis.edits();
  return { ...analysis, questions };
}
