// Compiles a project folder in this process, with any supported TypeScript.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { Analysis } from "../../transformer/analyse.js";
import type { NativeTypeScript } from "../../transformer/compiler/native-api.js";
import type { Diagnostic } from "../../transformer/diagnostics.js";
import { analyseProgram, transformersFor } from "../../transformer/project/classic/program.js";
import { loadNative } from "../../transformer/project/native/load.js";
import { NativeProject } from "../../transformer/project/native/project.js";
import { findPluginEntry } from "../../transformer/plugin-options.js";
import { makeProject, root, writeFiles } from "./workspace.js";

export const COMPILERS = {
  "4.9": "typescript-4.9",
  "5.0": "typescript-5.0",
  "5.9": "typescript-5.9",
  "6.0": "typescript",
  "7.1": "typescript-7.1",
};
export type Version = keyof typeof COMPILERS;

export const compilerFolder = (version: Version) =>
  fs.realpathSync(path.join(root, "node_modules", COMPILERS[version]));

/** One of our diagnostics, with its place as people count it. */
export interface Reported {
  rule: string;
  severity: string;
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

export interface Compiled {
  diagnostics: Reported[];
  /** The compiler's own. */
  typeErrors: string[];
  /** On TypeScript 4.9 to 6, where it stays valid. */
  analysis?: Analysis;
}

export interface Setup {
  type?: "module" | "commonjs";
  compilerOptions?: Record<string, unknown>;
  plugin?: Record<string, unknown>;
}

/** The package.json, tsconfig.json and globals of a test project whose sources are in src/. */
export function projectFiles({ type = "module", compilerOptions, plugin }: Setup = {}) {
  return {
    "package.json": { type },
    "globals.d.ts": fs.readFileSync(path.join(__dirname, "globals.d.ts"), "utf8"),
    "tsconfig.json": {
      compilerOptions: {
        target: "ES2022",
        lib: ["ES2022"],
        module: "Node16",
        types: [],
        strict: true,
        skipDefaultLibCheck: true,
        rootDir: "src",
        outDir: "dist",
        newLine: "lf",
        plugins: [{ transform: "beanwire/transformer", ...plugin }],
        ...compilerOptions,
      },
      include: ["src", "globals.d.ts"],
    },
  };
}

export function toReported({ rule, severity, message, place }: Diagnostic, directory: string): Reported {
  if (!place) return { rule, severity, message };
  const { line, character } = place.file.getLineAndCharacterOfPosition(place.start);
  const file = path.relative(directory, place.file.fileName).replaceAll("\\", "/");
  return { rule, severity, message, file, line: line + 1, column: character + 1 };
}

/** The compilers' `lib` files and our own declarations, parsed once for each version. */
const sharedFiles = new Map<string, ts.SourceFile | undefined>();

export function compileClassic(directory: string, version: Version, emit: boolean): Compiled {
  const typescript: typeof ts = createRequire(__filename)(COMPILERS[version]);
  const configHost = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const config = typescript.getParsedCommandLineOfConfigFile(path.join(directory, "tsconfig.json"), {}, configHost)!;
  const host = typescript.createCompilerHost(config.options);
  const { getSourceFile } = host;
  const shared = [path.dirname(typescript.getDefaultLibFilePath(config.options)), path.join(root, "dist")];
  host.getSourceFile = (name, ...rest) => {
    if (!shared.some((folder) => path.resolve(name).startsWith(folder))) return getSourceFile(name, ...rest);
    const key = `${version} ${name}`;
    if (!sharedFiles.has(key)) sharedFiles.set(key, getSourceFile(name, ...rest));
    return sharedFiles.get(key);
  };

  const program = typescript.createProgram({ rootNames: config.fileNames, options: config.options, host });
  const analysis = analyseProgram(typescript, program, findPluginEntry(config.options.plugins));
  const own = program
    .getSourceFiles()
    .filter((file) => !shared.some((folder) => path.resolve(file.fileName).startsWith(folder)));
  const errors = [
    ...config.errors,
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  if (emit) {
    for (const file of own) {
      const transformers = transformersFor(typescript, program, analysis, file);
      errors.push(...program.emit(file, undefined, undefined, false, transformers).diagnostics);
    }
  }
  const formatHost = { getCurrentDirectory: () => directory, getCanonicalFileName: String, getNewLine: () => "\n" };
  return {
    diagnostics: analysis.diagnostics.map((each) => toReported(each, directory)),
    typeErrors: errors.map((error) => typescript.formatDiagnostic(error, formatHost).trim()),
    analysis,
  };
}

let native: NativeTypeScript | undefined;
let lastProject: NativeProject | undefined;

/** All projects share one compiler process. Each stays open until the next has loaded, which keeps `lib` parsed. */
function compileNative(directory: string, emit: boolean): Compiled {
  native ??= loadNative((entry) => createRequire(__filename)(`${COMPILERS["7.1"]}/${entry}`));
  const project = new NativeProject(native, path.join(directory, "tsconfig.json"), { built: new Map() });
  const { diagnostics } = project.analysis();
  lastProject?.close();
  lastProject = project;
  const problems = [...project.check()];
  if (emit) {
    const emitted = project.emit();
    problems.push(...emitted.problems);
    writeFiles(
      directory,
      Object.fromEntries([...emitted.files].map(([name, text]) => [path.relative(directory, name), text])),
    );
  }
  return {
    diagnostics: diagnostics.map((each) => toReported(each, directory)),
    typeErrors: problems.map((each) => each.print(false).trim()),
  };
}

/** Builds the project in a folder, and writes its output even if there are errors. */
export async function compileProject(
  directory: string,
  version: Version = "6.0",
  { emit = true } = {},
): Promise<Compiled> {
  return version === "7.1" ? compileNative(directory, emit) : compileClassic(directory, version, emit);
}

/** Makes a project from sources by name, or from the one text of main.ts, and builds it. */
export async function compile(
  sources: string | Record<string, string>,
  setup: Setup & { version?: Version; emit?: boolean } = {},
) {
  const files = Object.entries(typeof sources === "string" ? { "main.ts": sources } : sources);
  const directory = makeProject({
    ...projectFiles(setup),
    ...Object.fromEntries(files.map(([name, text]) => [`src/${name}`, text])),
  });
  return { directory, ...(await compileProject(directory, setup.version, setup)) };
}
