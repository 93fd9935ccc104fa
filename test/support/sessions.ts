// Edits a project on the disk, and analyses each state twice: in one lasting session, and from nothing.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { Analysis } from "../../transformer/analyse.js";
import { applyToDeclarationSource, applyToText } from "../../transformer/emit/to-text.js";
import { analyseProgram } from "../../transformer/project/classic/program.js";
import { ClassicSession } from "../../transformer/incremental/classic-session.js";
import { objectsIn } from "../../transformer/incremental/values.js";
import { findPluginEntry } from "../../transformer/plugin-options.js";
import { loadNative } from "../../transformer/project/native/load.js";
import { NativeProject } from "../../transformer/project/native/project.js";
import { COMPILERS, projectFiles, toReported, type Version } from "./compile.js";
import { makeProject, writeFiles } from "./workspace.js";

const require = createRequire(__filename);

export interface Driver {
  /** Both analyses of the files as they are, and a test of whether a tree is that of the current program. */
  next(): { kept: Analysis; clean: () => Analysis; isCurrent: (file: ts.SourceFile) => boolean };
  close?(): void;
}

function configOf(typescript: typeof ts, directory: string) {
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic() {} };
  return typescript.getParsedCommandLineOfConfigFile(path.join(directory, "tsconfig.json"), {}, host)!;
}

function classicDriver(typescript: typeof ts, nextProgram: () => ts.Program): Driver {
  const session = new ClassicSession(typescript, { watch: true });
  return {
    next() {
      const program = nextProgram();
      const options = program.getCompilerOptions();
      const entry = findPluginEntry(options.plugins);
      // The same trees, with a checker of their own.
      const host = { ...typescript.createCompilerHost(options), getSourceFile: program.getSourceFile };
      const twin = () => typescript.createProgram({ rootNames: program.getRootFileNames(), options, host });
      return {
        kept: session.analyse(program, entry),
        clean: () => analyseProgram(typescript, twin(), entry),
        isCurrent: (file) => file === program.getSourceFile(file.fileName),
      };
    },
  };
}

/** As a watcher does, it parses a file again when its text has changed. */
export function watcherOf(directory: string, version: Version): Driver {
  const typescript: typeof ts = require(COMPILERS[version]);
  const parsed = new Map<string, ts.SourceFile | undefined>();
  return classicDriver(typescript, () => {
    const { fileNames, options } = configOf(typescript, directory);
    const host = typescript.createCompilerHost(options);
    const { getSourceFile } = host;
    host.getSourceFile = (name, ...rest) => {
      if (parsed.get(name)?.text !== typescript.sys.readFile(name)) parsed.set(name, getSourceFile(name, ...rest));
      return parsed.get(name);
    };
    return typescript.createProgram({ rootNames: fileNames, options, host });
  });
}

/** As an editor does, it tells the compiler which range was edited. The new tree then has nodes of the old one. */
export function editorOf(directory: string, version: Version): Driver {
  const typescript: typeof ts = require(COMPILERS[version]);
  const { sys, ScriptSnapshot } = typescript;
  function snapshotOf(text: string): ts.IScriptSnapshot {
    function getChangeRange(snapshot: ts.IScriptSnapshot): ts.TextChangeRange {
      const old = snapshot.getText(0, snapshot.getLength());
      const shorter = Math.min(old.length, text.length);
      let [start, tail] = [0, 0];
      while (start < shorter && old[start] === text[start]) start++;
      while (start + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
      return { span: { start, length: old.length - start - tail }, newLength: text.length - start - tail };
    }
    return Object.assign(ScriptSnapshot.fromString(text), { getChangeRange });
  }
  const service = typescript.createLanguageService({
    ...sys,
    useCaseSensitiveFileNames: () => sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => configOf(typescript, directory).options,
    getScriptFileNames: () => configOf(typescript, directory).fileNames,
    getScriptVersion: (name) => sys.readFile(name) ?? "",
    getScriptSnapshot: (name) => (sys.fileExists(name) ? snapshotOf(sys.readFile(name)!) : undefined),
    getDefaultLibFileName: typescript.getDefaultLibFilePath,
  });
  return classicDriver(typescript, () => service.getProgram()!);
}

export function nativeWatcherOf(directory: string): Driver {
  const native = loadNative((entry) => require(`${COMPILERS["7.1"]}/${entry}`));
  const configPath = path.join(directory, "tsconfig.json");
  const project = new NativeProject(native, configPath, { watch: true });
  let twin: NativeProject | undefined;
  return {
    next() {
      twin?.close();
      project.refresh();
      return {
        kept: project.analysis(),
        clean: () => (twin = new NativeProject(native, configPath, {})).analysis(),
        isCurrent: ({ fileName, text }) => text === fs.readFileSync(fileName, "utf8"),
      };
    },
    close: () => native.api.close(),
  };
}

export const makeEditedProject = () => makeProject(projectFiles({ type: "commonjs" }));

export function applyEdit(directory: string, files: Record<string, unknown>) {
  for (const [name, text] of Object.entries(files)) {
    if (text === undefined) fs.rmSync(path.join(directory, name), { force: true });
    else writeFiles(directory, { [name]: text });
  }
}

const placesIn = (value: unknown): unknown =>
  JSON.stringify(value, (key, each) => (key === "file" ? each.fileName : key === "node" ? undefined : each));

/** Before TypeScript 7 a union's members print in the order in which the checker first met them, as in its own errors. */
const withSortedUnions = (message: string) =>
  message.replace(/\w+(?: \| \w+)+/g, (union) => union.split(" | ").sort().join(" | "));

/** All that a host takes from an analysis, as plain data. */
export function outcomeOf(analysis: Analysis, directory: string) {
  const edits = [...analysis.edits()].map(([name, { file, code, declarations }]) => [
    path.relative(directory, name),
    { code: applyToText(file, code).text, declarations: applyToDeclarationSource(file, declarations).text },
  ]);
  return {
    diagnostics: analysis.diagnostics.map((each) =>
      toReported({ ...each, message: withSortedUnions(each.message) }, directory),
    ),
    hidesErrors: analysis.hidesErrors,
    edits: Object.fromEntries(edits),
    graphs: analysis.containers.map(({ graph }) => graph.nodes.map(({ key, bean }) => key + placesIn(bean.places))),
  };
}

/** The trees that an analysis points into. */
export function treesOf(analysis: Analysis): Set<ts.SourceFile> {
  const places = analysis.containers.flatMap(({ graph }) => graph.nodes.map(({ bean }) => bean.places));
  const objects = objectsIn([analysis.diagnostics, [...analysis.edits().values()], places]) as ts.Node[];
  return new Set(objects.flatMap((each) => each.getSourceFile?.() ?? []));
}
