import path from "node:path";
import type { Analysis, LinkedContainer } from "../analyse.js";
import { openProject } from "./open-project.js";
import type { Project } from "./project.js";

export interface AnalysedProject {
  readonly project: Project;
  readonly analysis: Analysis;
  /** A project also sees the sources of those that it references. Their containers come with their own project. */
  readonly ownContainers: readonly LinkedContainer[];
}

/** A project and all that it references. Each is open only until the next is asked for. */
export function* analysedProjects(configPath: string): Generator<AnalysedProject> {
  const configs = new Set([path.resolve(configPath)]);
  for (const config of configs) {
    const project = openProject(config);
    try {
      for (const reference of project.references()) configs.add(path.resolve(reference));
      const analysis = project.analysis();
      const ownContainers = analysis.containers.filter(({ call }) => project.has(call.getSourceFile().fileName));
      yield { project, analysis, ownContainers };
    } finally {
      project.close();
    }
  }
}
