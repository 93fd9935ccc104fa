import { createRequire } from "node:module";
import path from "node:path";
import { getOrMake, memoize } from "../../collections.js";
import type { CachedProject, Compiled } from "../../project/cached-project.js";
import { fileKey, foldersAbove, isPackageRoot, isSource } from "../../file-names.js";
import { isError, type ShownFinding } from "../../project/findings.js";
import type { Workspace } from "../../project/workspace.js";
import { type Aliases, aliasesOf } from "./aliases.js";
import { readHandover } from "./handover.js";
import { withoutHooks } from "./node-hooks.js";
import type { Notices } from "./notices.js";
import { codeToRun, precompile, type Precompiled } from "./precompiled.js";
import { Packages } from "./sources.js";

/** Turns source files into JavaScript. It opens no project until it is asked for a file. */
export class Loader {
  readonly packages = new Packages();
  private readonly tsconfig = process.env.BEANWIRE_TSCONFIG && path.resolve(process.env.BEANWIRE_TSCONFIG);
  private opened: Workspace | undefined;
  private readonly handover = memoize<void, ReturnType<typeof readHandover>>(readHandover);
  private readonly precompiled = new Map<CachedProject, Precompiled>();
  private readonly shown = new WeakSet<readonly ShownFinding[]>();

  private readonly projectOf = memoize((file: string): CachedProject => {
    const project = this.workspace.find(file) ?? this.workspace.adopt(file);
    const findings = project.findings();
    if (this.shown.has(findings)) return project;
    this.shown.add(findings);
    for (const { text } of findings) this.notices.print(text);
    if (findings.some(isError)) this.stop(file);
    if (this.notices.isWatched) this.notices.watch(this.workspace.inputs());
    return project;
  });

  constructor(private readonly notices: Notices) {}

  /** One of Node's two threads seldom needs it, and a program that is handed its code never does. */
  private get workspace(): Workspace {
    type Module = typeof import("../../project/workspace.js");
    return (this.opened ??= new (createRequire(__filename)("../../project/workspace.js") as Module).Workspace(
      this.tsconfig,
    ));
  }

  /** In the format that `packages` gives it. */
  codeOf(file: string): string {
    return this.orStop(file, () => {
      const compiled = this.handover()?.files[fileKey(file)] ?? this.compile(file);
      if ("error" in compiled) throw new Error(compiled.error);
      return codeToRun(compiled);
    });
  }

  aliasesFor(importer: string): Aliases {
    const handover = this.handover();
    if (handover?.files[fileKey(importer)]) return handover.aliases;
    return this.orStop(importer, () => aliasesOf(this.projectOf(importer)));
  }

  private compile(file: string): Compiled {
    const project = this.projectOf(file);
    const files = getOrMake(this.precompiled, project, () => ({}) as Precompiled);
    if (!files[fileKey(file)] && project.isKept()) Object.assign(files, precompile(project, files, this.packages));
    return files[fileKey(file)] ?? project.compile(file, this.packages.formatOf(file));
  }

  private orStop<Result>(file: string, work: () => Result): Result {
    try {
      return withoutHooks(work);
    } catch (error) {
      this.notices.print((error as Error).message);
      return this.stop(file);
    }
  }

  /** Not an exception: test runners catch one, try another way to load the file, and report that failure instead. */
  private stop(file: string): never {
    if (this.notices.isWatched) {
      const files = [file, ...this.workspace.inputs()];
      // The fix may be a new file. A package's root is left out, since this message may be logged there.
      const folders = files.filter(isSource).flatMap((source) => {
        const above = foldersAbove(source);
        return above.slice(0, Math.max(above.findIndex(isPackageRoot), 0));
      });
      this.notices.watch(new Set([...files, ...folders]));
    }
    process.exit(1);
  }
}
