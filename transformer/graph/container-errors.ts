// The errors of a container under one set of profiles, each with the beans that it stands on.
import type { Analysis, Settings } from "../analyse.js";
import { append, getOrMake, memoize } from "../collections.js";
import { type Diagnostic, Diagnostics, type Finding, type Place, RULES } from "../diagnostics.js";
import { MAX_BEANS } from "../limits.js";
import { componentsOf } from "../link/components.js";
import type { BeanGraph, BeanNode } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import { type PluginOptions, readPluginOptions } from "../plugin-options.js";
import { GraphCheck } from "../rules/graph-check.js";
import { GRAPH_RULES } from "../rules/index.js";

export interface LocatedError {
  readonly diagnostic: Diagnostic;
  readonly nodes: readonly BeanNode[];
}

const keyOfPlace = (place: Place | undefined): string => `${place?.start} ${place?.file.fileName}`;
const keyOf = ({ rule, place }: Diagnostic): string => `${rule} ${keyOfPlace(place)}`;

/** Remembers which bean the finding that it is passing on is about. */
class AttributingCheck extends GraphCheck {
  culprit: BeanNode | undefined;

  private readonly cycles = memoize<void, Map<BeanNode, BeanNode[]>>(() =>
    componentsOf(
      [...this.edges.keys()],
      (node) => this.edges.get(node)?.flatMap(({ to, later }) => (later ? [] : to)) ?? [],
    ),
  );

  override report(node: BeanNode, finding: Finding): void {
    this.culprit = node;
    super.report(node, finding);
    this.culprit = undefined;
  }

  beansOf({ rule }: Finding): BeanNode[] {
    if (!this.culprit) return [];
    return rule === "cycle" ? this.cycles().get(this.culprit)! : [this.culprit];
  }
}

/** The components of a listed module share one place, so only its words tell which an error is about. */
function concerns({ bean }: BeanNode, { message }: Diagnostic): boolean {
  const words = message.split("\n", 1)[0].split(/[^\p{ID_Continue}$]+/u);
  return !bean.component || words.includes(bean.name) || words.includes(bean.declaredIn!);
}

/**
 * A build's diagnostics do not say which container or bean they are about, and `--profiles` may name a set that it has
 * not checked. So the rules about the graph run again here. Any other error is found by its place.
 */
export class ContainerErrors {
  readonly options: PluginOptions;
  private readonly inBuild: ReadonlyMap<string, Diagnostic>;

  /** Under the sets of profiles that the build checks. */
  private readonly asBuilt = memoize((graph: BeanGraph): LocatedError[] => {
    const { profiles } = graph.container;
    return this.check(graph, profiles ? [profiles] : [undefined, ...this.options.profiles]);
  });

  private readonly nodesByPlace = memoize((graph: BeanGraph): Map<string, BeanNode[]> => {
    const nodes = new Map<string, BeanNode[]>();
    for (const node of graph.nodes) {
      const { bean, calls } = node;
      const places = [...Object.values(bean.places), ...[...calls, ...bean.parameters].map(({ place }) => place)];
      for (const key of new Set(places.filter(Boolean).map(keyOfPlace))) append(nodes, key, node);
    }
    return nodes;
  });

  /** The errors that no graph's rules give, each with the graphs that it stands in. */
  private readonly others = memoize<void, Map<Diagnostic, Map<BeanGraph, BeanNode[]>>>(() => {
    const { containers, diagnostics } = this.analysis;
    const graphs = [...new Set(containers.map(({ graph }) => graph))];
    const explained = new Set(graphs.flatMap(this.asBuilt).map(({ diagnostic }) => keyOf(diagnostic)));
    const homesOf = (error: Diagnostic): Map<BeanGraph, BeanNode[]> => {
      const key = keyOfPlace(error.place);
      const homes = new Map<BeanGraph, BeanNode[]>();
      for (const { graph, place } of containers) {
        const nodes = this.nodesByPlace(graph).get(key);
        if (nodes || keyOfPlace(place) === key) homes.set(graph, nodes?.filter((node) => concerns(node, error)) ?? []);
      }
      return homes;
    };
    const errors = diagnostics.filter((each) => each.severity === "error" && !explained.has(keyOf(each)));
    return new Map(errors.map((error) => [error, homesOf(error)]));
  });

  constructor(
    private readonly analysis: Analysis,
    private readonly settings: Settings,
  ) {
    this.options = readPluginOptions(settings.entry).options;
    this.inBuild = new Map(analysis.diagnostics.map((each) => [keyOf(each), each]));
  }

  /** An error that stands in no container, such as a forgotten `@Configuration`, is shown with each. */
  of({ graph, profiles }: Scenario): LocatedError[] {
    const inGraph = profiles && !graph.container.profiles ? this.check(graph, [profiles]) : this.asBuilt(graph);
    const others = [...this.others()].flatMap(([diagnostic, homes]) =>
      homes.size && !homes.has(graph) ? [] : { diagnostic, nodes: homes.get(graph) ?? [] },
    );
    return [...others, ...inGraph];
  }

  isInBuild(diagnostic: Diagnostic): boolean {
    return this.inBuild.has(keyOf(diagnostic));
  }

  private check(graph: BeanGraph, sets: readonly (readonly string[] | undefined)[]): LocatedError[] {
    const { analysis, options, settings } = this;
    if (analysis.hidesErrors || graph.nodes.length > MAX_BEANS) return [];
    const errors = new Map<string, { diagnostic: Diagnostic; nodes: BeanNode[] }>();
    for (const profiles of sets) {
      const check: AttributingCheck = new AttributingCheck(
        new Scenario(graph, profiles),
        analysis.types,
        settings.directory,
        (finding) => {
          const diagnostic = this.toError(finding);
          if (!diagnostic) return;
          const key = `${keyOf(diagnostic)} ${finding.cause} ${finding.subject}`;
          const error = getOrMake(errors, key, () => ({ diagnostic, nodes: [] }));
          error.nodes = [...new Set([...error.nodes, ...check.beansOf(finding)])];
        },
      );
      for (const rule of GRAPH_RULES) rule(check, options);
    }
    return [...errors.values()];
  }

  /** Another container can refute a warning, so one that the options make an error counts only if the build has it. */
  private toError(finding: Finding): Diagnostic | undefined {
    const isWarning = RULES[finding.rule][1] === "warning";
    if (isWarning && this.options.rules[finding.rule] !== "error") return undefined;
    const collected = new Diagnostics(this.options.rules);
    collected.report(finding);
    const [diagnostic] = collected.sorted();
    return diagnostic && (!isWarning || this.isInBuild(diagnostic)) ? diagnostic : undefined;
  }
}
