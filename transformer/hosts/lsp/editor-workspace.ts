// Keeps every project of the editor's folders up to date with its open files and with the disk.
import fs from "node:fs";
import path from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { reachable } from "../../collections.js";
import { foldersUnder, statOf } from "../../project/disk.js";
import { foldersAbove, isInstalled, isSource, packageStoresAbove, TYPESCRIPT_FILE } from "../../file-names.js";
import { DiskWatcher } from "./disk-watcher.js";
import { configsIn } from "./find-configs.js";
import { OpenFiles } from "./open-files.js";
import { openLiveProject } from "./open-project.js";
import { ServedProject } from "./served-project.js";

/** Keystrokes and the writes of a checkout come in bursts. */
const SETTLE_MS = 40;

export class EditorWorkspace {
  private readonly projects = new Map<string, ServedProject>();
  private readonly files = new OpenFiles();
  private readonly watcher: DiskWatcher;
  private roots: readonly string[] = [];
  /** The folders under the roots and the tsconfigs in them, until a file or a folder comes or goes. */
  private found: { readonly folders: readonly string[]; readonly configs: readonly string[] } | undefined;
  private readonly written = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private running: Promise<void> | undefined;

  constructor(
    private readonly onUpdate: (projects: readonly ServedProject[]) => void,
    private readonly log: (message: string) => void,
  ) {
    this.watcher = new DiskWatcher((file) => this.noteWritten(file), log);
  }

  setRoots(roots: readonly string[]): void {
    this.roots = roots;
    this.found = undefined;
    this.schedule();
  }

  setText(file: string, text: string): void {
    if (this.files.set(file, text)) for (const project of this.projects.values()) project.noteEdit(file);
    this.schedule();
  }

  closeFile(file: string): void {
    const wasUnsaved = this.files.close(file);
    for (const project of this.projects.values()) {
      if (wasUnsaved) project.noteEdit(file);
      project.release(file);
    }
    this.schedule();
  }

  /** The file or folder was written, made or removed. */
  noteWritten(file: string): void {
    if (!this.mayMatter(file)) return;
    this.written.add(file);
    this.schedule();
  }

  /** The projects that read the file, once they have caught up. */
  async projectsWith(file: string): Promise<ServedProject[]> {
    await this.update();
    return [...this.projects.values()].filter(({ inputs }) => inputs.has(file));
  }

  close(): void {
    clearTimeout(this.timer);
    this.watcher.watch([]);
    for (const project of this.projects.values()) project.close();
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.update(), SETTLE_MS);
  }

  private update(): Promise<void> {
    return (this.running ??= this.updateEach()
      .catch((error: Error) => this.log(`Failed: ${error.stack}`))
      .finally(() => (this.running = undefined)));
  }

  /** A compiler blocks the process, so the editor's messages get a turn after each project. */
  private async updateEach(): Promise<void> {
    for (;;) {
      this.takeWritten();
      this.findProjects();
      const next = this.nextStale() ?? this.adoptStrays();
      next?.update();
      this.onUpdate([...this.projects.values()]);
      this.watchFolders();
      if (!next) return;
      await nextTurn();
    }
  }

  /** A log, or the JavaScript of a build that runs beside the editor, is not worth reading the projects again. */
  private mayMatter(file: string): boolean {
    if (TYPESCRIPT_FILE.test(file) || file.endsWith(".json") || statOf(file)?.isDirectory()) return true;
    return [...this.projects.values()].some(
      ({ inputs, folders }) => inputs.has(file) || folders.includes(path.resolve(file)),
    );
  }

  private takeWritten(): void {
    if (!this.written.size) return;
    this.files.followDisk();
    const projects = [...this.projects.values()];
    const isEdit = (file: string): boolean =>
      !file.endsWith(".json") && projects.some(({ inputs }) => inputs.has(file)) && fs.existsSync(file);
    if ([...this.written].every(isEdit)) {
      for (const project of projects) for (const file of this.written) project.noteEdit(file);
    } else {
      for (const project of projects) project.noteAnyChange();
      this.found = undefined;
    }
    this.written.clear();
  }

  private findProjects(): void {
    if (!this.found) {
      const folders = this.roots.flatMap(foldersUnder);
      this.found = { folders, configs: configsIn(folders) };
      // Before any file is read, so that no change falls between.
      this.watchFolders();
    }
    const isOutside = (file: string): boolean =>
      isSource(file) && !this.roots.some((root) => file.startsWith(`${root}/`));
    const outside = [...this.files.entries()].flatMap(([file]) => (isOutside(file) ? path.dirname(file) : []));
    // An editor may have opened one folder of a project, or a single file.
    const above = [...this.roots, ...outside].flatMap((folder) =>
      configsIn(foldersAbove(`${folder}/file`)).slice(0, 1),
    );
    const configs = reachable(
      [...this.found.configs, ...above],
      (config) => this.projects.get(config)?.references.filter((each) => fs.existsSync(each)) ?? [],
    );
    for (const [config, project] of this.projects) {
      if (configs.has(config)) continue;
      project.close();
      this.projects.delete(config);
    }
    for (const config of configs) {
      const open = (): ReturnType<typeof openLiveProject> =>
        openLiveProject(config, this.files.unsaved, [...this.projects.keys()]);
      if (!this.projects.has(config)) this.projects.set(config, new ServedProject(config, open, this.log));
    }
  }

  /** What the user is looking at comes first. */
  private nextStale(): ServedProject | undefined {
    const stale = [...this.projects.values()].filter(({ needsUpdate }) => needsUpdate);
    const isInView = ({ configPath }: ServedProject): boolean =>
      [...this.files.entries()].some(([file]) => file.startsWith(`${path.posix.dirname(configPath)}/`));
    return stale.find(isInView) ?? stale[0];
  }

  /** An open file that uses beanwire and is in no project joins the nearest one, as it does when it is run. */
  private adoptStrays(): ServedProject | undefined {
    const projects = [...this.projects.values()];
    for (const [file, text] of this.files.entries()) {
      if (!isSource(file) || !text.includes("beanwire") || projects.some(({ inputs }) => inputs.has(file))) continue;
      const [nearest] = configsIn(foldersAbove(file)).flatMap((config) => this.projects.get(config) ?? []);
      if (!nearest || !fs.existsSync(file)) continue;
      // A solution has no sources of its own. Of its projects, the largest is the application.
      const referenced = nearest.sources.size
        ? []
        : projects.filter((each) => nearest.references.includes(each.configPath));
      (referenced.sort((a, b) => b.sources.size - a.sources.size)[0] ?? nearest).adopt(file);
    }
    return this.nextStale();
  }

  /** Packages are too many to watch, but an installation also changes the folder that holds them. */
  private watchFolders(): void {
    const ofProjects = [...this.projects.values()].flatMap(({ folders }) => folders);
    const stores = [...this.roots.map((root) => `${root}/file`), ...this.projects.keys()].flatMap(packageStoresAbove);
    const own = [...this.found!.folders, ...ofProjects].filter((folder) => !isInstalled(folder + path.sep));
    this.watcher.watch([...own, ...stores]);
  }
}
