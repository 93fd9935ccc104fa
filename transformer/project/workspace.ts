// For hosts that are handed files one at a time: finds each file's project, and keeps the projects open.
import fs from "node:fs";
import path from "node:path";
import { getOrMake } from "../collections.js";
import type { CachedProject } from "./cached-project.js";
import { fileKey, foldersAbove, isInstalled, isPackageRoot, isSameFile, isSource } from "../file-names.js";
import { isError } from "./findings.js";
import { findConfig, openProject } from "./open-project.js";
import type { OpenOptions } from "./project.js";
import { SetupError } from "./setup-error.js";
import { testsWith } from "./test-files.js";

const errorsOf = (project: CachedProject): string[] =>
  project
    .findings()
    .filter(isError)
    .map(({ text }) => text);

export class Workspace {
  /** By the `fileKey` of their tsconfigs. */
  private readonly projects = new Map<string, CachedProject>();
  /** With those that failed to open, so that a watcher sees them mended. */
  private readonly configs = new Set<string>();
  /** By folder, as at the last `refresh`. */
  private readonly configsAbove = new Map<string, string[]>();
  /** The projects whose tests must be adopted one by one. */
  private readonly apart = new WeakSet<CachedProject>();

  /** Without a `tsconfig`, each file gets the one that an editor would give it. */
  constructor(
    private readonly tsconfig?: string,
    private readonly options: OpenOptions = {},
  ) {}

  /** The project that has the file among its sources. */
  find(file: string): CachedProject | undefined {
    const configs = this.configsFor(file);
    for (const config of configs) {
      for (const project of this.withReferences(config)) if (project.has(file)) return project;
    }
    return configs.length ? undefined : [...this.projects.values()].find((project) => project.has(file));
  }

  /** Adds a file that no tsconfig lists, as tests often are not, to the nearest project. */
  adopt(file: string): CachedProject {
    const [nearest] = this.configsFor(file);
    const user = nearest ? undefined : this.adoptLibrary(file);
    if (user) return user;
    const config = nearest ?? findConfig(path.dirname(file));
    // A solution has no sources and no options of its own. Of its projects, the largest is the application.
    const size = (project: CachedProject): number => project.sources().length;
    const project = this.open(config);
    const home = size(project) ? project : [...this.withReferences(config)].sort((a, b) => size(b) - size(a))[0];
    if (!home.has(file) && !this.adoptTests(home, testsWith(file, path.dirname(config))))
      home.setIncluded([...home.included(), file]);
    return home;
  }

  /** A linked library with no tsconfig joins the project that imports it, with all of it that is imported. */
  private adoptLibrary(file: string): CachedProject | undefined {
    const user = [...this.projects.values()].find((each) => each.inputs().some((input) => isSameFile(input, file)));
    const root = foldersAbove(file).find(isPackageRoot) ?? path.dirname(file);
    const isOfLibrary = (input: string): boolean => isSource(input) && fileKey(input).startsWith(`${fileKey(root)}/`);
    user?.setIncluded([...user.included(), ...user.inputs().filter(isOfLibrary)]);
    return user;
  }

  /** Refuses if the tests bring errors of their own: a mistake in one must not stop the others. */
  private adoptTests(home: CachedProject, tests: readonly string[]): boolean {
    if (tests.length < 2 || this.apart.has(home)) return false;
    const before = home.included();
    const all = [...before, ...tests.filter((test) => !home.has(test))];
    home.setIncluded(all);
    const errors = errorsOf(home);
    if (!errors.length) return true;
    home.setIncluded(before);
    const known = errorsOf(home);
    const isHarmless = errors.every((error) => known.includes(error));
    if (isHarmless) home.setIncluded(all);
    else this.apart.add(home);
    return isHarmless;
  }

  /** The user's own files that any output may depend on. */
  inputs(): Set<string> {
    const inputs = [...this.projects.values()].flatMap((project) => {
      try {
        return project.inputs();
      } catch (error) {
        // Its tsconfig cannot be read, which the file that needed it has reported.
        if (error instanceof SetupError) return [];
        throw error;
      }
    });
    return new Set([...this.configs, ...inputs].filter((file) => !isInstalled(file)).map((file) => path.resolve(file)));
  }

  /** The user's own folders in which a new file can change a project. Some may not exist. */
  folders(): Set<string> {
    const folders = [...this.projects.values()].flatMap((project) => project.folders());
    return new Set(folders.filter((folder) => !isInstalled(folder + path.sep)));
  }

  /** Reads the disk again, and tells whether anything differs. */
  refresh(): boolean {
    this.configsAbove.clear();
    let differs = false;
    for (const [config, project] of this.projects) {
      try {
        if (project.refresh()) differs = true;
      } catch {
        // Such as a tsconfig in mid-edit. The next file to need it opens it again, and reports that.
        project.close();
        this.projects.delete(config);
        differs = true;
      }
    }
    return differs;
  }

  /** Frees the compilers. A later call opens them again. */
  close(): void {
    for (const project of this.projects.values()) project.close();
    this.projects.clear();
    this.configs.clear();
    this.configsAbove.clear();
  }

  private configsFor(file: string): string[] {
    return getOrMake(this.configsAbove, path.dirname(file), () => this.searchConfigs(file));
  }

  private searchConfigs(file: string): string[] {
    // Bundlers and Node name files by their real paths.
    if (this.tsconfig) return [fs.realpathSync(findConfig(process.cwd(), this.tsconfig))];
    const configs: string[] = [];
    for (const folder of foldersAbove(file)) {
      const config = path.join(folder, "tsconfig.json");
      if (fs.existsSync(config)) configs.push(config);
      // Above its own package, a tsconfig is somebody else's.
      if (configs.length && isPackageRoot(folder)) break;
    }
    return configs;
  }

  /** Opens each one only when the caller gets that far. */
  private *withReferences(config: string): Generator<CachedProject> {
    const configs = new Set([config]);
    for (const each of configs) {
      const project = this.open(each);
      yield project;
      for (const reference of project.references()) configs.add(path.resolve(reference));
    }
  }

  open(config: string): CachedProject {
    this.configs.add(config);
    return getOrMake(this.projects, fileKey(config), () => {
      const users = [...this.projects.values()].map(({ configPath }) => configPath);
      return openProject(config, { ...this.options, users });
    });
  }
}
