import type { Fix } from "../fixes.js";
import { type BeanNode, placeOfNode } from "../link/graph.js";
import { quote } from "../wording.js";
import { conditionKeys } from "./conditions.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

const isOneMethod = (a: BeanNode, b: BeanNode): boolean =>
  a.configuration !== b.configuration && a.bean.places === b.bean.places && a.bean.method === b.bean.method;

/** `override` is a sure fix where the later bean can stand in for the first. */
function fixesFor({ types }: GraphCheck, first: BeanNode, later: BeanNode): Fix[] | undefined {
  const [replaced, heir] = [first.bean.type, later.bean.type];
  const bean = placeOfNode(later);
  const canReplace = replaced && heir && types.isAssignable(heir.returned, replaced.returned);
  return bean && canReplace && !later.bean.component && !isOneMethod(first, later)
    ? [{ kind: "override", bean }]
    : undefined;
}

export const duplicateBean: GraphRule = (check) => {
  const { scenario } = check;
  const conditionOf = conditionKeys(scenario);
  const competes = (node: BeanNode): boolean =>
    !node.bean.options.override &&
    !node.bean.flawed &&
    !node.configuration!.nodes[0].bean.flawed &&
    scenario.presenceOf(node) !== "no";
  // Registering one base class twice is one mistake, however many beans it has.
  const doubled = new Set<unknown>();

  function complain(name: string, first: BeanNode, later: BeanNode): void {
    const isInherited = isOneMethod(first, later);
    if (isInherited && doubled.has(later.configuration)) return;
    if (isInherited) doubled.add(later.configuration);
    const lines = [
      `Two beans are named ${quote(name)}: ${check.describe(first)} and ${check.describe(later)}.`,
      isInherited
        ? `Both classes have the beans of ${later.bean.declaredIn}. Register only one, or share the beans by @Import and not by extends.`
        : "Rename one, give one @Bean({ override: true }), or give them different @Profile conditions.",
    ];
    check.report(later, {
      rule: "duplicate-bean",
      place: placeOfNode(later) ?? placeOfNode(first),
      lines,
      fixes: fixesFor(check, first, later),
    });
  }

  for (const [name, nodes] of check.graph.shared) {
    const firstByCondition = new Map<string, BeanNode>();
    for (const node of nodes.filter(competes)) {
      const first = firstByCondition.get(conditionOf(node));
      if (!first) firstByCondition.set(conditionOf(node), node);
      // A subclass's beans are registered before its base's, but were written after them.
      else if (first.configuration === node.configuration && first.bean.declaredIn !== node.bean.declaredIn)
        complain(name, node, first);
      else complain(name, first, node);
    }
  }
};
