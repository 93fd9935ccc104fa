// The language-service plugin: { "name": "beanwire/editor" }. See docs/editor.md.
import type ts from "typescript";
import type { TypeScript } from "../../compiler/classic.js";
import { classicView } from "../../compiler/view-classic.js";
import { RULES } from "../../diagnostics.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import { findPluginEntry } from "../../plugin-options.js";
import { isFromReference, toClassicDiagnostic } from "../../project/classic/program.js";
import { AnalysedProgram } from "./analysed-program.js";
import { Cursor } from "./navigation.js";
import { withBeanDefinitions, withBeanHover, withFilledParameters } from "./plugin-answers.js";

/** A part of the language service that has no public name. It is there from 5.5 to 6. */
interface WithCodeFixes {
  readonly codefix: {
    registerCodeFix(registration: { errorCodes: readonly number[]; getCodeActions(): undefined }): void;
  };
}

/** VS Code asks for fixes only for the codes that the server lists, and it asks no project's plugins for those. */
function announceFixes(typescript: TypeScript): void {
  const errorCodes = Object.values(RULES).map(([code]) => code);
  if (typescript.getSupportedCodeFixes().includes(String(errorCodes[0]))) return;
  (typescript as unknown as WithCodeFixes).codefix.registerCodeFix({ errorCodes, getCodeActions: () => undefined });
}

function create(typescript: TypeScript, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { languageService: service, project } = info;
  const log = (message: string): void => project.projectService.logger.info(`beanwire: ${message}`);
  const session = new ClassicSession(typescript, { watch: true });
  let current: { readonly program: ts.Program; readonly analysed: AnalysedProgram } | undefined;

  function open(program: ts.Program): AnalysedProgram {
    const entry = findPluginEntry(program.getCompilerOptions().plugins);
    return new AnalysedProgram({
      analysis() {
        const analysis = session.analyse(program, entry);
        log(`analysed ${project.getProjectName()}`);
        return analysis;
      },
      view: () => classicView(typescript, program),
      analysisSettings: () => ({ entry, directory: project.getCurrentDirectory() }),
      isFromReference: (fileName) => isFromReference(program, fileName),
    });
  }

  /** Adds to the compiler's answer. A fault of ours must not take that with it. */
  function extend<Answer>(answer: Answer, add: (analysed: AnalysedProgram) => Answer): Answer {
    const program = service.getProgram();
    if (!program) return answer;
    if (current?.program !== program) current = { program, analysed: open(program) };
    try {
      return add(current.analysed);
    } catch (error) {
      log(`failed: ${(error as Error).stack}`);
      return answer;
    }
  }

  const inFile = <Answer>(
    fileName: string,
    answer: Answer,
    add: (analysed: AnalysedProgram, file: ts.SourceFile) => Answer,
  ): Answer =>
    extend(answer, (analysed) => {
      const file = analysed.view().sourceFile(fileName);
      return file ? add(analysed, file) : answer;
    });

  const at = <Answer>(
    fileName: string,
    position: number,
    answer: Answer,
    add: (cursor: Cursor, answer: Answer, directory: string) => Answer,
  ): Answer =>
    inFile(fileName, answer, (analysed, file) => add(new Cursor(analysed, file, position), answer, analysed.directory));

  const diagnosticsOf = (analysed: AnalysedProgram, fileName?: string): ts.Diagnostic[] =>
    (analysed.diagnostics().get(fileName) ?? []).map((each) => toClassicDiagnostic(typescript, each));
  const addDefinitions = withBeanDefinitions.bind(undefined, typescript);

  return {
    ...service,
    getSemanticDiagnostics(fileName) {
      const answer = service.getSemanticDiagnostics(fileName);
      return inFile(fileName, answer, (analysed, file) => [...answer, ...diagnosticsOf(analysed, file.fileName)]);
    },
    getCompilerOptionsDiagnostics() {
      const answer = service.getCompilerOptionsDiagnostics();
      return extend(answer, (analysed) => [...answer, ...diagnosticsOf(analysed)]);
    },
    getDefinitionAndBoundSpan: (fileName, position) =>
      at(fileName, position, service.getDefinitionAndBoundSpan(fileName, position), addDefinitions),
    getDefinitionAtPosition(fileName, position, ...internal) {
      const definitions = service.getDefinitionAtPosition(fileName, position, ...(internal as []));
      const textSpan = { start: position, length: 0 };
      // The server passes further arguments when it asks for its own purposes, as before a search for references.
      return internal.length
        ? definitions
        : at(fileName, position, { definitions, textSpan }, addDefinitions)?.definitions;
    },
    getQuickInfoAtPosition: (fileName, position, ...rest) =>
      at(fileName, position, service.getQuickInfoAtPosition(fileName, position, ...rest), withBeanHover),
    findReferences: (fileName, position) =>
      at(fileName, position, service.findReferences(fileName, position), withFilledParameters),
    getCodeFixesAtPosition(fileName, start, end, codes, format, preferences) {
      const answer = service.getCodeFixesAtPosition(fileName, start, end, codes, format, preferences);
      if (!Object.values(RULES).some(([code]) => codes.includes(code))) return answer;
      return inFile(fileName, answer, (analysed, file) => [
        ...answer,
        ...analysed
          .fixesAt(file.fileName, { start, end })
          .flatMap(({ diagnostic, fixes }) => (codes.includes(diagnostic.code) ? fixes : []))
          .map(({ kind, description, file, edits }) => ({
            fixName: `beanwire/${kind}`,
            description,
            changes: [{ fileName: file.fileName, textChanges: edits }],
          })),
      ]);
    },
  };
}

/**
 * The plugin that adds beanwire's errors, hovers and quick fixes to an editor that runs TypeScript 5.5 to 6. Name it in
 * the `plugins` of your tsconfig's `compilerOptions`.
 * @example
 * { "plugins": [{ "name": "beanwire/editor" }] }
 */
const plugin: ts.server.PluginModuleFactory = ({ typescript }) => {
  announceFixes(typescript);
  return { create: (info) => create(typescript, info) };
};

export = plugin;
