// All that the server takes from project/: a compiler that follows unsaved text.
import { findInstallation } from "../../project/installation.js";
import type { Project } from "../../project/project.js";
import { SetupError } from "../../project/setup-error.js";

export type LiveProject = Pick<
  Project,
  | "analysis"
  | "analysisSettings"
  | "view"
  | "sources"
  | "inputs"
  | "references"
  | "folders"
  | "include"
  | "refresh"
  | "close"
>;

/** It bypasses the cache on disk, whose answers are those of saved files. */
export function openLiveProject(
  configPath: string,
  unsaved: ReadonlyMap<string, string>,
  users: readonly string[],
): LiveProject {
  try {
    return findInstallation(configPath, users).open(configPath, { watch: true, unsaved }, undefined);
  } catch (error) {
    // Node remembers which packages it has found and loaded, so this process cannot take up another TypeScript.
    throw error instanceof SetupError ? new SetupError(`${error.message}\nThen restart the language server.`) : error;
  }
}
