import fs from "node:fs";
import path from "node:path";
import type { Analysis } from "../analyse.js";
import type { NativeTypeScript, Sync } from "../compiler/native-api.js";
import type { Diagnostic } from "../diagnostics.js";
import { NativeSession } from "../incremental/native-session.js";
import { foldersUnder } from "./disk-record.js";
import { emitsCode, withSlashes } from "./file-names.js";
import {
  askConfigured,
  type NativeConfig,
  readNativeConfig,
  referencesOf,
  refuseMappedContent,
} from "./native-config.js";
import { NativeEmitter } from "./native-emit.js";
import { toNativeDiagnostic, toProblem } from "./native-problems.js";
import { NativeProgram } from "./native-program.js";
import type { BuildOptions, CompiledFile, Emitted, OpenOptions, Problem, Project } from "./project.js";
import { SetupError } from "./setup-error.js";
import { notInProject, refuseUnreadable, toCompiledFile } from "./single-file.js";

/**
 * A project on TypeScript 7.1 or later.
 * @internal
 */
export class NativeProject implements Project {
  private readonly included = new Set<string>();
  private readonly session: NativeSession;
  private knownConfig: NativeConfig | undefined;
  private current: { readonly loaded: NativeProgram; readonly emitter: NativeEmitter } | undefined;

  constructor(
    private readonly native: NativeTypeScript,
    readonly configPath: string,
    private readonly settings: OpenOptions,
    /** Ends the compiler's process, unless others share it. */
    private readonly release?: () => void,
  ) {
    this.session = new NativeSession(native, settings as { watch?: boolean });
  }

  private readConfig(): NativeConfig {
    if (!fs.existsSync(this.configPath)) throw new SetupError(`Cannot read file '${this.configPath}'.`);
    return readNativeConfig(this.native, this.configPath);
  }

  private get config(): NativeConfig {
    return (this.knownConfig ??= this.readConfig());
  }

  private load(config: NativeConfig): NativeProgram {
    const { built } = this.settings;
    const roots = [...config.parsed.fileNames, ...[...this.included].filter((name) => fs.existsSync(name))];
    return new NativeProgram(this.native, this.session, config, roots, built && new Map(built));
  }

  /** The old program goes last, so that the new one finds its files already parsed. */
  private adopt(loaded: NativeProgram): NonNullable<typeof this.current> {
    this.current?.loaded.dispose();
    this.knownConfig = loaded.config;
    return (this.current = { loaded, emitter: new NativeEmitter(this.native, loaded) });
  }

  private get state(): NonNullable<typeof this.current> {
    return this.current ?? this.adopt(this.load(this.config));
  }

  analysis(): Analysis {
    return this.state.loaded.analysis();
  }

  has(fileName: string): boolean {
    if (!emitsCode(fileName)) return false;
    const name = withSlashes(fileName);
    const listed = this.listed();
    if (!this.current && listed.includes(name)) return true;
    return listed.length + this.included.size > 0 && this.state.loaded.ownFiles().has(name);
  }

  sources(): string[] {
    return this.listed().length + this.included.size ? [...this.state.loaded.ownFiles()].filter(emitsCode) : [];
  }

  listed(): readonly string[] {
    return this.config.parsed.fileNames;
  }

  imports(fileName: string): Record<string, string> {
    return this.state.loaded.importsOf(withSlashes(fileName));
  }

  include(fileName: string): void {
    if (this.has(fileName)) return;
    this.included.add(withSlashes(fileName));
    this.adopt(this.load(this.config));
  }

  inputs(): string[] {
    return [...this.config.files, ...this.state.loaded.names].map((name) => path.resolve(name));
  }

  /** This compiler does not tell where it searched, so these are the places where it would. */
  folders(): string[] {
    const { loaded } = this.state;
    const home = path.dirname(this.configPath);
    const included = new Set([home, ...this.config.parsed.fileNames.map((name) => path.resolve(name, ".."))]);
    const outermost = [...included].filter((folder) => folder === home || !folder.startsWith(home + path.sep));
    const imported = [...loaded.ownFiles()].filter(emitsCode).flatMap((name) =>
      loaded.program.getSourceFile(name)!.imports.map((node) => {
        const { text } = node as { text?: string };
        return text?.startsWith(".") ? path.resolve(name, "..", text, "..") : path.join(home, "node_modules");
      }),
    );
    const holders = this.inputs().map((name) => path.dirname(name));
    return [...new Set([...holders, ...outermost.flatMap(foldersUnder), ...imported])];
  }

  references(): string[] {
    return referencesOf(this.config.parsed);
  }

  options(): BuildOptions {
    const { options } = this.config.parsed;
    return {
      ...options,
      declaration: options.declaration || options.composite,
      // `tsc -b` keeps a record of a project that is not incremental too.
      buildInfo: this.native.api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true }),
    };
  }

  /** Our program is made from options, so its complaints about them have no place in the tsconfig. */
  private optionDiagnostics(): Sync.Diagnostic[] {
    const found = this.state.loaded.program.getProgramDiagnostics();
    if (found.every(({ fileName }) => fileName)) return [...found];
    const placed = askConfigured(this.native, this.configPath, (program) => program.getProgramDiagnostics());
    return found.map((each) => (!each.fileName && placed.find(({ text }) => text === each.text)) || each);
  }

  check(): Problem[] {
    const { program } = this.state.loaded;
    let found = program.getSyntacticDiagnostics();
    if (!found.length) found = this.optionDiagnostics();
    if (!found.length) found = [...program.getSemanticDiagnostics(), ...program.getGlobalDiagnostics()];
    refuseMappedContent(this.config, found);
    return this.problemsOf([...this.config.parsed.errors, ...found]);
  }

  emit(only?: "declarations"): Emitted {
    const { emitter } = this.state;
    const outputs = [
      ...(only || this.config.parsed.options.emitDeclarationOnly ? [] : [emitter.code()]),
      ...(this.options().declaration ? [emitter.declarations()] : []),
    ];
    return {
      files: new Map(outputs.flatMap(({ files }) => [...files])),
      problems: this.problemsOf(outputs.flatMap(({ diagnostics }) => diagnostics)),
    };
  }

  compile(fileName: string, format: "module" | "commonjs"): CompiledFile {
    const { loaded, emitter } = this.state;
    const name = withSlashes(fileName);
    const file = loaded.program.getSourceFile(name);
    if (!file) throw notInProject(fileName, this.configPath);
    refuseUnreadable(this.problemsOf([...this.config.parsed.errors, ...loaded.program.getSyntacticDiagnostics(name)]));
    return toCompiledFile(emitter.single(name, format), path.resolve(fileName), file.text);
  }

  private problemsOf(diagnostics: readonly Sync.Diagnostic[]): Problem[] {
    return this.native.sync.sortAndDeduplicateDiagnostics(diagnostics).map((each) => toProblem(this.native, each));
  }

  format(diagnostics: readonly Diagnostic[], pretty: boolean): string {
    const { native } = this;
    return diagnostics.map((each) => toProblem(native, toNativeDiagnostic(native, each)).print(pretty)).join("");
  }

  refresh(): boolean {
    const { current, knownConfig } = this;
    if (!knownConfig) return false;
    if (!fs.existsSync(this.configPath)) {
      this.forget();
      return true;
    }
    const config = this.readConfig();
    if (!current) return JSON.stringify((this.knownConfig = config)) !== JSON.stringify(knownConfig);
    const later = this.load(config);
    const isSame = current.loaded.matches(later);
    if (isSame) later.dispose();
    else this.adopt(later);
    return !isSame;
  }

  private forget(): void {
    this.current?.loaded.dispose();
    this.current = this.knownConfig = undefined;
  }

  close(): void {
    if (this.release) this.release();
    else this.forget();
  }
}
