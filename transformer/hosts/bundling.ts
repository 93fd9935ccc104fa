// What the hosts share that hand files on to another tool: a module's code, the findings to show, and what to watch.
import fs from "node:fs";
import path from "node:path";
import type { CachedProject } from "../project/cached-project.js";
import { foldersAbove, isPackageRoot, isSameFile, isSource, withSlashes } from "../file-names.js";
import { isError, type ShownFinding } from "../project/findings.js";
import type { CompiledFile } from "../project/project.js";
import { SetupError } from "../project/setup-error.js";
import { Workspace } from "../project/workspace.js";
import type { Options } from "./host-options.js";

export interface Module {
  readonly project: CachedProject;
  /** Whether the file has beans, a container or a finding. */
  readonly isOurs: boolean;
  /** The project's errors, if they stop this file. Files that are not ours go on working. */
  readonly errors: readonly ShownFinding[];
  /** Undefined when the tool can read the file as it is. */
  output(): CompiledFile | undefined;
}

/** With these, an import asks for the file's text or address, and not for its code. */
const ASSET_QUERY = /[?&](?:raw|url|worker|sharedworker)(?:[&=]|$)/;

/** The source file behind a module's id, which may end in a query. `type` is the import's attribute of that name. */
export function sourceOf(id: string, type?: string): string | undefined {
  if (id.includes("\0") || ASSET_QUERY.test(id) || type === "text" || type === "bytes") return undefined;
  // A folder's name may have these signs too.
  const file = id.replace(/(?<=\.(?:[cm]?ts|tsx))[?#].*$/s, "");
  return isSource(file) && fs.existsSync(file) ? withSlashes(file) : undefined;
}

/** `get<T>()` or `get(SomeClass)`, which need no import of ours. */
const LOOKUP_BY_TYPE = /\.get\s*(?:<|\(\s*(?:[\w$]+\.)*[A-Z])/;

/** A guess from the text alone, for where asking the compiler would cost a new analysis. */
export function signOfBeans(file: string): "declares" | "looks up" | undefined {
  const text = fs.readFileSync(file, "latin1").replaceAll("\0", "");
  const hasDecorator = /(?<![\w"'`])@/.test(text) && /\bclass\b/.test(text);
  if (hasDecorator || /beanwire|createContainer/.test(text)) return "declares";
  return LOOKUP_BY_TYPE.test(text) ? "looks up" : undefined;
}

export const isIn = ({ place }: ShownFinding, file: string): boolean => !!place && isSameFile(place.file, file);

/** Our own call stack would say nothing about the user's mistake, and Bun would show our source as its place. */
export function errorWithoutStack(message: string): Error {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  const error = new Error(message);
  Error.stackTraceLimit = stackTraceLimit;
  return Object.assign(error, { stack: "" });
}

/** One error that lists them all. */
export const errorOf = (findings: readonly ShownFinding[]): Error =>
  errorWithoutStack(findings.map(({ text }) => text).join("\n"));

export class Bundling {
  readonly workspace: Workspace;
  private readonly reported = new Set<string>();
  private readonly reportedLists = new Set<readonly ShownFinding[]>();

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
    const project = this.workspace.find(file) ?? this.adopt(file);
    if (!project) return undefined;
    const findings = project.findings();
    const edited = project.edited(file);
    const isOurs = !!edited || findings.some((finding) => isIn(finding, file));
    const format = file.endsWith(".cts") ? "commonjs" : "module";
    return {
      project,
      isOurs,
      errors: isOurs ? findings.filter(isError) : [],
      output: () => (this.transpiles ? project.compile(file, format) : edited),
    };
  }

  private adopt(file: string): CachedProject | undefined {
    const sign = this.transpiles ? "declares" : signOfBeans(file);
    try {
      return sign && this.workspace.adopt(file);
    } catch (error) {
      // Much has a method `get`. Such a file must build without a tsconfig, as it would without us.
      if (sign === "looks up" && error instanceof SetupError) return undefined;
      throw error;
    }
  }

  /** For tools that take a module's failure as an exception, and have no channel for warnings. */
  outputOrThrow(file: string): CompiledFile | undefined {
    const module = this.moduleOf(file);
    if (!module) return undefined;
    for (const finding of this.takeFindings(module.project)) {
      // Not through `console`, which a test runner may have replaced.
      if (!isError(finding)) process.stderr.write(`${finding.text}\n`);
    }
    if (module.errors.length) throw errorOf(module.errors);
    return module.output();
  }

  /** The project's findings that this build has not shown yet. */
  takeFindings(project: CachedProject): ShownFinding[] {
    const findings = project.findings();
    if (this.reportedLists.has(findings)) return [];
    this.reportedLists.add(findings);
    return findings.filter(({ text }) => !this.reported.has(text) && this.reported.add(text));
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
