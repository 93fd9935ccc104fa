import path from "node:path";
import type ts from "typescript";
import { analyse, type Analysis } from "../analyse.js";
import { classicCompiler, type TypeScript } from "../compiler/classic.js";
import type { PluginEntry } from "../plugin-options.js";
import type { SessionOptions } from "./session.js";

/** Analyses the successive programs of one project on TypeScript 4.9 to 6. An analysis holds until the next is asked for. */
export class ClassicSession {
  constructor(
    private readonly typescript: TypeScript,
    readonly options: SessionOptions = {},
  ) {}

  analyse(program: ts.Program, entry: PluginEntry): Analysis {
    const { configFilePath } = program.getCompilerOptions();
    const directory = typeof configFilePath === "string" ? path.dirname(configFilePath) : program.getCurrentDirectory();
    return analyse(classicCompiler(this.typescript, program), { entry, directory });
  }
}
