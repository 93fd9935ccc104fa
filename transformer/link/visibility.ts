// What a bean can see of the others. `@Exports` and `prefixed` both make a group that is searched from the inside out.
import { memoize, NONE } from "../collections.js";
import { withPrefix } from "../read/classes/class-lists.js";
import type { BeanGraph, BeanNode, ConfigurationNode, Copy } from "./graph.js";
import { qualify } from "./names.js";

/** A copy and those around it, the innermost first. */
export const copiesAround = (copy: Copy | undefined): Copy[] => (copy ? [copy, ...copiesAround(copy.parent)] : []);

const liesIn = (inner: Copy | undefined, outer: Copy): boolean =>
  !!inner && (inner === outer || liesIn(inner.parent, outer));

export const isInside = (configuration: ConfigurationNode | undefined, copy: Copy): boolean =>
  liesIn(configuration?.copy, copy);

/** The configuration that a bean's parameters look from, if it sees anything else than the container as a whole does. */
export function viewpointOf(owner: BeanNode | undefined): ConfigurationNode | undefined {
  const configuration = owner?.configuration;
  return (configuration?.copy ?? configuration?.model.exports ?? configuration?.twins.length)
    ? configuration
    : undefined;
}

/** The names in the container that a name may mean when it is written at a viewpoint, the nearest first. */
export function namesMeantBy(viewpoint: ConfigurationNode | undefined, name: string): string[] {
  if (!viewpoint) return [name];
  const names = [...copiesAround(viewpoint.copy).map(({ prefix }) => withPrefix(prefix, name)), name];
  return viewpoint.model.exports ? [qualify(viewpoint, names[0]), ...names] : names;
}

/** The beans of the nearest name that a bean means, as in its `@DependsOn`, and that name. */
export function beansNamed(
  { byName }: Pick<BeanGraph, "byName">,
  owner: BeanNode | undefined,
  written: string,
): { name: string; nodes: readonly BeanNode[] } {
  const viewpoint = viewpointOf(owner);
  for (const name of namesMeantBy(viewpoint, written)) {
    const nodes = byName.get(name);
    if (nodes && (!nodes[0].hiddenBy || nodes[0].hiddenBy === viewpoint)) return { name, nodes };
  }
  return { name: written, nodes: NONE };
}

export class Visibility {
  /** The longest prefix first. */
  private readonly copies: readonly Copy[];

  constructor(configurations: readonly ConfigurationNode[]) {
    const copies = new Set(configurations.flatMap(({ copy }) => copy ?? []));
    this.copies = [...copies].sort((a, b) => b.prefix.length - a.prefix.length);
  }

  /** The copy that a bean belongs to, or whose prefix its name starts with, as `replicaSettings` does. */
  private readonly copyCarriedBy = memoize(({ configuration, bean }: BeanNode): Copy | undefined => {
    const carries = ({ prefix }: Copy): boolean =>
      bean.name.startsWith(prefix) && /^\P{Ll}/u.test(bean.name.slice(prefix.length));
    return configuration?.copy ?? (bean.private ? undefined : this.copies.find(carries));
  });

  /** `isAskedByName` says that the parameter spells the bean's name out, which may then carry any prefix. */
  sees(viewpoint: ConfigurationNode | undefined, node: BeanNode, isAskedByName = false): boolean {
    if (node.hiddenBy) return node.hiddenBy === viewpoint;
    const carried = viewpoint && !isAskedByName ? this.copyCarriedBy(node) : undefined;
    if (!carried) return true;
    const { copy: own, twins } = viewpoint!;
    if (liesIn(own, carried)) return true;
    // A use without a prefix, or one in a copy around it, is another database than the copy, as two copies are.
    return (!own || liesIn(carried, own)) && !twins.includes(carried);
  }
}
