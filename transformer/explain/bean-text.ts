// What `beanwire explain` says about one bean.
import { append } from "../collections.js";
import { describePlace } from "../diagnostics.js";
import { activationsOf } from "../graph/activation.js";
import { implementedAt } from "../graph/declarations.js";
import { describeActivation } from "../graph/drawing.js";
import { type Need, needsOfDeclarations, needsOfParameter, pathOf } from "../graph/needs.js";
import {
  type BeanNode,
  isPrototype,
  isScanned,
  labelOf,
  type LinkedParameter,
  namesakesOf,
  withProperties,
} from "../link/graph.js";
import { reasonsOf } from "../link/reasons.js";
import type { Scenario } from "../link/scenario.js";
import { beansNamed } from "../link/visibility.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { LONGEST_LIST, plain } from "../wording.js";

/** One way in which a bean uses others besides its parameters. */
type OtherUse = readonly [verb: string, asTaker: string, needs: readonly Need[]];

export const compareTexts = (a: string, b: string): number => (a < b ? -1 : Number(a > b));
const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

function shortened(lines: readonly string[]): readonly string[] {
  return lines.length > LONGEST_LIST + 1
    ? [...lines.slice(0, LONGEST_LIST), `and ${lines.length - LONGEST_LIST} more`]
    : lines;
}

/** The name that tells a bean from all others, as `beans` would take it. */
export function nameOf({ bean, names, configuration }: BeanNode): string {
  if (bean.kind === "configuration") return plain(configuration!.label.replace(/~+$/, ""));
  return plain(names[0] ?? `${configuration!.label}.${bean.name}`);
}

export class BeanTexts {
  private readonly activationOf: ReturnType<typeof activationsOf>;
  private takers: Map<BeanNode, string[]> | undefined;

  /** With no `directory` the texts have no places, so that moving code does not change them. */
  constructor(
    private readonly scenario: Scenario,
    private readonly types: TypeOracle,
    private readonly directory?: string,
  ) {
    this.activationOf = activationsOf(scenario.graph);
  }

  linesOf(node: BeanNode): string[] {
    const { type, kind } = node.bean;
    const heading =
      kind === "configuration" || !type ? nameOf(node) : `${nameOf(node)}: ${this.types.print(type.provided)}`;
    const place = this.directory && implementedAt(node);
    const source = `From ${plain(labelOf(node))}${place ? ` (${describePlace(place, this.directory)})` : ""}`;
    const facts = [[source, ...this.traitsOf(node)].join(", "), this.describeActivity(node)];
    if (!this.scenario.mayStand(node)) return [heading, ...indent(facts)];
    const takers = [...new Set(this.takersOf(node))].sort(compareTexts);
    return [
      heading,
      ...indent([
        ...facts,
        ...node.parameters.flatMap((parameter) => (parameter.parent ? [] : this.describeParameter(node, parameter))),
        ...new Set(
          this.otherUsesOf(node)
            .flatMap(([verb, , needs]) => needs.map((need) => `${verb} ${this.mention(need.node)}`))
            .sort(compareTexts),
        ),
        ...(takers.length ? ["Taken by", ...indent(takers)] : ["Taken by nothing"]),
        `Closed by ${this.describeCloser(node)}`,
      ]),
    ];
  }

  /** Its name, with its declaration where other beans have that name too. */
  private mention(node: BeanNode): string {
    return namesakesOf(this.scenario.graph, node).length > 1
      ? `${nameOf(node)} (${plain(labelOf(node))})`
      : nameOf(node);
  }

  private traitsOf(node: BeanNode): string[] {
    const { options, nature } = node.bean;
    return [
      options.scope && `scope ${plain(options.scope)}`,
      options.lazy && !options.scope && "lazy",
      nature.async && "async",
      options.primary && "primary",
      options.default && "a default",
      options.decorates && "a decorator",
      node.hiddenBy && `hidden by ${plain(node.hiddenBy.model.name)}`,
      node.names.length > 1 && `also named ${node.names.slice(1).map(plain).join(" and ")}`,
    ].filter((trait): trait is string => !!trait);
  }

  private describeActivity(node: BeanNode): string {
    const { scenario } = this;
    const { resolutions } = scenario;
    const ways = this.activationOf(node);
    const condition = node.optional ? "the entry is passed" : ways && describeActivation(ways);
    if (resolutions.conditionOf(node) === "no") return `Not active: it needs ${condition}`;
    const others = resolutions.holdersOf(node).filter((each) => each !== node);
    const names = others.map((each) => this.mention(each)).join(" or ");
    if (!resolutions.mayHold(node))
      return `Not active: ${others.length ? `${names} takes` : "several beans take"} its place`;
    const need = scenario.needOf(node);
    if (need === "no")
      return scenario.graph.only ? "Not active: the option 'only' leaves it out" : "Not active: nothing needs it";
    const clauses = [
      condition && `${node.optional ? "if" : "under"} ${condition}`,
      (need === "maybe" || isScanned(node)) && "as long as an active bean needs it",
      others.length > 0 && `unless ${names} takes its place`,
    ].filter(Boolean);
    return `Active ${clauses.join(", ") || "always"}`;
  }

  private describeParameter(owner: BeanNode, parameter: LinkedParameter): string[] {
    const { scenario, types } = this;
    const { model, parent, properties = [] } = parameter;
    const name = model.name ?? String((model.origin?.position ?? owner.parameters.indexOf(parameter)) + 1);
    const of = model.autowired && !parent ? ` of ${model.origin!.owner}` : "";
    const through = model.provider ? ", through a Provider" : "";
    const heading = `${parent ? "Property" : "Parameter"} ${plain(name + of)}: ${types.print(types.similarity.withoutNullish(model.whole))}${through}`;
    const choice = scenario.choose(owner, parameter);
    const needs = needsOfParameter(scenario, owner, parameter);
    const { losers } = reasonsOf(scenario, owner, parameter);
    const isBuilt = choice.kind === "found" && choice.isBuilt;
    const gets = needs.map(
      ({ node, certain, because }) =>
        `${certain ? "gets" : "may get"} ${this.mention(node)}${model.all ? "" : `, because ${because}`}`,
    );
    return [
      heading,
      ...indent([
        ...(choice.kind === "ambiguous" ? ["is ambiguous"] : []),
        ...(gets.length ? gets : [isBuilt ? "is built from its properties" : this.describeNoBean(owner, parameter)]),
        ...shortened(losers.map(({ node, text }) => `not ${this.mention(node)}: ${text}`).sort(compareTexts)),
        ...(isBuilt || choice.kind === "unknown"
          ? properties.flatMap((each) => this.describeParameter(owner, each))
          : []),
      ]),
    ];
  }

  private describeNoBean(owner: BeanNode, parameter: LinkedParameter): string {
    const { model, fallback } = parameter;
    const { kind } = this.scenario.choose(owner, parameter);
    if (kind === "missing") return "finds no bean";
    if (kind === "unknown") return "is decided when the container is made";
    if (fallback)
      return { container: "gets the container", null: "gets null", "injection-point": "is told who is asking" }[
        fallback
      ];
    return model.all && !model.optional ? "is empty" : "gets nothing";
  }

  private otherUsesOf(node: BeanNode): OtherUse[] {
    const { scenario } = this;
    const { graph } = scenario;
    const needsOf = (declarations: readonly BeanNode[]): Need[] => needsOfDeclarations(scenario, declarations, "");
    const called = node.calls.flatMap(({ member, target }) => (member === undefined ? [] : namesakesOf(graph, target)));
    const awaited = (node.bean.options.dependsOn ?? []).flatMap((name) => beansNamed(graph, node, name).nodes);
    return [
      ["Calls", "by a call", needsOf(called)],
      ["Comes after", "by @DependsOn", needsOf(awaited)],
      ["Is a property of", "as its property", needsOf(node.source ? [node.source] : [])],
    ];
  }

  private takersOf(node: BeanNode): readonly string[] {
    return (this.takers ??= this.findTakers()).get(node) ?? [];
  }

  private findTakers(): Map<BeanNode, string[]> {
    const { scenario, types } = this;
    const takers = new Map<BeanNode, string[]>();
    const note = (needs: readonly Need[], text: string): void =>
      needs.forEach(({ node }) => append(takers, node, text));
    for (const owner of scenario.graph.nodes.filter((each) => scenario.mayStand(each))) {
      const taker = this.mention(owner);
      for (const parameter of owner.parameters) {
        const path = pathOf(parameter);
        note(needsOfParameter(scenario, owner, parameter), `${taker}, as ${path ? plain(path) : "a parameter"}`);
      }
      for (const [, how, needs] of this.otherUsesOf(owner)) note(needs, `${taker}, ${how}`);
    }
    for (const { model, parameter } of scenario.graph.lookups) {
      if (model.kind === "name" && !model.isTest)
        note(
          needsOfDeclarations(scenario, beansNamed(scenario.graph, undefined, model.name).nodes, ""),
          "a lookup by name",
        );
      for (const each of parameter ? withProperties(parameter) : [])
        note(needsOfParameter(scenario, undefined, each), `a lookup of ${types.print(each.model.whole)}`);
    }
    return takers;
  }

  private describeCloser(node: BeanNode): string {
    const { kind, options, type, nature } = node.bean;
    if (kind === "given") return "nothing: an entry belongs to whoever passes it";
    if (isPrototype(node)) return "nothing: a prototype belongs to whoever takes it";
    const stop = options.stop ?? (nature.lifecycle && "stop");
    const describe = (step: string | true, option: string): string =>
      step === true ? `its ${option} function` : `${plain(step)}()`;
    const { isDisposable, destroyedAs, notDestroyers } = type?.closing ?? {};
    const hasClose =
      !!destroyedAs &&
      !notDestroyers?.includes("close") &&
      this.types.similarity.membersOf(type!.settled).includes("close");
    const inferred = isDisposable
      ? "its dispose method"
      : destroyedAs && kind !== "configuration" && (hasClose ? "close()" : "shutdown()");
    const steps = [
      stop && `${describe(stop, "stop")} in the stop phase`,
      options.destroy === undefined
        ? inferred && `${inferred}, which is inferred`
        : options.destroy && describe(options.destroy, "destroy"),
    ];
    return (
      steps.filter(Boolean).join(", and then by ") ||
      (options.destroy === false ? "nothing" : "nothing that its type shows")
    );
  }
}
