import { memoize } from "../collections.js";
import { describePlace, type Finding, type Rule } from "../diagnostics.js";
import { type Edge, edgesOf } from "../link/edges.js";
import { type BeanGraph, type BeanNode, isCustomScoped, labelOf, placeOfNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import type { ParameterModel } from "../read/types/parameters.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { describeList, plain, quote } from "../wording.js";
import { injectedBeans, type InjectedParameter, injectedParameters } from "./injected-beans.js";

export type GraphRule = (check: GraphCheck) => void;

/** The same code may be right in one container and wrong in another, so these say which. */
const CONTAINER_RULES: readonly Rule[] = ["missing-bean", "ambiguous-bean", "unknown-scope"];

/** One graph under one scenario, as the rules see it. */
export class GraphCheck {
  readonly graph: BeanGraph;
  /** The beans whose parameters the container fills. */
  readonly injected: ReadonlySet<BeanNode>;
  /** Each parameter that the container fills, with its bean. */
  readonly parameters: readonly InjectedParameter[];
  /** From each bean that stands. Parameters that are never injected have none. */
  readonly edges: ReadonlyMap<BeanNode, readonly Edge[]>;

  private readonly scopes = memoize<void, Set<string>>(() => new Set(this.graph.container.scopes));

  constructor(
    readonly scenario: Scenario,
    readonly types: TypeOracle,
    private readonly directory: string,
    private readonly sink: (finding: Finding) => void,
  ) {
    const edges = edgesOf(scenario);
    this.graph = scenario.graph;
    this.injected = injectedBeans(scenario, edges);
    this.parameters = injectedParameters(edges.keys(), this.injected);
    edges.forEach((own, node) => {
      if (!this.injected.has(node))
        edges.set(
          node,
          own.filter(({ parameter }) => !parameter || parameter.autowired),
        );
    });
    this.edges = edges;
  }

  /** Reports a mistake in `culprit`. One in a library has no place, and stands on the `createContainer` call. */
  report(node: BeanNode, finding: Finding): void {
    const { bean } = node;
    const { container } = this.graph;
    const { profiles } = this.scenario;
    const place = finding.place ?? container.place;
    if (!place) return;
    const elsewhere = CONTAINER_RULES.includes(finding.rule) && container.place?.file !== place.file && container.place;
    // Several parameters and components may stand on one mention of a class or a namespace.
    const parameter = bean.parameters.find((each) => each.origin && each.place && each.place === finding.place);
    const declared = parameter?.origin!.place;
    const subject =
      parameter || bean.component
        ? `${finding.subject} ${bean.name} ${bean.parameters.indexOf(parameter!)}`
        : finding.subject;
    const lines = [
      ...finding.lines,
      declared &&
        `The parameter ${nameParameter(node, parameter)} is declared at ${describePlace(declared, this.directory)}.`,
      elsewhere && `The container is made at ${describePlace(elsewhere, this.directory)}.`,
      profiles && !container.profiles && `Checked with the profiles [${profiles.map(quote).join(", ")}].`,
    ];
    this.sink({
      ...finding,
      place,
      lines,
      subject,
      cause: finding.place ? undefined : `${bean.declaredIn}.${bean.method}`,
    });
  }

  /** Reports a mistake in a lookup, which belongs to no bean. */
  reportLookup(finding: Finding): void {
    this.sink(finding);
  }

  /** Such a scope may be a misspelt "prototype", so only the rule `unknown-scope` speaks of its bean. */
  hasUnknownScope(node: BeanNode): boolean {
    return isCustomScoped(node) && !!this.graph.container.scopes && !this.scopes().has(node.bean.options.scope!);
  }

  /** The type that a parameter asks for, whether or not it is optional. */
  wantedBy({ wanted }: ParameterModel): string {
    return this.types.print(wanted).replace(/ \| undefined$/, "");
  }

  /** ` (src/time.ts:6)`, or nothing for a library's bean. */
  at(node: BeanNode): string {
    const place = placeOfNode(node);
    return place ? ` (${describePlace(place, this.directory)})` : "";
  }

  /** `OrderConfig.orders (src/orders.ts:9)` */
  describe(node: BeanNode): string {
    return plain(labelOf(node)) + this.at(node);
  }

  /** `'orders' (src/orders.ts:9), 'users' (src/users.ts:4)` */
  list(nodes: readonly BeanNode[], count = nodes.length): string {
    return describeList(nodes, (node) => quote(node.bean.name) + this.at(node), count);
  }
}

/** Its quoted name, or its position if it is destructured. */
export const nameParameter = (node: BeanNode, parameter: ParameterModel): string =>
  parameter.name
    ? quote(parameter.name)
    : String((parameter.origin?.position ?? node.bean.parameters.indexOf(parameter)) + 1);

export const describeParameter = (node: BeanNode, parameter: ParameterModel): string =>
  `parameter ${nameParameter(node, parameter)} of ${plain(parameter.origin?.owner ?? labelOf(node))}`;
