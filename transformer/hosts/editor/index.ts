// The language-service plugin: { "name": "beanwire/editor" }. See docs/editor.md.
import type ts from "typescript";
import type { Analysis } from "../../analyse.js";
import { memoize } from "../../collections.js";
import type { TypeScript } from "../../compiler/classic.js";
import { ClassicSession } from "../../incremental/classic-session.js";
import { findPluginEntry } from "../../plugin-options.js";
import { toClassicDiagnostic } from "../classic-program.js";
import { Analysed } from "./analysed.js";
import { actionFor, announceFixes } from "./fixes/index.js";
import type { InternalChecker } from "./fixes/internals.js";
import { type Cursor, withBeanDefinitions, withBeanHover, withFilledParameters } from "./navigation.js";

function create(typescript: TypeScript, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { languageService: service, project } = info;
  const log = (message: string): void => project.projectService.logger.info(`beanwire: ${message}`);
  const session = new ClassicSession(typescript, { watch: true });
  let current: Analysed | undefined;

  function analyse(program: ts.Program): Analysis {
    const analysis = session.analyse(program, findPluginEntry(program.getCompilerOptions().plugins));
    log(`analysed ${project.getProjectName()}`);
    return analysis;
  }

  /** Adds to the compiler's answer. A fault of ours must not take that with it. */
  function extend<Answer>(answer: Answer, add: (analysed: Analysed) => Answer): Answer {
    const program = service.getProgram();
    if (!program) return answer;
    if (current?.program !== program)
      current = new Analysed(
        typescript,
        program,
        memoize<void, Analysis>(() => analyse(program)),
      );
    try {
      return add(current);
    } catch (error) {
      log(`failed: ${(error as Error).stack}`);
      return answer;
    }
  }

  const withDiagnostics = (answer: ts.Diagnostic[], fileName?: string): ts.Diagnostic[] =>
    extend(answer, (analysed) => {
      const ours = analysed.diagnosticsOf(
        fileName === undefined ? undefined : analysed.program.getSourceFile(fileName),
      );
      return [...answer, ...ours.map((each) => toClassicDiagnostic(typescript, each))];
    });

  const at = <Answer>(
    fileName: string,
    position: number,
    add: (cursor: Cursor, answer: Answer) => Answer,
    answer: Answer,
  ): Answer =>
    extend(answer, ({ program, injections }) => {
      const file = program.getSourceFile(fileName);
      const [checker, directory] = [program.getTypeChecker(), project.getCurrentDirectory()];
      return file ? add({ typescript, checker, file, position, directory, injections }, answer) : answer;
    });

  return {
    ...service,
    getSemanticDiagnostics: (fileName) => withDiagnostics(service.getSemanticDiagnostics(fileName), fileName),
    getCompilerOptionsDiagnostics: () => withDiagnostics(service.getCompilerOptionsDiagnostics()),
    getDefinitionAndBoundSpan: (fileName, position) =>
      at(fileName, position, withBeanDefinitions, service.getDefinitionAndBoundSpan(fileName, position)),
    getDefinitionAtPosition(fileName, position, ...internal) {
      const definitions = service.getDefinitionAtPosition(fileName, position, ...(internal as []));
      const textSpan = { start: position, length: 0 };
      // The server passes further arguments when it asks for its own purposes, as before a search for references.
      return internal.length
        ? definitions
        : at(fileName, position, withBeanDefinitions, { definitions, textSpan })?.definitions;
    },
    getQuickInfoAtPosition: (fileName, position, ...rest) =>
      at(fileName, position, withBeanHover, service.getQuickInfoAtPosition(fileName, position, ...rest)),
    findReferences: (fileName, position) =>
      at(fileName, position, withFilledParameters, service.findReferences(fileName, position)),
    getCodeFixesAtPosition(fileName, pos, end, codes, format, preferences) {
      const answer = service.getCodeFixesAtPosition(fileName, pos, end, codes, format, preferences);
      return extend(answer, (analysed) => {
        const { program } = analysed;
        const checker = program.getTypeChecker() as InternalChecker;
        const context = { typescript, program, checker, service, host: info.languageServiceHost, format, preferences };
        const fixes = analysed.fixesAt(program.getSourceFile(fileName)!, { pos, end }, codes);
        return [...answer, ...fixes.flatMap((fix) => actionFor(context, fix) ?? [])];
      });
    },
  };
}

const plugin: ts.server.PluginModuleFactory = ({ typescript }) => {
  announceFixes(typescript);
  return { create: (info) => create(typescript, info) };
};

export = plugin;
