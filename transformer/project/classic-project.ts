import path from "node:path";
import type ts from "typescript";
import type { Analysis } from "../analyse.js";
import type { TypeScript } from "../compiler/classic.js";
import type { Diagnostic } from "../diagnostics.js";
import { findPluginEntry } from "../plugin-options.js";
import { analyseProgram, isFromReference, toClassicDiagnostic, transformersFor } from "../hosts/classic-program.js";
import { ClassicHost } from "./classic-host.js";
import { foldersUnder } from "./disk-record.js";
import { emitsCode, withSlashes } from "./file-names.js";
import type { BuildOptions, CompiledFile, Emitted, OpenOptions, Problem, Project } from "./project.js";
import { SetupError } from "./setup-error.js";
import { notInProject, refuseUnreadable, SINGLE_FILE_OPTIONS, toCompiledFile } from "./single-file.js";

/** All that is known about the files at one time. Each part is worked out when it is first needed. */
interface State {
  readonly config: ts.ParsedCommandLine;
  program?: ts.Program;
  analysis?: Analysis;
}

/** Sets properties for the length of one call. */
function withValues<Result>(target: object, values: object, work: () => Result): Result {
  const before = Object.keys(values).map((key) => [key, Reflect.get(target, key)] as const);
  Object.assign(target, values);
  try {
    return work();
  } finally {
    Object.assign(target, Object.fromEntries(before));
  }
}

/** A project on TypeScript 4.9 to 6. */
export class ClassicProject implements Project {
  private readonly host: ClassicHost;
  private readonly included = new Set<string>();
  private current: State | undefined;

  constructor(
    private readonly typescript: TypeScript,
    readonly configPath: string,
    { built }: OpenOptions,
  ) {
    this.host = new ClassicHost(typescript, built);
  }

  private get state(): State {
    const { typescript, host } = this;
    return (this.current ??= {
      config: typescript.getParsedCommandLineOfConfigFile(this.configPath, undefined, {
        ...typescript.sys,
        readFile: host.readFile,
        fileExists: host.fileExists,
        readDirectory: host.readDirectory,
        onUnRecoverableConfigFileDiagnostic: ({ messageText }) => {
          throw new SetupError(typescript.flattenDiagnosticMessageText(messageText, "\n"));
        },
      })!,
    });
  }

  private get program(): ts.Program {
    const { typescript, state } = this;
    if (state.program) return state.program;
    const { config } = state;
    // A compiler that ts-patch has patched would run our entry as well. It still runs the others.
    const { plugins } = config.options;
    const others = Array.isArray(plugins) ? plugins.filter((each) => !findPluginEntry([each]).transform) : undefined;
    const options = Object.defineProperties({}, Object.getOwnPropertyDescriptors(config.options));
    return (state.program = typescript.createProgram({
      rootNames: [...config.fileNames, ...[...this.included].filter(this.host.fileExists)],
      options: Object.assign(options, { plugins: others }) as ts.CompilerOptions,
      projectReferences: config.projectReferences,
      configFileParsingDiagnostics: typescript.getConfigFileParsingDiagnostics(config),
      host: this.host.compilerHost(config.options),
    }));
  }

  analysis(): Analysis {
    const { state } = this;
    return (state.analysis ??= analyseProgram(
      this.typescript,
      this.program,
      findPluginEntry(state.config.options.plugins),
    ));
  }

  has(fileName: string): boolean {
    if (!emitsCode(fileName)) return false;
    const { program: made, config } = this.state;
    if (!made && config.fileNames.includes(withSlashes(fileName))) return true;
    if (!config.fileNames.length && !this.included.size) return false;
    const { program } = this;
    const file = program.getSourceFile(fileName);
    if (!file) return false;
    return !program.isSourceFileFromExternalLibrary(file) && !isFromReference(program, file.fileName);
  }

  include(fileName: string): void {
    if (this.has(fileName)) return;
    this.included.add(withSlashes(fileName));
    this.current = { config: this.state.config };
  }

  inputs(): string[] {
    const { program } = this;
    const { extendedSourceFiles = [] } = this.state.config.options.configFile as ts.TsConfigSourceFile;
    const sources = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    return [this.configPath, ...extendedSourceFiles, ...sources.map(({ fileName }) => fileName)].map((name) =>
      path.resolve(name),
    );
  }

  folders(): string[] {
    const holders = this.inputs().map((name) => path.dirname(name));
    const { wildcardDirectories = {} } = this.state.config;
    const included = Object.keys(wildcardDirectories).flatMap(foldersUnder);
    return [...new Set([...holders, ...included, ...this.host.searched].map((name) => path.resolve(name)))];
  }

  references(): string[] {
    const { projectReferences = [] } = this.state.config;
    return projectReferences.map((each) => path.resolve(this.typescript.resolveProjectReferencePath(each)));
  }

  options(): BuildOptions {
    const { options } = this.state.config;
    return {
      ...(options as BuildOptions),
      declaration: options.declaration || options.composite,
      // `tsc -b` keeps a record of a project that is not incremental too.
      buildInfo: this.typescript.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true }),
    };
  }

  check(): Problem[] {
    const { program } = this;
    let found: readonly ts.Diagnostic[] = program.getSyntacticDiagnostics();
    if (!found.length) found = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
    if (!found.length) found = program.getSemanticDiagnostics();
    return this.problemsOf([...program.getConfigFileParsingDiagnostics(), ...found]);
  }

  private emitWith(options: ts.CompilerOptions, file?: ts.SourceFile, onlyDeclarations?: boolean): Emitted {
    const { typescript, program } = this;
    const analysis = this.analysis();
    const files = new Map<string, string>();
    const write: ts.WriteFileCallback = (name, text, hasMark) =>
      void files.set(path.resolve(name), hasMark ? `\uFEFF${text}` : text);
    const { diagnostics } = withValues(program.getCompilerOptions(), options, () =>
      program.emit(file, write, undefined, onlyDeclarations, transformersFor(typescript, program, analysis, file)),
    );
    return { files, problems: this.problemsOf(diagnostics) };
  }

  emit(only?: "declarations"): Emitted {
    const { declaration, buildInfo } = this.options();
    const options = { noEmit: false, noEmitOnError: false, incremental: false, declaration };
    const { files, problems } = this.emitWith(options, undefined, !!only);
    return { files: new Map([...files].filter(([name]) => !buildInfo || name !== path.resolve(buildInfo))), problems };
  }

  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    const { typescript, program } = this;
    const { ModuleKind, ScriptTarget } = typescript;
    const file = program.getSourceFile(fileName);
    if (!file) throw notInProject(fileName, this.configPath);
    refuseUnreadable(
      this.problemsOf([...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics(file)]),
    );
    // Imports resolve by the file's real format, so all that needs them comes before the format is changed.
    this.analysis().edits();
    (program.getTypeChecker() as unknown as { getEmitResolver(file: ts.SourceFile): unknown }).getEmitResolver(file);

    const { module = ModuleKind.None, target, esModuleInterop } = program.getCompilerOptions();
    const isESNext = target === undefined ? module === ModuleKind.NodeNext : target === ScriptTarget.ESNext;
    const followsNode = module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
    const kind = format === "module" ? (ModuleKind.Preserve ?? ModuleKind.ESNext) : ModuleKind.CommonJS;
    const options = {
      ...SINGLE_FILE_OPTIONS,
      module: followsNode ? module : kind,
      target: isESNext ? ScriptTarget.ES2022 : target,
      esModuleInterop: esModuleInterop ?? (module === ModuleKind.Preserve || undefined),
      // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
      outDir: path.join(path.dirname(this.configPath), ".beanwire"),
    };
    const impliedNodeFormat = format === "module" ? ModuleKind.ESNext : ModuleKind.CommonJS;
    const { files } = withValues(file, { impliedNodeFormat }, () => this.emitWith(options, file));
    return toCompiledFile(files, path.resolve(fileName), file.text);
  }

  private print(diagnostic: ts.Diagnostic, pretty: boolean): string {
    const { typescript } = this;
    const { newLine } = typescript.sys;
    const host = { getCurrentDirectory: () => process.cwd(), getCanonicalFileName: String, getNewLine: () => newLine };
    return pretty
      ? typescript.formatDiagnosticsWithColorAndContext([diagnostic], host) + newLine
      : typescript.formatDiagnostic(diagnostic, host);
  }

  private problemsOf(diagnostics: readonly ts.Diagnostic[]): Problem[] {
    return this.typescript.sortAndDeduplicateDiagnostics(diagnostics).map((diagnostic) => {
      const { category, file, start = 0 } = diagnostic;
      return {
        code: diagnostic.code,
        isError: category === this.typescript.DiagnosticCategory.Error,
        fileName: file?.fileName,
        start,
        line: (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1,
        print: (pretty) => this.print(diagnostic, pretty),
      };
    });
  }

  format(diagnostics: readonly Diagnostic[], pretty: boolean): string {
    return diagnostics.map((each) => this.print(toClassicDiagnostic(this.typescript, each), pretty)).join("");
  }

  refresh(): boolean {
    const differs = this.host.refresh();
    if (differs) this.current = undefined;
    return differs;
  }

  close(): void {
    this.current = undefined;
  }
}
