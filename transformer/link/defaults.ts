// `@Bean({ default: true })`: which beans each default gives way to.
import { postOrder } from "../../runtime/post-order.js";
import type { BeanNode, Candidate, ConfigurationNode } from "./graph.js";
import { isInside, type Visibility } from "./visibility.js";

export const rivalsOf = ({ rivals }: BeanNode): BeanNode[] =>
  rivals ? [...new Set([...rivals.candidates, ...rivals.otherwise].map(({ node }) => node))] : [];

/** Whether a bean's own parameters or calls may get the other. */
function takes({ parameters, calls }: BeanNode, other: BeanNode): boolean {
  const isOther = ({ node }: Candidate): boolean => node === other;
  return (
    calls.some(({ member, target }) => member !== undefined && target === other) ||
    parameters.some(({ candidates, otherwise }) => candidates.some(isOther) || otherwise.some(isOther))
  );
}

function keepRivals(node: BeanNode, test: (rival: BeanNode) => boolean): void {
  const keep = (list: readonly Candidate[]): Candidate[] => list.filter((each) => test(each.node));
  const { candidates, otherwise } = node.rivals!;
  node.rivals = { ...node.rivals!, candidates: keep(candidates), otherwise: keep(otherwise) };
}

/**
 * Drops the rivals that cannot replace their default, once all parameters are linked. Gives the defaults that have any
 * left, each after those that it gives way to. It takes time in proportion to the rivals and their candidates.
 */
export function settleDefaults(
  nodes: readonly BeanNode[],
  configurations: readonly ConfigurationNode[],
  visibility: Visibility,
): BeanNode[] {
  const defaults = nodes.filter(({ rivals }) => rivals);
  for (const node of defaults) {
    const { model } = node.configuration!;
    // `replicaSettings` is meant for the copy, and must not replace the `settings` of the same class without a prefix.
    const isForOtherUse = (rival: BeanNode): boolean => {
      const copy = visibility.copyCarriedBy(rival);
      if (!copy || isInside(node.configuration, copy)) return false;
      return configurations.some((each) => each.model === model && each.copy === copy);
    };
    keepRivals(
      node,
      (rival) =>
        rival.declared !== node.declared &&
        (rival.source ?? rival) !== node &&
        !node.replacements.includes(rival) &&
        !takes(rival.source ?? rival, node) &&
        !isForOtherUse(rival),
    );
  }
  // Of two defaults that could each give way to the other, the later stays, as the later of two overrides does.
  const before = new Map(defaults.map((node) => [node, rivalsOf(node)]));
  for (const node of defaults)
    keepRivals(node, (rival) => rival.rank > node.rank || !before.get(rival)?.includes(node));
  for (const node of defaults) if (!rivalsOf(node).length) node.rivals = undefined;
  return [...postOrder(defaults, rivalsOf)].filter(({ rivals }) => rivals);
}
