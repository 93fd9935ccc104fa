import fs from "node:fs";
import path from "node:path";
import type { Analysis, Settings } from "../../analyse.js";
import { memoize } from "../../collections.js";
import type { NativeTypeScript, Sync } from "../../compiler/native-api.js";
import type { CompilerView } from "../../compiler/view.js";
import type { Diagnostic } from "../../diagnostics.js";
import { NativeSession } from "../../incremental/native-session.js";
import { Manifests } from "../cache/manifests.js";
import { foldersUnder } from "../disk.js";
import { emitsCode, packageStoresAbove, withSlashes } from "../../file-names.js";
import { askConfigured, type NativeConfig, readNativeConfig, referencesOf, refuseMappedContent } from "./config.js";
import { NativeEmitter } from "./emit.js";
import { toNativeDiagnostic, toProblem } from "./problems.js";
import { NativeProgram } from "./program.js";
import type { BuildOptions, CompiledFile, Emitted, OpenOptions, Problem, Project, ProjectReads } from "../project.js";
import { SetupError } from "../setup-error.js";
import { notInProject, refuseUnreadable, toCompiledFile } from "../single-file.js";

const PACKAGE_NAME = /^(?:@[^/]*\/)?[^/]*/;

interface State {
  readonly loaded: NativeProgram;
  readonly emitter: NativeEmitter;
}

/**
 * A project on TypeScript 7.1 or later.
 * @internal
 */
export class NativeProject implements Project {
  private readonly included = new Set<string>();
  private readonly session: NativeSession;
  /** The analysis reads fields of a package.json that the compiler does not. */
  private readonly manifests = new Manifests(undefined);
  private lacksIncluded = false;
  private knownConfig: NativeConfig | undefined;
  private current: State | undefined;

  constructor(
    private readonly native: NativeTypeScript,
    readonly configPath: string,
    private readonly settings: OpenOptions,
    /** Ends the compiler's process, unless others share it. */
    private readonly release?: () => void,
  ) {
    this.session = new NativeSession(native, settings);
  }

  private readConfig(): NativeConfig {
    if (!fs.existsSync(this.configPath)) throw new SetupError(`Cannot read file '${this.configPath}'.`);
    return readNativeConfig(this.native, this.configPath);
  }

  private get config(): NativeConfig {
    return (this.knownConfig ??= this.readConfig());
  }

  private load(config: NativeConfig): NativeProgram {
    const { native, session, settings } = this;
    // Sorted, so that the program does not depend on the order in which a host came upon them.
    const included = [...this.included].sort().filter((name) => fs.existsSync(name));
    const rootFiles = [...new Set([...config.parsed.fileNames, ...included])];
    const loaded = new NativeProgram({
      native,
      session,
      config,
      rootFiles,
      built: settings.built && new Map(settings.built),
      unsaved: settings.unsaved,
    });
    this.lacksIncluded = false;
    this.manifests.note(loaded.names);
    return loaded;
  }

  /** The old program goes last, so that the new one finds its files already parsed. */
  private adopt(loaded: NativeProgram, emitter = new NativeEmitter(this.native, loaded)): State {
    this.forget();
    this.knownConfig = loaded.config;
    return (this.current = { loaded, emitter });
  }

  private get state(): State {
    return this.current && !this.lacksIncluded ? this.current : this.adopt(this.load(this.config));
  }

  analysis(): Analysis {
    return this.state.loaded.analysis();
  }

  reads(): ProjectReads | undefined {
    return this.lacksIncluded ? undefined : this.current?.loaded.reads();
  }

  analysisSettings(): Settings {
    return this.state.loaded.settings;
  }

  view(): CompilerView {
    return this.state.loaded.view();
  }

  has(fileName: string): boolean {
    return this.sources().includes(withSlashes(fileName));
  }

  sources(): string[] {
    const isEmpty = !this.config.parsed.fileNames.length && !this.included.size;
    return isEmpty ? [] : [...this.state.loaded.ownFiles()].filter(emitsCode);
  }

  include(fileName: string): void {
    this.included.add(withSlashes(fileName));
    this.lacksIncluded = true;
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
    const stores = packageStoresAbove(this.configPath);
    const inStores = memoize((packageName: string) => stores.map((store) => path.join(store, packageName)));
    const imported = [...loaded.ownFiles()].filter(emitsCode).flatMap((name) =>
      loaded.program.getSourceFile(name)!.imports.flatMap((node) => {
        const { text = "" } = node as { text?: string };
        return text.startsWith(".") ? path.resolve(name, "..", text, "..") : inStores(PACKAGE_NAME.exec(text)![0]);
      }),
    );
    const holders = this.inputs().map((name) => path.dirname(name));
    return [...new Set([...holders, ...outermost.flatMap(foldersUnder), ...stores, ...imported])];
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

  refresh(edited?: readonly string[]): boolean {
    const { current, knownConfig } = this;
    if (!knownConfig) return false;
    if (!fs.existsSync(this.configPath)) {
      this.forget();
      return true;
    }
    const updated = edited && !this.lacksIncluded ? current?.loaded.after(edited) : undefined;
    const config = updated?.config ?? this.readConfig();
    if (!current) return JSON.stringify((this.knownConfig = config)) !== JSON.stringify(knownConfig);
    const isRepackaged = !updated && this.manifests.takeChange();
    const later = updated ?? this.load(config);
    const isSame = !isRepackaged && current.loaded.matches(later);
    if (isSame) later.dispose();
    else this.adopt(later, updated && current.emitter.after(updated, edited!.map(withSlashes)));
    return !isSame;
  }

  private forget(): void {
    this.current?.emitter.dispose();
    this.current?.loaded.dispose();
    this.current = this.knownConfig = undefined;
  }

  close(): void {
    if (this.release) this.release();
    else this.forget();
  }
}
