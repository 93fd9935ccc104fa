import { type BeanNode, isSingleton, namesakesOf } from "./graph.js";
import type { Scenario } from "./scenario.js";

const isLazySingleton = (node: BeanNode): boolean => isSingleton(node) && !!node.bean.options.lazy;

/**
 * The lazy singletons that every call passes arguments to, and whose parameters the container may be unable to fill.
 * As with a prototype, that is a mistake only for whoever asks for one without arguments.
 */
export function lazyBeansForArguments(scenario: Scenario): Set<BeanNode> {
  const { graph } = scenario;
  if (!graph.nodes.some(isLazySingleton)) return new Set();
  const withArguments = new Set<BeanNode>();
  const bare = new Set<BeanNode>();
  for (const node of graph.nodes) {
    if (scenario.presenceOf(node) === "no") continue;
    for (const { target, member, hasRealArguments } of node.calls) {
      if (member === undefined || !target.parameters.length) continue;
      for (const each of [...namesakesOf(graph, target), ...target.replacements])
        (hasRealArguments ? withArguments : bare).add(each);
    }
  }
  const mayBeUnfilled = (node: BeanNode): boolean =>
    node.parameters.some((each) => {
      const choice = scenario.choose(node, each);
      return !each.model.autowired && (choice.kind !== "found" || choice.isBuilt);
    });
  return new Set([...withArguments].filter((node) => isLazySingleton(node) && !bare.has(node) && mayBeUnfilled(node)));
}
