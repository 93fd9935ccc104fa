// The one analysis: every host calls this, then applies its edits and prints its diagnostics.
import { memoize } from "./collections.js";
import type { Compiler } from "./compiler/compiler.js";
import { type Diagnostic, Diagnostics, type Report } from "./diagnostics.js";
import type { FileEdits } from "./emit/edits.js";
import { planEdits } from "./emit/plan.js";
import { MAX_BEANS } from "./limits.js";
import { linkContainers, type LinkedContainer, linkUnused } from "./link/containers.js";
import type { BeanGraph } from "./link/graph.js";
import { Scenario } from "./link/scenario.js";
import { type PluginEntry, type PluginOptions, readPluginOptions } from "./plugin-options.js";
import { createContext } from "./read/context.js";
import { type ProgramModel, readProgram } from "./read/program.js";
import { createTypeOracle, type TypeOracle } from "./match/type-oracle.js";
import { GraphCheck } from "./rules/graph-check.js";
import { CLASS_RULES, GRAPH_RULES, PROGRAM_RULES } from "./rules/index.js";

export type { LinkedContainer };

export interface Settings {
  /** Our entry in the tsconfig's `plugins`, or `{}`. */
  readonly entry: PluginEntry;
  /** The tsconfig's folder. Messages give paths relative to it. */
  readonly directory: string;
  /** Leaves out the graph rules for classes that no container has. */
  readonly skipUnused?: boolean;
}

export interface Analysis {
  /** In order of file and position. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether an error is left out of them, because some file does not parse. */
  readonly hidesErrors: boolean;
  /** By file name, for the files that change. They are worked out at the first call: an editor never asks. */
  edits(): ReadonlyMap<string, FileEdits>;
  /** One for each `createContainer` call. Calls that say the same share one graph. */
  readonly containers: readonly LinkedContainer[];
  readonly types: TypeOracle;
  readonly reach: ProgramModel["reach"];
}

function checkGraph(
  graph: BeanGraph,
  types: TypeOracle,
  options: PluginOptions,
  directory: string,
  report: Report,
): void {
  const { profiles, place } = graph.container;
  if (graph.nodes.length > MAX_BEANS) {
    const lines = [
      `This container has ${graph.nodes.length} beans, and the limit is ${MAX_BEANS}. Split it into several.`,
    ];
    return report({ rule: "limit-exceeded", place, lines });
  }
  // What is wrong under any profiles comes first, so that its message names no particular set.
  const sets = profiles ? [profiles] : [undefined, ...(place ? options.profiles : [])];
  for (const set of sets) {
    const check = new GraphCheck(new Scenario(graph, set), types, directory, report);
    for (const rule of GRAPH_RULES) rule(check, options);
  }
}

export function analyse(compiler: Compiler, { entry, directory, skipUnused }: Settings): Analysis {
  const { options, findings } = readPluginOptions(entry);
  const collected = new Diagnostics(options.rules);
  findings.forEach(collected.report);

  const context = createContext(compiler, collected.report);
  const types = createTypeOracle(context);
  const program = readProgram(context);
  for (const rule of PROGRAM_RULES) rule(program, context);
  for (const { configuration } of program.decorated) {
    if (configuration) for (const rule of CLASS_RULES) rule(configuration, context);
  }
  const containers = linkContainers(program, types);
  const graphs = new Set(containers.map(({ graph }) => graph));
  for (const graph of [...graphs, ...(skipUnused ? [] : linkUnused(program, graphs, types, context))]) {
    checkGraph(graph, types, options, directory, collected.report);
  }

  // While a file does not parse, what we would say is mostly an echo of that.
  const diagnostics = collected.sorted();
  const isMidEdit =
    diagnostics.length > 0 &&
    compiler.files().some((file) => !file.isDeclarationFile && compiler.hasSyntaxErrors(file));
  return {
    diagnostics: isMidEdit ? diagnostics.filter(({ place }) => !place) : diagnostics,
    hidesErrors: isMidEdit && diagnostics.some(({ place, severity }) => place && severity === "error"),
    edits: memoize<void, Map<string, FileEdits>>(() => planEdits(context, program, containers)),
    containers,
    types,
    reach: program.reach,
  };
}
