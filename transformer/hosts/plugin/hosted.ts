// A program as ts-patch or ttypescript hands it over, and what it shows of the tool that drives it.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { memoize } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import type { PluginEntry } from "../../plugin-options.js";
import { transformersFor } from "../../project/classic/program.js";

export const HOSTED = Symbol.for("beanwire.hosted");
const SESSION = Symbol.for("beanwire.session");

/** The compiler's internal members that we use. Each is there from 4.9 to 6. */
export interface HostedProgram extends ts.Program {
  /** Incremental builds cache the checker's diagnostics, and ask for these each time. */
  getProgramDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[];
  /** The last step of an incremental or watch build that had work to do. */
  emitBuildInfo(write?: ts.WriteFileCallback, token?: ts.CancellationToken): ts.EmitResult;
  writeFile: ts.WriteFileCallback;
  /** ts-patch keeps the compiler's own `emit` here. */
  originalEmit?: ts.Program["emit"];
  /** A host may call us many times with one program. */
  [HOSTED]?: Hosted;
}

interface HostedFile extends ts.SourceFile {
  /** What a builder or a language service tells a changed file by. */
  version?: string;
  scriptSnapshot?: unknown;
}

export interface Hosted {
  readonly typescript: TypeScript;
  readonly program: HostedProgram;
  readonly analysis: () => Analysis;
  /** The files that have output. */
  readonly sources: readonly HostedFile[];
  /** `builder` for `--watch`, `--incremental` and `-b`. `service` for ts-node, ts-jest and ts-loader, which go file by file. */
  readonly driver: "once" | "builder" | "service";
}

/** A watcher or a language service gives all programs of one project the same options, until its tsconfig changes. */
function sessionOf(typescript: TypeScript, program: ts.Program): ClassicSession {
  const options: ts.CompilerOptions & { [SESSION]?: ClassicSession } = program.getCompilerOptions();
  // Not enumerable, so that a copy of the options does not share it.
  if (!Object.hasOwn(options, SESSION))
    Object.defineProperty(options, SESSION, { value: new ClassicSession(typescript, { watch: !!options.watch }) });
  return options[SESSION]!;
}

export function adopt(
  typescript: TypeScript,
  program: HostedProgram,
  entry: PluginEntry,
  session = sessionOf(typescript, program),
): Hosted {
  const sources: HostedFile[] = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const [first] = sources;
  return (program[HOSTED] = {
    typescript,
    program,
    analysis: memoize<void, Analysis>(() => session.analyse(program, entry)),
    sources,
    driver: first?.scriptSnapshot ? "service" : first?.version === undefined ? "once" : "builder",
  });
}

/** After `ts-patch install` the editor's compiler runs us too. Only tsserver gives its `sys` this member. */
export const isInEditor = ({ typescript }: Hosted): boolean => "setImmediate" in typescript.sys;

/** It is the one host that sets this option for a whole program. */
export const isUnderTsLoader = ({ program }: Hosted): boolean => !!program.getCompilerOptions().suppressOutputPathCheck;

/** Whether these arguments of `emit` are a builder's, which wants declarations only to compare them, under `noEmit` too. */
export const isForced = (args: readonly unknown[]): boolean => !!args[5];

/** An `emit` that runs our transformers ahead of any others. */
export function withTransformers(
  { typescript, program, analysis }: Hosted,
  emit: ts.Program["emit"],
): ts.Program["emit"] {
  return (...args) => {
    const [target, write, token, onlyDeclarations, others, ...internal] = args;
    const isIdle = program.getCompilerOptions().noEmit && !isForced(args);
    const ours = isIdle ? undefined : transformersFor(typescript, program, analysis(), target);
    const transformers: ts.CustomTransformers = {
      ...others,
      before: [...(ours?.before ?? []), ...(others?.before ?? [])],
      afterDeclarations: [...(ours?.afterDeclarations ?? []), ...(others?.afterDeclarations ?? [])],
    };
    return emit(target, write, token, onlyDeclarations, transformers, ...internal);
  };
}
