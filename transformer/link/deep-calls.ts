import { postOrder } from "../../runtime/post-order.js";
import { type BeanGraph, type BeanNode, isEagerSingleton } from "./graph.js";
import type { Scenario } from "./scenario.js";

/** Far above any graph that a person writes, and well within the stack. */
const DEEPEST_NESTING = 250;

/** Takes a step along every call at once, until no chain goes on. */
function mayNestDeeply({ nodes }: BeanGraph): boolean {
  const reachedAt = new Uint16Array(nodes.length);
  let level = nodes;
  for (let depth = 1; level.length && depth <= DEEPEST_NESTING; depth++) {
    const next: BeanNode[] = [];
    for (const { calls } of level) {
      for (const { target, later } of calls) {
        if (later || reachedAt[target.rank] === depth) continue;
        reachedAt[target.rank] = depth;
        next.push(target);
      }
    }
    level = next;
  }
  return level.length > 0;
}

/**
 * Calls nest on the stack, so a very long chain of them would overflow it.
 * Gives, for the beans at the top of such a chain, the called beans that `start()` should create ahead of them.
 * Only eager singletons qualify: `start()` creates those anyway.
 */
export function deepCallsOf(scenario: Scenario): Map<BeanNode, BeanNode[]> {
  if (!mayNestDeeply(scenario.graph)) return new Map();
  const calleesOf = ({ calls }: BeanNode): BeanNode[] =>
    calls.flatMap(({ target, later, hasArguments }) =>
      later || hasArguments || !scenario.stands(target) ? [] : target,
    );
  const heights = new Map<BeanNode, number>();
  const deepCalls = new Map<BeanNode, BeanNode[]>();
  for (const node of postOrder(scenario.graph.nodes, calleesOf)) {
    const callees = [...new Set(calleesOf(node))];
    heights.set(node, 1 + callees.reduce((tallest, callee) => Math.max(tallest, heights.get(callee) ?? 0), 0));
    const deep = callees.filter(
      (callee) => heights.get(callee)! >= DEEPEST_NESTING && isEagerSingleton(callee) && !callee.bean.nature.async,
    );
    if (deep.length) deepCalls.set(node, deep);
  }
  return deepCalls;
}
