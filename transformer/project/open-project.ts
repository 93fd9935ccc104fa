import path from "node:path";
import { StoredAnswers } from "./cache/answers.js";
import { CachedProject } from "./cached-project.js";
import { statOf } from "./disk.js";
import { findInstallation } from "./installation.js";
import type { OpenOptions } from "./project.js";
import { SetupError } from "./setup-error.js";

const CONFIG = "tsconfig.json";

/**
 * The tsconfig that `tsc` would take: `project`, which is the value of `-p` and names a file or its folder,
 * or else the nearest one in or above `directory`.
 */
export function findConfig(directory: string, project?: string): string {
  if (project !== undefined) {
    const given = path.resolve(directory, project);
    const file = statOf(given)?.isDirectory() ? path.join(given, CONFIG) : given;
    if (statOf(file)?.isFile()) return file;
    throw new SetupError(`There is no file '${file}'. Name a tsconfig file, or a folder that has a ${CONFIG}.`);
  }
  for (let folder = path.resolve(directory); ; folder = path.dirname(folder)) {
    if (statOf(path.join(folder, CONFIG))?.isFile()) return path.join(folder, CONFIG);
    if (folder === path.dirname(folder)) break;
  }
  throw new SetupError(`There is no ${CONFIG} in '${directory}' or above it. Make one: npx tsc --init`);
}

/** Opens a tsconfig with the TypeScript that is installed for it. It throws a `SetupError` if none will do. */
export function openProject(configPath: string, options: OpenOptions = {}): CachedProject {
  configPath = findConfig(process.cwd(), configPath);
  const typescript = findInstallation(configPath, options.users);
  return new CachedProject(configPath, new StoredAnswers(configPath, typescript, options));
}
