import { FORMAT, type Injections, type Wire, type Wiring } from "../../runtime/format.js";
import { deepCallsOf } from "../link/deep-calls.js";
import type { BeanGraph, BeanNode } from "../link/graph.js";
import { lazyBeansForArguments } from "../link/made-for-arguments.js";
import { orderingOf } from "../link/ordering.js";
import type { LinkedParameter } from "../link/parameters.js";
import { presencesOf } from "../link/presence.js";
import { Scenario } from "../link/scenario.js";
import type { Code } from "./edits.js";
import { injectionOf, keysByName, keysOf, tiersByOrder } from "./injections.js";
import { lifeCycleWireOf } from "./life-cycle-wire.js";
import { literal, Verbatim } from "./literals.js";

/** `deepCalls` are the keys of the called beans that must be made ahead too. */
function dependsOnOf(scenario: Scenario, { bean }: BeanNode, deepCalls: string[] | undefined): Injections | undefined {
  if (!bean.options.dependsOn?.length) return deepCalls;
  const named = [...new Set(bean.options.dependsOn)].map((name) => {
    const nodes = scenario.graph.byName.get(name) ?? [];
    const fate = scenario.fateAmong(nodes);
    return typeof fate === "object" ? fate.key : { name, among: [keysByName(scenario, nodes, name)] };
  });
  return [...named, ...(deepCalls ?? [])];
}

function processorsOf(scenario: Scenario): Wiring["processors"] {
  const [ofDefinitions, ofBeans] = (["processesDefinitions", "processesBeans"] as const).map((role) =>
    tiersByOrder(
      scenario,
      scenario.graph.nodes.filter(({ bean }) => bean.nature[role]),
    ),
  );
  return ofDefinitions.length + ofBeans.length ? [ofDefinitions, ofBeans] : undefined;
}

function injectionsOf(scenario: Scenario, node: BeanNode, areAutowired: boolean): Injections | undefined {
  const isWanted = ({ model }: LinkedParameter): boolean => !!model.autowired === areAutowired;
  if (!node.parameters.some(isWanted)) return undefined;
  return node.parameters.filter(isWanted).map((parameter) => injectionOf(scenario, node, parameter));
}

const someKeys = (nodes: readonly BeanNode[] | undefined): string[] | undefined =>
  nodes?.length ? keysOf(nodes) : undefined;

function saysAnything(wire: Wire): boolean {
  for (const key in wire) if (wire[key as keyof Wire] !== undefined) return true;
  return false;
}

function wiresOf(scenario: Scenario): Map<string, Wire> {
  const ordering = orderingOf(scenario);
  const deepCalls = deepCallsOf(scenario);
  const forArguments = lazyBeansForArguments(scenario);
  const wires = new Map<string, Wire>();
  for (const node of scenario.graph.nodes) {
    const order = ordering.get(node);
    const { async, factory, shape, notDestroyers } = node.bean.nature;
    const wire: Wire = {
      dependsOn: dependsOnOf(scenario, node, someKeys(deepCalls.get(node))),
      parameters: injectionsOf(scenario, node, false),
      autowired: injectionsOf(scenario, node, true),
      autowiredAt: node.bean.autowiredAt,
      forArguments: forArguments.has(node) || undefined,
      notDestroyers,
      async,
      factory,
      shape,
      calls: someKeys(order?.calls),
      later: someKeys(order?.later),
      awaitsLater: order?.awaitsLater,
      ...lifeCycleWireOf(node, scenario),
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
  if (graph.nodes.every((node) => underAnyProfiles.presenceOf(node) === "yes")) return { checked: true };
  return profiles && !presencesOf(graph, profiles).includes("maybe") ? { checkedProfiles: profiles } : {};
}

/**
 * The hidden argument of a `createContainer` call. It holds for any profiles, so it never depends on a guess.
 * The calls that share a graph differ only in their lookups.
 */
export function wiringFor(graph: BeanGraph): (lookups: Wiring["lookups"]) => Code {
  const scenario = new Scenario(graph);
  const beans = wiresOf(scenario);
  const hasWires = beans.size > 0;
  const { checked, checkedProfiles } = checkedOf(scenario);
  const shared = {
    format: FORMAT,
    size: graph.nodes.length - graph.container.beans.length,
    checked,
    checkedProfiles: checkedProfiles && new Verbatim(literal(checkedProfiles)),
    processors: processorsOf(scenario),
    beans: new Verbatim(literal(beans, 1, "  ")),
  };
  return (lookups) => literal({ ...shared, lookups }, hasWires || lookups ? 2 : 0);
}
