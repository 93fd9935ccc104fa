import { FORMAT, givenKey, type Injections, type Wire, type Wiring } from "../../runtime/format.js";
import { append } from "../collections.js";
import { deepCallsOf } from "../link/deep-calls.js";
import { rivalsOf } from "../link/defaults.js";
import { askedBy, declarationsUsedBy, rootsOf } from "../link/demand.js";
import { type BeanGraph, type BeanNode, type LinkedParameter, withProperties } from "../link/graph.js";
import { lookupsMadeBy } from "../link/lookup-uses.js";
import { lazyBeansForArguments } from "../link/made-for-arguments.js";
import { orderingOf } from "../link/ordering.js";
import { conditionsOf } from "../link/presence.js";
import type { Scenario } from "../link/scenario.js";
import { beansNamed } from "../link/visibility.js";
import type { Code } from "./edits.js";
import { InjectionWriter, keysOf, tiersByOrder } from "./injections.js";
import { lifeCycleWireOf } from "./life-cycle-wire.js";
import { literal, Verbatim } from "./literals.js";
import { labelsOf, namesWireOf, usesOf, wiresOfUnseenDoubles } from "./registrations.js";

/** `deepCalls` are the keys of the called beans that must be made ahead too. */
function dependsOnOf(scenario: Scenario, node: BeanNode, deepCalls: string[] | undefined): Injections | undefined {
  const { graph } = scenario;
  const { dependsOn } = node.bean.options;
  if (!dependsOn?.length) return deepCalls;
  const named = [...new Set(dependsOn)].map((written) => {
    const { name, nodes } = beansNamed(graph, node, written);
    const resolution = scenario.resolutionAmong(nodes);
    const mayBeUnseen = graph.container.open && !nodes.some(({ bean }) => bean.kind === "given");
    return typeof resolution === "object"
      ? resolution.key
      : { name, among: [[...keysOf(nodes), ...(mayBeUnseen ? [givenKey(name)] : [])]] };
  });
  return [...named, ...(deepCalls ?? [])];
}

function processorsOf({ nodes }: BeanGraph): Wiring["processors"] {
  const [ofDefinitions, ofBeans] = (["processesDefinitions", "processesBeans"] as const).map((role) =>
    tiersByOrder(nodes.filter(({ bean }) => bean.nature[role])),
  );
  return ofDefinitions.length + ofBeans.length ? [ofDefinitions, ofBeans] : undefined;
}

function injectionsOf(writer: InjectionWriter, node: BeanNode, areAutowired: boolean): Injections | undefined {
  const isWanted = ({ model, parent }: LinkedParameter): boolean => !parent && !!model.autowired === areAutowired;
  if (!node.parameters.some(isWanted)) return undefined;
  return node.parameters.filter(isWanted).map((parameter) => writer.write(node, parameter));
}

/** Gives the fields that tell whether something needs a bean, and what it reaches besides its parameters. */
function demandWriter(scenario: Scenario): (node: BeanNode) => Wire {
  const { graph } = scenario;
  const mustWalk = !!graph.only && graph.nodes.some((node) => scenario.needOf(node) === "maybe");
  const lookups = mustWalk ? lookupsMadeBy(graph) : undefined;
  const lookedUpBy = (node: BeanNode): BeanNode[] => {
    const { nodes, parameters } = askedBy(graph, lookups?.get(node));
    return [
      ...nodes,
      ...parameters.flatMap(withProperties).flatMap((each) => scenario.contendersFor(undefined, each).flat()),
    ];
  };
  return (node) => {
    const need = scenario.needOf(node);
    return {
      needed: need === "yes" ? undefined : need === "maybe" && need,
      reaches:
        mustWalk && need !== "no"
          ? someKeys([...new Set([...declarationsUsedBy(graph, node), ...lookedUpBy(node)])])
          : undefined,
    };
  };
}

/** The optional entries of `beans` that would take another bean's place with `undefined`. */
function droppedIfUndefined({ nodes, defaults, container }: BeanGraph): Set<BeanNode> {
  const names = new Set(
    container.beans.flatMap(({ bean, isLeftOutIfUndefined }) => (isLeftOutIfUndefined ? bean.name : [])),
  );
  const rivals = new Set(defaults.flatMap(rivalsOf));
  return new Set(
    nodes.filter((node) => node.optional && names.has(node.bean.name) && (node.replaces.length || rivals.has(node))),
  );
}

const someKeys = (nodes: readonly BeanNode[] | undefined): string[] | undefined =>
  nodes?.length ? keysOf(nodes) : undefined;

function saysAnything(wire: Wire): boolean {
  for (const key in wire) if (wire[key as keyof Wire] !== undefined) return true;
  return false;
}

function wiresOf(scenario: Scenario, writer: InjectionWriter): Map<string, Wire> {
  const demandOf = demandWriter(scenario);
  const optional = droppedIfUndefined(scenario.graph);
  const properties = new Map<BeanNode, BeanNode[]>();
  for (const node of scenario.graph.nodes) if (node.source) append(properties, node.source, node);
  const ordering = orderingOf(scenario);
  const deepCalls = deepCallsOf(scenario);
  const forArguments = lazyBeansForArguments(scenario);
  const wires = new Map<string, Wire>(wiresOfUnseenDoubles(scenario.graph));
  for (const node of scenario.graph.nodes) {
    const order = ordering.get(node);
    const { async, factory, shape, notDestroyers } = node.bean.nature;
    const wire: Wire = {
      dependsOn: dependsOnOf(scenario, node, someKeys(deepCalls.get(node))),
      parameters: injectionsOf(writer, node, false),
      autowired: injectionsOf(writer, node, true),
      autowiredAt: node.bean.autowiredAt,
      forArguments: forArguments.has(node) || undefined,
      notDestroyers,
      async,
      factory,
      shape,
      calls: someKeys(order?.calls),
      later: someKeys(order?.later),
      awaitsLater: order?.awaitsLater,
      givesWayTo: node.rivals && writer.writeRanking(node, node.rivals),
      spread: properties.get(node)?.map(({ bean, key }) => [bean.property!, key]),
      override: node.source && node.bean.options.override,
      optional: optional.has(node) || undefined,
      ...lifeCycleWireOf(node, scenario),
      ...namesWireOf(node),
      ...demandOf(node),
    };
    if (saysAnything(wire)) wires.set(node.key, wire);
  }
  return wires;
}

/** Whether the rules have seen the graph that will run, so that `start()` need not check it again. */
function checkedOf(underAnyProfiles: Scenario): Pick<Wiring, "checked" | "checkedProfiles"> {
  const { graph } = underAnyProfiles;
  const { open, scopes, profiles } = graph.container;
  if (graph.incomplete || open || !scopes) return {};
  if (graph.nodes.every((node) => underAnyProfiles.presenceOf(node) !== "maybe")) return { checked: true };
  // The checks give a decorator one scope, though it may wrap beans of several under different profiles.
  return profiles && !graph.decorators.length && !conditionsOf(graph, profiles).includes("maybe")
    ? { checkedProfiles: profiles }
    : {};
}

/**
 * The hidden argument of a `createContainer` call. It holds for any profiles, so it never depends on a guess.
 * The calls that share a graph differ only in their lookups.
 */
export function wiringFor(scenario: Scenario, writer: InjectionWriter): (lookups: Wiring["lookups"]) => Code {
  const { graph } = scenario;
  const beans = wiresOf(scenario, writer);
  const needs = new Set(graph.nodes.map((node) => scenario.needOf(node)));
  const { checked, checkedProfiles } = checkedOf(scenario);
  const onOneLine = (value: unknown): Verbatim | undefined => (value ? new Verbatim(literal(value)) : undefined);
  const uses = usesOf(graph);
  const shared = {
    format: FORMAT,
    size: graph.nodes.length - graph.container.beans.length,
    checked,
    checkedProfiles: onOneLine(checkedProfiles),
    processors: processorsOf(graph),
    roots: onOneLine(labelsOf(graph.roots)),
    uses,
    beans: new Verbatim(literal(beans, 1, "  ")),
    defaults: onOneLine(someKeys(graph.defaults)),
    decorators: onOneLine(someKeys(graph.decorators)),
    only: graph.only && true,
    leavesOut: needs.has("no") || needs.has("maybe") || undefined,
    demands: needs.has("maybe") ? rootsOf(graph).parameters.map((each) => writer.write(undefined, each)) : undefined,
  };
  const isTall = beans.size > 0 || !!uses;
  return (lookups) => literal({ ...shared, lookups }, isTall || lookups ? 2 : 0);
}
