import type ts from "typescript";
import type { Settings } from "../analyse.js";
import { nativeCompiler } from "../compiler/native.js";
import type { Ast, NativeTypeScript, Sync } from "../compiler/native-api.js";
import { isInstalled } from "../file-names.js";
import { importedByInstalled } from "./installed-imports.js";
import type { NotedAnalysis } from "./reads.js";
import type { FileFacts, Revision } from "./revision.js";
import { Session, type SessionOptions } from "./session.js";

/** @internal */
export interface NativeSources {
  readonly program: Sync.Program;
  /** The files that `Compiler.files` gives. */
  readonly wanted: readonly string[];
  /** For every file but the compiler's own, a text that differs whenever its content does. Absent if that is unknown. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
}

/**
 * Analyses the successive programs of one project on TypeScript 7. An analysis holds until the next is asked for.
 * @internal
 */
export class NativeSession {
  private readonly session: Session;
  /** While a tree is leased, every program that has its text gives the same nodes. */
  private readonly leases = new Map<string, Sync.RetainedSourceFile>();
  /** It holds until a file comes or goes, or a package changes. */
  private shared: { readonly key: string; readonly names: ReadonlySet<string> } | undefined;

  constructor(
    private readonly native: NativeTypeScript,
    options: SessionOptions = {},
  ) {
    this.session = new Session(options);
  }

  analyse(sources: NativeSources, settings: Settings): NotedAnalysis {
    const compiler = nativeCompiler(this.native, sources.program, sources.wanted);
    return this.session.analyse(compiler, settings, () => this.describe(sources));
  }

  /** Installed packages are too many to fetch, so any change among them counts as a change of everything. */
  private describe({ program, stamps }: NativeSources): Omit<Revision, "compiler"> {
    for (const [name, lease] of this.leases) {
      if (stamps.has(name) || program.getSourceFileMetadata(name)) continue;
      lease.dispose();
      this.leases.delete(name);
    }
    const names = [...stamps.keys()];
    const installed = names
      .filter(isInstalled)
      .map((name) => [name, stamps.get(name) ?? program.getSourceFile(name)!.text]);
    const files = names.filter((name) => !isInstalled(name)).map((name) => program.getSourceFile(name)!);
    files.forEach(this.retain);
    const libraries = program.getSourceFileNames().filter((name) => !stamps.has(name));
    const basis = JSON.stringify([program.getCompilerOptions(), installed, libraries]);
    const key = basis + names.join();
    if (this.shared?.key !== key)
      this.shared = { key, names: importedByInstalled(this.native, program, names.filter(isInstalled)) };
    return {
      basis,
      files: this.factsOf(program, files, this.shared.names),
      homesOf: (symbol) => (symbol as unknown as Sync.Symbol).declarations.map(({ path }) => path),
      retain: (file) => this.retain(file as unknown as Ast.SourceFile),
    };
  }

  private readonly retain = (file: Ast.SourceFile): void => {
    const held = this.leases.get(file.fileName);
    if (held?.sourceFile === file) return;
    this.leases.set(file.fileName, this.native.api.retainSourceFile(file));
    held?.dispose();
  };

  /** Any file may reach the `shared` ones through a package, so they count as global. */
  private factsOf(program: Sync.Program, files: readonly Ast.SourceFile[], shared: ReadonlySet<string>): FileFacts[] {
    const { api, ast, sync } = this.native;
    const resolve = ({ imports, moduleAugmentations, fileName }: Ast.SourceFile) =>
      sync.all(
        ...[...imports, ...moduleAugmentations.filter(ast.isStringLiteral)].map((node) =>
          program.getResolvedModuleFromModuleSpecifier.gen(node as Ast.StringLiteralLikeNode, fileName),
        ),
      );
    const resolved = api.batch(...files.map(resolve));
    const names: string[] = files.map(({ fileName }) => fileName);
    const present = new Set<string>(program.getSourceFileNames());

    function filesBehind(target: string | undefined): readonly string[] {
      if (target && present.has(target)) return isInstalled(target) ? [] : [target];
      // For a referenced project's declarations, the program may have its sources, and it does not tell which.
      return target && /\.[cm]?tsx?$/.test(target) ? names : [];
    }
    const globals = new Set([...shared].flatMap(filesBehind));

    return files.map((file, index) => {
      const targets = resolved[index].map((each) => each?.resolvedFileName);
      const isModule = !!file.externalModuleIndicator || file.fileName.endsWith(".json");
      return {
        file: file as unknown as ts.SourceFile,
        imports: [...new Set(targets.map(filesBehind))].flat(),
        resolution: [program.getSourceFileMetadata(file.fileName)?.impliedNodeFormat, ...targets],
        isGlobal:
          !isModule ||
          globals.has(file.fileName) ||
          file.moduleAugmentations.length > 0 ||
          /\bexport\s+as\s+namespace\b/.test(file.text),
      };
    });
  }
}
