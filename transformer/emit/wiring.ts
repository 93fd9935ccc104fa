import { FORMAT, type Injections, type Wire, type Wiring } from "../../runtime/format.js";
import { deepCallsOf } from "../link/deep-calls.js";
import type { BeanGraph, BeanNode } from "../link/graph.js";
import { orderingOf } from "../link/ordering.js";
import { Scenario } from "../link/scenario.js";
import type { Code } from "./edits.js";
import { injectionOf, keysByName, keysOf, tiersByOrder, unlessEmpty } from "./injections.js";
import { literal } from "./literals.js";

function dependsOnOf(scenario: Scenario, { bean }: BeanNode): Injections {
  return [...new Set(bean.options.dependsOn)].map((name) => {
    const nodes = scenario.graph.byName.get(name) ?? [];
    const fate = scenario.fateAmong(nodes);
    return typeof fate === "object" ? fate.key : { name, among: [keysByName(scenario, nodes, name)] };
  });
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

/** The hidden argument of a `createContainer` call. It holds for any profiles, so it never depends on a guess. */
export function wiringOf(graph: BeanGraph): Code {
  const { container, nodes, incomplete } = graph;
  const scenario = new Scenario(graph);
  const ordering = orderingOf(scenario);
  const deepCalls = deepCallsOf(scenario);
  const beans: Wiring["beans"] = {};
  for (const node of nodes) {
    const { calls = [], later = [] } = ordering.get(node) ?? {};
    const { async, factory, shape } = node.bean.nature;
    const wire: Wire = {
      dependsOn: unlessEmpty([...dependsOnOf(scenario, node), ...keysOf(deepCalls.get(node) ?? [])]),
      parameters: unlessEmpty(node.parameters.map((parameter) => injectionOf(scenario, node, parameter))),
      async,
      factory,
      shape,
      calls: unlessEmpty(keysOf(calls)),
      later: unlessEmpty(keysOf(later)),
    };
    if (Object.values(wire).some((value) => value !== undefined)) beans[node.key] = wire;
  }
  const isDecided =
    !incomplete && !container.open && container.scopes && nodes.every((node) => scenario.presenceOf(node) === "yes");
  const wiring: Wiring = {
    format: FORMAT,
    size: nodes.length - container.beans.length,
    checked: isDecided || undefined,
    processors: processorsOf(scenario),
    beans,
  };
  return literal(wiring, Object.keys(beans).length ? 2 : 0);
}
