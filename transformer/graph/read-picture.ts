import path from "node:path";
import { openProject } from "../project/open-project.js";
import { describeContainers } from "./describe-containers.js";
import type { ContainerPicture, Picture } from "./picture.js";

export interface Reading {
  readonly picture: Picture;
  /** Our diagnostics, as a build prints them. */
  readonly report: string;
}

/** The containers of a project and of all that it references. */
export function readPicture(configPath: string, profiles?: readonly string[]): Reading {
  const view = { directory: path.dirname(configPath), profiles };
  const containers = new Map<string, ContainerPicture>();
  const messages = new Set<string>();
  const configs = new Set([path.resolve(configPath)]);
  for (const config of configs) {
    const project = openProject(config);
    try {
      for (const reference of project.references()) configs.add(path.resolve(reference));
      const analysis = project.analysis();
      // A project also sees the sources of those that it references. Their containers come with their own project.
      const own = analysis.containers.filter(({ call }) => project.has(call.getSourceFile().fileName));
      for (const each of describeContainers({ ...analysis, containers: own }, view)) {
        containers.set(JSON.stringify(each), each);
      }
      for (const each of analysis.diagnostics) messages.add(project.format([each], false));
    } finally {
      project.close();
    }
  }
  return { picture: { format: 1, containers: [...containers.values()] }, report: [...messages].join("") };
}
