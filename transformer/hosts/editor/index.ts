// The language-service plugin: { "name": "beanwire/editor" }. It shows the build's diagnostics while typing.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { append, getOrMake } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import type { Diagnostic } from "../../diagnostics.js";
import { findPluginEntry } from "../../plugin-options.js";
import { analyseProgram, isFromReference, toClassicDiagnostic } from "../classic-program.js";
import { containersOver } from "../containers-over.js";

/** A mistake in the options is under `undefined`. */
type ByFile = Map<ts.SourceFile | undefined, ts.Diagnostic[]>;

/**
 * An editor reads a referenced project from its sources, but never asks this program about them.
 * So an error there moves to a container that uses the file, as it does in a build.
 */
function inOwnFiles(program: ts.Program, analysis: Analysis): readonly Diagnostic[] {
  if (!program.getProjectReferences()?.length) return analysis.diagnostics;
  const isOwn = ({ place }: Pick<Diagnostic, "place">): boolean =>
    !place || !isFromReference(program, place.file.fileName);
  const over = containersOver(analysis);
  return analysis.diagnostics.flatMap((diagnostic) => {
    if (isOwn(diagnostic)) return diagnostic;
    const container = diagnostic.severity === "error" && over.get(diagnostic.place!.file)?.find(isOwn);
    return container ? { ...diagnostic, place: container.place } : [];
  });
}

function create(typescript: TypeScript, { languageService, project }: ts.server.PluginCreateInfo): ts.LanguageService {
  const results = new WeakMap<ts.Program, ByFile>();

  function diagnose(program: ts.Program): ByFile {
    const { logger } = project.projectService;
    const byFile: ByFile = new Map();
    try {
      const analysis = analyseProgram(typescript, program, findPluginEntry(program.getCompilerOptions().plugins));
      for (const each of inOwnFiles(program, analysis)) {
        const diagnostic = toClassicDiagnostic(typescript, each);
        append(byFile, diagnostic.file, diagnostic);
      }
      logger.info(`beanwire: analysed ${project.getProjectName()}`);
    } catch (error) {
      // A fault of ours must not take the compiler's own diagnostics with it.
      logger.info(`beanwire: failed: ${(error as Error).stack}`);
    }
    return byFile;
  }

  function ours(fileName?: string): readonly ts.Diagnostic[] {
    const program = languageService.getProgram();
    const file = fileName === undefined ? undefined : program?.getSourceFile(fileName);
    return (program && getOrMake(results, program, diagnose).get(file)) ?? [];
  }

  return {
    ...languageService,
    getSemanticDiagnostics: (fileName) => [...languageService.getSemanticDiagnostics(fileName), ...ours(fileName)],
    getCompilerOptionsDiagnostics: () => [...languageService.getCompilerOptionsDiagnostics(), ...ours()],
  };
}

const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({ create: (info) => create(typescript, info) });

export = plugin;
