import { append } from "../collections.js";
import { type BeanNode, type LinkedParameter, withProperties } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";

/** A parameter with its bean, or a lookup by type, which has none. */
export interface Taker {
  readonly owner: BeanNode | undefined;
  readonly parameter: LinkedParameter;
}

/** Gives the parameters and lookups that may get a bean, whatever decorators wrap it. */
export function takerIndex(scenario: Scenario): (node: BeanNode) => Taker[] {
  const { nodes, lookups } = scenario.graph;
  const takers: Taker[] = [
    ...nodes.flatMap((owner) =>
      scenario.mayStand(owner) ? owner.parameters.map((parameter) => ({ owner, parameter })) : [],
    ),
    // A lookup on a container that the compiler cannot tell may be meant for another one.
    ...lookups
      .flatMap(({ model, parameter }) =>
        parameter && (model.container ?? model.sites?.length) ? withProperties(parameter) : [],
      )
      .map((parameter) => ({ owner: undefined, parameter })),
  ];
  const byList = new Map<readonly BeanNode[], Taker[]>();
  for (const taker of takers)
    for (const list of scenario.contendersFor(taker.owner, taker.parameter)) append(byList, list, taker);
  const byNode = new Map<BeanNode, Taker[][]>();
  for (const [list, group] of byList) for (const node of list) append(byNode, node, group);
  return (node) => [...new Set(byNode.get(node)?.flat())].filter(({ owner }) => owner !== node);
}
