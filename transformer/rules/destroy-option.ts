// What the two warnings about closing share.
import type { Fix } from "../fixes.js";
import { type BeanNode, isPrototype, placeOfNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";

/** Whether the container may create the bean and is left to guess how to close it. A library answers for its own. */
export function lacksDestroyOption(scenario: Scenario, node: BeanNode): boolean {
  const { kind, options, flawed } = node.bean;
  if (kind !== "bean" || flawed || options.destroy !== undefined || isPrototype(node) || !placeOfNode(node))
    return false;
  return scenario.presenceOf(node) !== "no" && !node.heirs.some((heir) => scenario.presenceOf(heir) === "yes");
}

/** A component has no options to add one to. */
export const destroyFixes = ({ bean }: BeanNode, methods: readonly (string | false)[]): Fix[] =>
  bean.component ? [] : methods.map((method) => ({ kind: "destroy", bean: bean.places.name!, method }));
