// What the plugins for all bundlers share: a module's code, the diagnostics to show, and what to watch.
import fs from "node:fs";
import path from "node:path";
import type { Diagnostic } from "../../diagnostics.js";
import { applyToText } from "../../emit/to-text.js";
import { foldersAbove, isPackageRoot, isSource, withSlashes } from "../../project/file-names.js";
import type { CompiledFile, Project } from "../../project/project.js";
import { Workspace } from "../../project/workspace.js";
import type { Options } from "./options.js";

export interface Module {
  readonly project: Project;
  /** Whether the file has beans, a container or a diagnostic. */
  readonly isOurs: boolean;
  /** Undefined when the bundler can read the file as it is. */
  output(): CompiledFile | undefined;
}

/** A diagnostic of ours. Bundlers show none of the compiler's. */
export interface Finding {
  readonly diagnostic: Diagnostic;
  /** With its place, as `tsc` prints it. */
  readonly text: string;
}

/** With these, an import asks for the file's text or address, and not for its code. */
const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:[&=]|$)/;

/** The source file behind a module's id, which may end in a query. */
export function sourceOf(id: string): string | undefined {
  if (id.includes("\0") || ASSET_QUERY.test(id)) return undefined;
  // A folder's name may have these signs too.
  const file = id.replace(/(?<=\.(?:[cm]?ts|tsx))[?#].*$/s, "");
  return isSource(file) && fs.existsSync(file) ? withSlashes(file) : undefined;
}

/** A guess from the text alone, for where asking the compiler would cost a new analysis. */
export function mayHaveBeans(file: string): boolean {
  const text = fs.readFileSync(file, "latin1").replaceAll("\0", "");
  return /beanwire|createContainer/.test(text) || (/(?<![\w"'`])@/.test(text) && /\bclass\b/.test(text));
}

export function findingsOf(project: Project): Finding[] {
  const { diagnostics } = project.analysis();
  return diagnostics.map((diagnostic) => ({ diagnostic, text: project.format([diagnostic], false).trimEnd() }));
}

export const isError = ({ diagnostic }: Finding): boolean => diagnostic.severity === "error";

export class Bundling {
  readonly workspace: Workspace;
  private readonly reported = new Set<string>();
  private readonly reportedLists = new Set<readonly Diagnostic[]>();

  constructor(
    { tsconfig }: Options,
    root: string,
    readonly transpiles: boolean,
  ) {
    this.workspace = new Workspace(tsconfig && path.resolve(root, tsconfig));
  }

  startBuild(): void {
    this.reported.clear();
    this.reportedLists.clear();
    this.workspace.refresh();
  }

  moduleOf(file: string): Module | undefined {
    const { workspace, transpiles } = this;
    const project = workspace.find(file) ?? (transpiles || mayHaveBeans(file) ? workspace.adopt(file) : undefined);
    if (!project) return undefined;
    const analysis = project.analysis();
    const edits = analysis.edits().get(file);
    const output = (): CompiledFile | undefined => {
      if (transpiles) return project.compile(file, file.endsWith(".cts") ? "commonjs" : "module");
      const edited = edits && applyToText(edits.file, edits.code);
      return edited && { code: edited.text, map: edited.map() };
    };
    const isOurs = !!edits || analysis.diagnostics.some(({ place }) => place?.file.fileName === file);
    return { project, isOurs, output };
  }

  /** The project's diagnostics that this build has not shown yet. */
  takeFindings(project: Project): Finding[] {
    const { diagnostics } = project.analysis();
    if (this.reportedLists.has(diagnostics)) return [];
    this.reportedLists.add(diagnostics);
    return findingsOf(project).filter(({ text }) => !this.reported.has(text) && this.reported.add(text));
  }

  /**
   * Types leave no import for the bundler to follow, so it must be told of every input, and of the folders where
   * a new one may appear. A package's root is not among those: the output is there, and would start a build.
   */
  watched(): { files: string[]; folders: string[] } {
    const files = [...this.workspace.inputs()];
    const folders = new Set<string>();
    for (const file of files.filter(isSource)) {
      const above = foldersAbove(file);
      if (folders.has(above[0])) continue;
      const depth = above.findIndex(isPackageRoot);
      for (const folder of above.slice(0, Math.max(depth, 0))) folders.add(folder);
    }
    return { files, folders: [...folders] };
  }
}
