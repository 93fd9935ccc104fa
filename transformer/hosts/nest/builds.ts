// Nest calls a plugin only after its builder has chosen the files to emit, and in watch mode has checked them.
// So our errors, and the files whose wiring has changed, join the builder's last step.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import { findPluginEntry, type PluginEntry } from "../../plugin-options.js";
import { digestOfEdits } from "../../project/digest-edits.js";
import { toClassicDiagnostic } from "../../project/classic/program.js";
import { adopt, type Hosted, type HostedProgram, isForced, withTransformers } from "../plugin/hosted.js";
import { leavingWork, markAllChanged } from "../plugin/rebuilds.js";
import { print, write } from "../plugin/reporting.js";

const BUNDLER = [
  "[beanwire/invalid-plugin-option] beanwire/nest serves only Nest's 'tsc' builder: under webpack it would not see the whole program.",
  "Remove it from nest-cli.json, and add beanwire.webpack({ transpile: false }) from beanwire/unplugin to the webpack configuration.",
].join("\n  ");

/** The builds of one `nest build` or `nest start`. */
export class NestBuilds {
  private session?: ClassicSession;
  /** By file name, the digest of the edits in its output. A file is absent while its output is due. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly typescript: TypeScript,
    private readonly options: PluginEntry,
  ) {}

  join(given: ts.Program): void {
    const { typescript } = this;
    const program = given as HostedProgram;
    const entry = { ...findPluginEntry(program.getCompilerOptions().plugins), ...this.options };
    const hosted = adopt(typescript, program, entry, (this.session ??= new ClassicSession(typescript)));
    if (hosted.driver === "service") throw new Error(BUNDLER);

    const diagnostics = hosted.analysis().diagnostics.map((each) => toClassicDiagnostic(typescript, each));
    const isError = ({ category }: ts.Diagnostic): boolean => category === typescript.DiagnosticCategory.Error;
    // Nest fails on any diagnostic that it is given.
    print(
      hosted,
      diagnostics.filter((each) => !isError(each)),
    );
    this.joinEmit(hosted, diagnostics.filter(isError));

    // A builder with no work takes no last step, so the next one is left a file. Few import the last.
    markAllChanged({ ...hosted, sources: hosted.sources.filter(typescript.isExternalModule).slice(-1) });
  }

  private joinEmit(hosted: Hosted, errors: readonly ts.Diagnostic[]): void {
    const { program, sources, analysis } = hosted;
    const { emitBuildInfo } = program;
    const emit = withTransformers(hosted, program.emit);
    const isBlocked = errors.length > 0 && program.getCompilerOptions().noEmitOnError;
    const digestFor = ({ fileName }: ts.SourceFile): string => digestOfEdits(analysis().edits().get(fileName));

    let nestTransformers: ts.CustomTransformers | undefined;
    program.emit = (...args) => {
      const [target, , , onlyDeclarations, transformers] = args;
      if (isForced(args) || onlyDeclarations) return emit(...args);
      nestTransformers = transformers;
      for (const file of target ? [target] : sources) {
        if (isBlocked) this.written.delete(file.fileName);
        else this.written.set(file.fileName, digestFor(file));
      }
      return isBlocked ? { emitSkipped: true, diagnostics: [] } : emit(...args);
    };

    let hasFinished = false;
    program.emitBuildInfo = (writeFile, token) => {
      // Only this process knows what it has written, so the next starts afresh.
      const result = emitBuildInfo(leavingWork(hosted, Infinity, writeFile), token);
      if (hasFinished) return result;
      hasFinished = true;
      const due = nestTransformers ? sources.filter((file) => this.written.get(file.fileName) !== digestFor(file)) : [];
      const late = due.flatMap((file) => program.emit(file, undefined, token, false, nestTransformers).diagnostics);
      return { ...result, diagnostics: [...result.diagnostics, ...late, ...errors] };
    };
    process.nextTick(() => hasFinished || this.dropForeignCache(hosted));
  }

  /** A builder has no work only if a build without us has written its cache. */
  private dropForeignCache(hosted: Hosted): void {
    const { sys, getTsBuildInfoEmitOutputFilePath } = this.typescript;
    const cache = getTsBuildInfoEmitOutputFilePath(hosted.program.getCompilerOptions());
    if (!cache) return;
    sys.deleteFile?.(cache);
    const lines = [
      `[beanwire/not-transformed] Nest has kept the output of a build without beanwire/nest, because ${cache} calls it up to date.`,
      "That file is deleted. Run the command again.",
    ];
    write(hosted, lines.join(`${sys.newLine}  `) + sys.newLine);
    process.exitCode = 1;
  }
}
