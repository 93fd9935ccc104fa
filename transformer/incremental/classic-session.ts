import path from "node:path";
import type ts from "typescript";
import { classicCompiler, type TypeScript } from "../compiler/classic.js";
import { isGlobal } from "../compiler/classic-globals.js";
import { forEachImport } from "../compiler/classic-resolutions.js";
import type { PluginEntry } from "../plugin-options.js";
import type { NotedAnalysis } from "./reads.js";
import type { FileFacts } from "./revision.js";
import { Session, type SessionOptions } from "./session.js";

/** The compiler's internal member that tells what a file depends on. */
interface ResolvedFile extends ts.SourceFile {
  /** For a second copy of a package, which the compiler replaces with the first. */
  readonly redirectInfo?: { readonly redirectTarget: ts.SourceFile };
}

function factsOf(typescript: TypeScript, program: ts.Program): FileFacts[] {
  const files: readonly ResolvedFile[] = program.getSourceFiles();
  const names = new Set(files.map(({ fileName }) => fileName));
  return files.map((file) => {
    const imports = file.redirectInfo ? [file.redirectInfo.redirectTarget.fileName] : [];
    const resolution: unknown[] = [file.impliedNodeFormat, imports[0]];
    forEachImport(program, file, (name, specifier, mode) => {
      // A referenced project's file is in the program under another name.
      const target = name && (names.has(name) ? name : program.getSourceFile(name)?.fileName);
      if (target) imports.push(target);
      resolution.push(specifier, mode, name, target);
    });
    return { file, imports, resolution, isGlobal: isGlobal(typescript, file) };
  });
}

/** Analyses the successive programs of one project on TypeScript 4.9 to 6. An analysis holds until the next is asked for. */
export class ClassicSession {
  private readonly session: Session;

  constructor(
    private readonly typescript: TypeScript,
    options: SessionOptions = {},
  ) {
    this.session = new Session(options);
  }

  analyse(program: ts.Program, entry: PluginEntry): NotedAnalysis {
    const { typescript } = this;
    const options = program.getCompilerOptions();
    const { configFilePath } = options;
    const directory = typeof configFilePath === "string" ? path.dirname(configFilePath) : program.getCurrentDirectory();
    return this.session.analyse(classicCompiler(typescript, program), { entry, directory }, () => ({
      basis: JSON.stringify({ ...options, configFile: undefined }),
      files: factsOf(typescript, program),
      homesOf: (symbol) => (symbol as ts.Symbol).declarations?.map((node) => node.getSourceFile().fileName) ?? [],
    }));
  }
}
