// The one analysis: every host calls this, then applies its edits and prints its diagnostics.
import { memoize } from "./collections.js";
import type { Compiler } from "./compiler/compiler.js";
import { type Diagnostic, Diagnostics, type Finding, type Report } from "./diagnostics.js";
import type { FileEdits } from "./emit/edits.js";
import { createPlanner, type Planner } from "./emit/plan.js";
import { MAX_BEANS } from "./limits.js";
import { linkContainers, type LinkedContainer, linkUnused } from "./link/containers.js";
import type { BeanGraph } from "./link/graph.js";
import { Scenario } from "./link/scenario.js";
import { type PluginEntry, type PluginOptions, readPluginOptions } from "./plugin-options.js";
import type { Configuration } from "./read/configurations.js";
import { type Context, createContext } from "./read/context.js";
import { type ProgramModel, programReader } from "./read/program.js";
import { createTypeOracle, type TypeOracle } from "./match/type-oracle.js";
import { Classes } from "./read/classes/classes.js";
import { GraphCheck } from "./rules/graph-check.js";
import { CALL_RULES, CLASS_RULES, GRAPH_RULES, PROGRAM_RULES } from "./rules/index.js";

export type { LinkedContainer };

/** What the analysis needs to know besides the program. */
export interface Settings {
  /** Our entry in the tsconfig's `plugins`, or `{}`. */
  readonly entry: PluginEntry;
  /** The tsconfig's folder. Messages give paths relative to it. */
  readonly directory: string;
}

/** All that beanwire finds out about one program. Every host works from this. */
export interface Analysis {
  /** In order of file and position. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether an error is left out of them, because some file does not parse. */
  readonly hidesErrors: boolean;
  /** By file name, for the files that change. They are worked out at the first call: an editor never asks. */
  edits(): ReadonlyMap<string, FileEdits>;
  /** One for each `createContainer` call. Calls that say the same share one graph. */
  readonly containers: readonly LinkedContainer[];
  /** Compares and prints the types in those graphs. */
  readonly types: TypeOracle;
}

/** The phases of the analysis. A session keeps them from one program to the next, and may skip `link`. */
export class Phases {
  readonly context: Context;
  readonly types: TypeOracle;
  /** The edits, by file name. */
  readonly plan: Planner;
  private readonly readProgram: () => ProgramModel;
  private readonly checkClass: (configuration: Configuration) => void;

  constructor(
    compiler: Compiler,
    report: Report,
    private readonly options: PluginOptions,
    private readonly directory: string,
  ) {
    this.context = createContext(compiler, report);
    const classes = new Classes(this.context);
    this.types = createTypeOracle(this.context, {
      directory,
      isConfiguration: (node) => classes.isConfiguration(node),
    });
    this.readProgram = programReader(this.context);
    this.checkClass = compiler.memoize((configuration) => {
      for (const rule of CLASS_RULES) rule(configuration, this.context);
    });
    this.plan = createPlanner(this.context);
  }

  /** Reads the program, and checks what needs no container. */
  read(): ProgramModel {
    const program = this.readProgram();
    for (const rule of PROGRAM_RULES) rule(program, this.context);
    for (const { configuration } of program.decorated) if (configuration) this.checkClass(configuration);
    return program;
  }

  /** Links the containers, and checks their graphs. */
  link(program: ProgramModel): LinkedContainer[] {
    const { context, types } = this;
    const containers = linkContainers(program, types);
    const graphs = new Set(containers.map(({ graph }) => graph));
    for (const graph of [...graphs, ...linkUnused(program, graphs, types, context)]) this.checkGraph(graph);
    for (const container of containers) for (const rule of CALL_RULES) rule(container, context.report);
    return containers;
  }

  diagnose(findings: readonly Finding[]): Pick<Analysis, "diagnostics" | "hidesErrors"> {
    const { compiler } = this.context;
    const collected = new Diagnostics(this.options.rules);
    findings.forEach(collected.report);
    const diagnostics = collected.sorted();
    // While a file does not parse, what we would say is mostly an echo of that.
    const isMidEdit =
      diagnostics.length > 0 &&
      compiler.files().some((file) => !file.isDeclarationFile && compiler.hasSyntaxErrors(file));
    return {
      diagnostics: isMidEdit ? diagnostics.filter(({ place }) => !place) : diagnostics,
      hidesErrors: isMidEdit && diagnostics.some(({ place, severity }) => place && severity === "error"),
    };
  }

  private checkGraph(graph: BeanGraph): void {
    const { options, types, directory } = this;
    const { report } = this.context;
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
}

/**
 * Analyses one program, and keeps nothing for another:
 * 1. It reads the configurations, containers and lookups into models, and runs the rules that need no container.
 * 2. It links each container into a graph, and runs the graph rules once for each set of profiles.
 * 3. It turns the findings into diagnostics. The edits are planned only when a host asks for them.
 *
 * Step 1 takes time in proportion to the code that mentions beans. Step 2 is paid again for each distinct container.
 */
export function analyse(compiler: Compiler, { entry, directory }: Settings): Analysis {
  const { options, findings: inOptions } = readPluginOptions(entry);
  const findings = [...inOptions];
  compiler.prefetch?.(compiler.files());
  const phases = new Phases(compiler, (finding) => findings.push(finding), options, directory);
  const program = phases.read();
  const containers = phases.link(program);
  return {
    ...phases.diagnose(findings),
    edits: memoize<void, Map<string, FileEdits>>(() => phases.plan(program, containers)),
    containers,
    types: phases.types,
  };
}
