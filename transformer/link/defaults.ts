// `@Bean({ default: true })`: which beans each default gives way to.
import { postOrder } from "../../runtime/post-order.js";
import type { BeanNode, Candidate } from "./graph.js";

type Test = (node: BeanNode) => boolean;

export const rivalsOf = ({ rivals }: BeanNode): BeanNode[] =>
  rivals ? [...new Set([...rivals.candidates, ...rivals.otherwise].map(({ node }) => node))] : [];

/** Whether a bean's own parameters or calls may get the other. */
function takes({ parameters, calls }: BeanNode, other: BeanNode, isUnconditional: Test): boolean {
  const isOther = ({ node }: Candidate): boolean => node === other;
  const isSure = ({ node }: Candidate): boolean => !node.bean.options.default && isUnconditional(node);
  return (
    calls.some(({ member, target }) => member !== undefined && target === other) ||
    parameters.some(
      // A parameter that is named like another bean means that one.
      ({ candidates, otherwise }) => otherwise.some(isOther) || (candidates.some(isOther) && !otherwise.some(isSure)),
    )
  );
}

/** Two defaults of one class or of two copies are both meant to be there, as is a configuration's bean that its default takes. */
function isMeantBeside(node: BeanNode, rival: BeanNode, isUnconditional: Test): boolean {
  const isSameAuthor = rival.configuration?.model === node.configuration!.model;
  if (isSameAuthor && takes(node, rival, isUnconditional)) return true;
  const isSameClass = isSameAuthor && rival.bean.declaredIn === node.bean.declaredIn;
  return !!rival.bean.options.default && (isSameClass || rival.configuration!.copy !== node.configuration!.copy);
}

function keepRivals(node: BeanNode, test: Test): void {
  const keep = (list: readonly Candidate[]): Candidate[] => list.filter((each) => test(each.node));
  const { candidates, otherwise } = node.rivals!;
  node.rivals = { ...node.rivals!, candidates: keep(candidates), otherwise: keep(otherwise) };
}

/**
 * Drops the rivals that cannot replace their default, once all parameters are linked. Gives the defaults that have any
 * left, each after those that it gives way to. It takes time in proportion to the rivals and their candidates.
 */
export function settleDefaults(nodes: readonly BeanNode[], isUnconditional: Test): BeanNode[] {
  const defaults = nodes.filter(({ rivals }) => rivals);
  for (const node of defaults) {
    keepRivals(
      node,
      (rival) =>
        rival.declared !== node.declared &&
        (rival.source ?? rival) !== node &&
        !node.replacements.includes(rival) &&
        !takes(rival.source ?? rival, node, isUnconditional) &&
        !isMeantBeside(node, rival, isUnconditional),
    );
  }
  // Of two defaults that could each give way to the other, the later stays, as the later of two overrides does.
  const before = new Map(defaults.map((node) => [node, rivalsOf(node)]));
  for (const node of defaults)
    keepRivals(node, (rival) => rival.rank > node.rank || !before.get(rival)?.includes(node));
  for (const node of defaults) if (!rivalsOf(node).length) node.rivals = undefined;
  return [...postOrder(defaults, rivalsOf)].filter(({ rivals }) => rivals);
}
