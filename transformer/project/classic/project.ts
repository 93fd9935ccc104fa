import path from "node:path";
import type ts from "typescript";
import type { Analysis, Settings } from "../../analyse.js";
import type { TypeScript } from "../../compiler/classic.js";
import { Syntax } from "../../compiler/syntax.js";
import { classicView } from "../../compiler/view-classic.js";
import type { CompilerView } from "../../compiler/view.js";
import type { Diagnostic } from "../../diagnostics.js";
import { findPluginEntry, type PluginEntry } from "../../plugin-options.js";
import { isFromReference, toClassicDiagnostic, transformersFor } from "./program.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import type { NotedAnalysis } from "../../incremental/reads.js";
import { CONST_ENUM, constEnumMembersIn } from "../lone-compiler.js";
import { ClassicBuilder } from "./builder.js";
import { emitAlone } from "./compile.js";
import { ClassicHost } from "./host.js";
import { KeptOutputs } from "./outputs.js";
import { DiskRecord } from "../disk-record.js";
import { foldersUnder } from "../disk.js";
import { emitsCode, withSlashes } from "../../file-names.js";
import { withGeneratedCodeUnmapped } from "../join-maps.js";
import type { BuildOptions, CompiledFile, Emitted, OpenOptions, Problem, Project, ProjectReads } from "../project.js";
import { SetupError } from "../setup-error.js";
import { notInProject, refuseUnreadable, toCompiledFile } from "../single-file.js";
import { withValues } from "../with-values.js";

/** All that is known about the files at one time. Each part is worked out when it is first needed. */
interface State {
  readonly config: ts.ParsedCommandLine;
  /** An earlier program whose imports resolve as they do now. */
  before?: ts.Program;
  program?: ts.Program;
  analysis?: NotedAnalysis;
  problems?: readonly Problem[];
}

/** A compiler that ts-patch has patched would run our entry as well. It still runs the others. */
const otherPlugins = ({ options: { plugins } }: ts.ParsedCommandLine): PluginEntry[] | undefined =>
  Array.isArray(plugins)
    ? (plugins as unknown as PluginEntry[]).filter((each) => !findPluginEntry([each]).transform)
    : undefined;

/** A project on TypeScript 4.9 to 6. */
export class ClassicProject implements Project {
  private readonly host: ClassicHost;
  private readonly session: ClassicSession;
  private readonly outputs: KeptOutputs;
  private readonly included = new Set<string>();
  private readonly ownDisk: DiskRecord | undefined;
  private builder: ClassicBuilder | undefined;
  /** Whether anyone but the analysis has asked for types. */
  private hasSharedChecker = false;
  private current: State | undefined;

  constructor(
    private readonly typescript: TypeScript,
    readonly configPath: string,
    private readonly settings: OpenOptions,
    disk?: DiskRecord,
  ) {
    disk ??= this.ownDisk = new DiskRecord();
    this.host = new ClassicHost(typescript, settings.built, disk, settings.unsaved);
    this.session = new ClassicSession(typescript, settings);
    this.outputs = new KeptOutputs(typescript);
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
    const options = Object.defineProperties({}, Object.getOwnPropertyDescriptors(config.options));
    // Sorted, so that the program does not depend on the order in which a host came upon them.
    const included = [...this.included].sort().filter(this.host.fileExists);
    const program = typescript.createProgram({
      rootNames: [...config.fileNames, ...included],
      options: Object.assign(options, { plugins: otherPlugins(config) }) as ts.CompilerOptions,
      projectReferences: config.projectReferences,
      configFileParsingDiagnostics: typescript.getConfigFileParsingDiagnostics(config),
      host: this.host.compilerHost(config.options),
      oldProgram: state.before,
    });
    this.outputs.advance(program, !!state.before);
    state.before = undefined;
    return (state.program = program);
  }

  analysis(): Analysis {
    const { state } = this;
    return (state.analysis ??= this.session.analyse(this.program, findPluginEntry(state.config.options.plugins)));
  }

  reads(): ProjectReads | undefined {
    const reads = this.current?.analysis?.reads;
    if (!reads) return undefined;
    const { typescript, program, state } = this;
    const { options } = state.config;
    const syntax = new Syntax({ kinds: typescript.SyntaxKind, nodeFlags: typescript.NodeFlags });
    const withEnums = program.getSourceFiles().filter(({ text }) => CONST_ENUM.test(text));
    return {
      ...reads,
      // A checker that has inferred a type earlier does not enter the body again. Metadata may name an inferred type.
      includesInference: !this.hasSharedChecker && !options.emitDecoratorMetadata,
      options,
      inlinedMembers: [...new Set(withEnums.flatMap((file) => constEnumMembersIn(syntax, file)))],
    };
  }

  analysisSettings(): Settings {
    return { entry: findPluginEntry(this.state.config.options.plugins), directory: path.dirname(this.configPath) };
  }

  view(): CompilerView {
    this.hasSharedChecker = true;
    return classicView(this.typescript, this.program);
  }

  has(fileName: string): boolean {
    const file = this.program.getSourceFile(fileName);
    return !!file && this.isOwn(file);
  }

  private isOwn(file: ts.SourceFile): boolean {
    const { program } = this;
    return (
      emitsCode(file.fileName) &&
      !program.isSourceFileFromExternalLibrary(file) &&
      !isFromReference(program, file.fileName)
    );
  }

  sources(): string[] {
    return this.program.getSourceFiles().flatMap((file) => (this.isOwn(file) ? [file.fileName] : []));
  }

  include(fileName: string): void {
    this.included.add(withSlashes(fileName));
    this.current &&= { config: this.current.config };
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

  check(): readonly Problem[] {
    this.hasSharedChecker = true;
    return (this.state.problems ??= this.findProblems());
  }

  private findProblems(): Problem[] {
    const { program } = this;
    let found: readonly ts.Diagnostic[] = program.getSyntacticDiagnostics();
    if (!found.length) found = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
    if (!found.length) found = this.checkTypes();
    return this.problemsOf([...program.getConfigFileParsingDiagnostics(), ...found]);
  }

  private checkTypes(): readonly ts.Diagnostic[] {
    const { program } = this;
    const { incremental, composite, outFile } = program.getCompilerOptions();
    const reuses = (incremental || composite || this.settings.watch) && !outFile && !this.runsOtherTransformers();
    if (!reuses) return program.getSemanticDiagnostics();
    return (this.builder ??= new ClassicBuilder(this.typescript, this.configPath)).check(program);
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
    const { files, problems } =
      this.builder?.emit(this.program, this.analysis().edits(), only ?? "all", (file) =>
        this.emitWith(options, file, !!only),
      ) ?? this.emitWith(options, undefined, !!only);
    return { files: new Map([...files].filter(([name]) => !buildInfo || name !== path.resolve(buildInfo))), problems };
  }

  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    const { typescript, program } = this;
    const file = program.getSourceFile(fileName);
    if (!file) throw notInProject(fileName, this.configPath);
    refuseUnreadable(
      this.problemsOf([...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics(file)]),
    );
    const edits = this.analysis().edits().get(file.fileName);
    const compile = (): CompiledFile => {
      const { files } = emitAlone(typescript, program, file, format, (options) => this.emitWith(options, file));
      const compiled = toCompiledFile(files, path.resolve(fileName), file.text);
      return edits ? withGeneratedCodeUnmapped(compiled) : compiled;
    };
    return this.runsOtherTransformers() ? compile() : this.outputs.get(file, format, edits, compile);
  }

  runsOtherTransformers(): boolean {
    return (
      "originalCreateProgram" in this.typescript && !!otherPlugins(this.state.config)?.some((each) => each?.transform)
    );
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

  refresh(edited?: readonly string[]): boolean {
    this.ownDisk?.update(edited);
    const change = this.host.refresh(edited);
    if (!change) return false;
    const { current } = this;
    this.current =
      change === "sources" && current
        ? { config: current.config, before: current.program ?? current.before }
        : undefined;
    return true;
  }

  close(): void {
    this.builder?.save();
    this.current = undefined;
  }
}
