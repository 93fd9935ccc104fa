import path from "node:path";
import { append } from "../collections.js";
import type { Diagnostic, Place } from "../diagnostics.js";
import type { BeanGraph } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import { analysedProjects } from "../project/analysed-projects.js";
import { ContainerErrors } from "./container-errors.js";
import { describeContainer } from "./describe-container.js";
import type { ContainerPicture, Picture } from "./picture.js";
import { otherProfileSets, ProfileDoubts } from "./profile-sets.js";

export interface Reading {
  readonly picture: Picture;
  /** For each container, the same under other profiles. The lists are empty unless they were asked for. */
  readonly otherViews: readonly (readonly ContainerPicture[])[];
  /** Our diagnostics, as a build prints them, and the picture's warnings. */
  readonly report: string;
}

/** The containers of a project and of all that it references. `profiles` are for those whose own are not a literal. */
export function readPicture(configPath: string, profiles?: readonly string[], { otherViews = false } = {}): Reading {
  const directory = path.dirname(configPath);
  const views = new Map<string, ContainerPicture[]>();
  const messages = new Set<string>();
  const warnings = new Set<string>();
  const doubts = new ProfileDoubts(profiles ?? []);
  for (const { project, analysis, ownContainers } of analysedProjects(configPath)) {
    const print = (diagnostic: Diagnostic): unknown => messages.add(project.format([diagnostic], false));
    analysis.diagnostics.forEach(print);
    if (analysis.hidesErrors)
      warnings.add("A file has a syntax error, so wiring errors are not shown. Run beanwire check.");
    const errors = new ContainerErrors(analysis, project.analysisSettings());
    const calls = new Map<BeanGraph, (Place | undefined)[]>();
    for (const { graph, place } of ownContainers) append(calls, graph, place);
    if (profiles) for (const container of ownContainers) doubts.consider(container);

    for (const [graph, places] of calls) {
      const shown = graph.container.profiles ?? profiles;
      const sets = [shown, ...(otherViews ? otherProfileSets(graph, shown, errors.options.profiles) : [])];
      const described = sets.map((set) => {
        const scenario = new Scenario(graph, set);
        const found = errors.of(scenario);
        if (set === shown) for (const { diagnostic } of found) if (!errors.isInBuild(diagnostic)) print(diagnostic);
        return describeContainer(scenario, { types: analysis.types, errors: found, places, directory });
      });
      views.set(JSON.stringify(described[0]), described);
    }
  }
  for (const warning of doubts.warnings()) warnings.add(warning);
  return {
    picture: { format: 1, containers: [...views.values()].map(([shown]) => shown), warnings: [...warnings] },
    otherViews: [...views.values()].map((each) => each.slice(1)),
    report: [...messages, ...[...warnings].map((warning) => `beanwire: warning: ${warning}\n`)].join(""),
  };
}
