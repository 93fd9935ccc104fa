// What a bean can see of the others. `@Exports` and `prefixed` both make a group that is searched from the inside out.
import { NONE } from "../collections.js";
import { withPrefix } from "../read/classes/class-lists.js";
import type { BeanGraph, BeanNode, ConfigurationNode, Copy } from "./graph.js";
import { qualify } from "./names.js";

/** A copy and those around it, the innermost first. */
export const copiesAround = (copy: Copy | undefined): Copy[] => (copy ? [copy, ...copiesAround(copy.parent)] : []);

export const isInside = (configuration: ConfigurationNode | undefined, copy: Copy): boolean =>
  !!configuration?.copy && copiesAround(configuration.copy).includes(copy);

/** The configuration that a bean's parameters look from, if it sees anything else than the container as a whole does. */
export function viewpointOf(owner: BeanNode | undefined): ConfigurationNode | undefined {
  const configuration = owner?.configuration;
  return (configuration?.copy ?? configuration?.model.exports) ? configuration : undefined;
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
  copyCarriedBy({ configuration, bean: { name, private: isPrivate } }: BeanNode): Copy | undefined {
    const carries = ({ prefix }: Copy): boolean =>
      name.startsWith(prefix) && /^\P{Ll}/u.test(name.slice(prefix.length));
    return configuration?.copy ?? (isPrivate ? undefined : this.copies.find(carries));
  }

  /** `isAskedByName` says that `Named` spells the bean's name out, which may then carry any prefix. */
  sees(viewpoint: ConfigurationNode | undefined, node: BeanNode, isAskedByName = false): boolean {
    if (node.hiddenBy) return node.hiddenBy === viewpoint;
    const own = viewpoint?.copy;
    const carried = own && !isAskedByName ? this.copyCarriedBy(node) : undefined;
    return !carried || copiesAround(own).includes(carried) || copiesAround(carried).includes(own!);
  }
}
