import { type BeanNode, isCustomScoped, isSingleton } from "./graph.js";
import { ownCodeOf } from "./own-code.js";
import type { Scenario } from "./scenario.js";
import { sourceOf } from "./sources.js";

/** A scoped bean whose proxy a lazy singleton is seen to read while it is made. */
export function proxyReadBy(scenario: Scenario, node: BeanNode): BeanNode | undefined {
  if (!node.bean.options.lazy || !isSingleton(node)) return undefined;
  return (ownCodeOf(node)?.reads ?? [])
    .flatMap((origin) => sourceOf(scenario, node, origin) ?? [])
    .flatMap(({ beans, steps }) => (steps.length ? [] : beans))
    .map((each) => scenario.resolutionOf(each))
    .find(
      (resolution): resolution is BeanNode =>
        typeof resolution === "object" && isCustomScoped(resolution) && !!resolution.bean.options.proxy,
    );
}
