import { memoize } from "../collections.js";
import { describePlace, type Finding, type Place, type Rule } from "../diagnostics.js";
import { type Edge, edgesOf } from "../link/edges.js";
import {
  type BeanGraph,
  type BeanNode,
  declaredAt,
  isCustomScoped,
  isScanned,
  labelOf,
  placeOfNode,
} from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import { type Taken, takenBeans } from "../link/taken.js";
import type { ParameterModel } from "../read/types/parameters.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { describeList, plain, quote } from "../wording.js";
import { injectedBeans, type InjectedParameter, injectedParameters } from "./injected-beans.js";
import { type Taker, takerIndex } from "./takers.js";

export type GraphRule = (check: GraphCheck) => void;

/** The same code may be right in one container and wrong in another, so these say which. */
const CONTAINER_RULES: readonly Rule[] = ["missing-bean", "ambiguous-bean", "unknown-scope"];

/** All the classes of a scan are mentioned by one argument, so a finding stands in the class itself if the project has it. */
function placeInScannedClass(node: BeanNode, { place }: Finding, parameter?: ParameterModel): Place | undefined {
  const home = isScanned(node) && place && (parameter || place === placeOfNode(node)) ? declaredAt(node) : undefined;
  const declared = parameter?.origin!.place;
  // An inherited constructor may serve several classes.
  return home && declared?.file === home.file ? declared : home;
}

/** One graph under one scenario, as the rules see it. */
export class GraphCheck {
  readonly graph: BeanGraph;
  /** The beans whose parameters the container fills. */
  readonly injected: ReadonlySet<BeanNode>;
  /** Each parameter that the container fills, with its bean. */
  readonly parameters: readonly InjectedParameter[];
  /** From each bean that stands. Parameters that are never injected have none. */
  readonly edges: ReadonlyMap<BeanNode, readonly Edge[]>;

  /** The spread beans of a union type whose members differ in their properties. */
  readonly spreadUnions = memoize<void, BeanNode[]>(() =>
    this.graph.nodes.filter((node) => node.bean.unsharedProperties && this.scenario.presenceOf(node) !== "no"),
  );

  private takenOnce: Taken | undefined;
  private takers: ReturnType<typeof takerIndex> | undefined;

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

  /** The same graph under another scenario, with its findings sent elsewhere. */
  under(scenario: Scenario, sink: (finding: Finding) => void): GraphCheck {
    return new GraphCheck(scenario, this.types, this.directory, sink);
  }

  taken(): Taken {
    return (this.takenOnce ??= takenBeans(this.scenario));
  }

  /** The parameters and lookups that may get a bean. */
  takersOf(node: BeanNode): Taker[] {
    return (this.takers ??= takerIndex(this.scenario))(node);
  }

  /** Reports a mistake in the bean `node`. One in a library has no place, and stands on the `createContainer` call. */
  report(node: BeanNode, finding: Finding): void {
    const { bean } = node;
    const { container } = this.graph;
    const { profiles } = this.scenario;
    // Several parameters and components may stand on one mention of a class or a namespace.
    const parameter = node.parameters.find(
      ({ model }) => model.origin && model.place && model.place === finding.place,
    )?.model;
    const place = placeInScannedClass(node, finding, parameter) ?? finding.place ?? container.place;
    if (!place) return;
    const elsewhere = CONTAINER_RULES.includes(finding.rule) && container.place?.file !== place.file && container.place;
    const declared = parameter?.origin!.place !== place && parameter?.origin!.place;
    const copy = node.configuration?.copy?.prefix;
    const owner =
      parameter || bean.component ? ` ${bean.component?.scanId ?? bean.name} ${parameter?.origin!.position}` : "";
    // The copies of a configuration may each lack another bean.
    const subject =
      owner || (copy && CONTAINER_RULES.includes(finding.rule))
        ? `${finding.subject}${owner} ${copy}`
        : finding.subject;
    const lines = [
      ...finding.lines,
      finding.lines.length > 0 && isScanned(node) && this.whyScanned(node),
      declared && `The parameter ${nameParameter(node, parameter)} is declared at ${this.where(declared)}.`,
      elsewhere && `The container is made at ${this.where(elsewhere)}.`,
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

  /** `src/time.ts:6` */
  where(place: Place): string {
    return describePlace(place, this.directory);
  }

  /** ` (src/time.ts:6)`, or nothing for a library's bean. */
  at(node: BeanNode): string {
    // All the classes of a scan stand on one argument, so only their own files tell them apart.
    const place = (isScanned(node) && declaredAt(node)) || placeOfNode(node);
    return place ? ` (${this.where(place)})` : "";
  }

  /** `OrderConfig.orders (src/orders.ts:9)` */
  describe(node: BeanNode): string {
    return plain(labelOf(node)) + this.at(node);
  }

  /** `'orders' (src/orders.ts:9), 'users' (src/users.ts:4)` */
  list(nodes: readonly BeanNode[], count = nodes.length): string {
    return describeList(nodes, (node) => quote(node.bean.name) + this.at(node), count);
  }

  private whyScanned(node: BeanNode): string {
    const [taker] = this.takersOf(node);
    const asker = taker ? `the ${describeTaker(taker)}` : "a lookup or a name in the container";
    return `The scan has made a bean of ${plain(node.bean.declaredIn!)} because ${asker} needs it.`;
  }
}

/** Its quoted name, or its position if it is destructured. */
export const nameParameter = (node: BeanNode, parameter: ParameterModel): string =>
  parameter.name
    ? quote(parameter.name)
    : String((parameter.origin?.position ?? node.bean.parameters.indexOf(parameter)) + 1);

export function describeParameter(node: BeanNode, model: ParameterModel): string {
  const whole = node.parameters.find((each) => each.model === model)?.parent;
  return whole
    ? `property ${nameParameter(node, model)} of ${describeParameter(node, whole.model)}`
    : `parameter ${nameParameter(node, model)} of ${plain(model.origin?.owner ?? labelOf(node))}`;
}

export const describeTaker = ({ owner, parameter }: Taker): string =>
  owner ? describeParameter(owner, parameter.model) : "lookup by type";
