// What the warnings about closing share.
import type { Fix } from "../fixes.js";
import { type BeanNode, isPrototype, placeOfNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import { sourcesOf } from "../link/sources.js";

/** Whether the container may create the bean, and it is the project's own. A library answers for its beans. */
export function mayBeMade(scenario: Scenario, node: BeanNode): boolean {
  if (node.bean.kind !== "bean" || node.bean.flawed || !placeOfNode(node)) return false;
  return scenario.mayStand(node);
}

/** Whether the container is also left to guess how to close it. */
export const lacksDestroyOption = (scenario: Scenario, node: BeanNode): boolean =>
  node.bean.options.destroy === undefined && !isPrototype(node) && mayBeMade(scenario, node);

/** A bean that only gives another bean's object leaves its closing to that one. */
export const givesOtherBean = (scenario: Scenario, node: BeanNode): boolean =>
  sourcesOf(scenario, node).every((source) => source && !source.steps.length);

/** A component has no options to add one to. */
export const destroyFixes = ({ bean }: BeanNode, methods: readonly (string | false)[]): Fix[] =>
  bean.component ? [] : methods.map((method) => ({ kind: "destroy", bean: bean.places.name!, method }));
