// Which uses of configuration classes a container has: one of each class, and one more in each copy that covers it.
import { postOrder } from "../../runtime/post-order.js";
import { append, getOrMake, NONE, reachable } from "../collections.js";
import { withPrefix } from "../read/classes/class-lists.js";
import type { ConfigurationModel, ContainerModel } from "../read/model.js";
import type { BeanGraph, ConfigurationNode, Copy } from "./graph.js";

type Listed = readonly ConfigurationModel[];

/** The uses without a prefix, or those of one copy. */
interface Group {
  readonly copy: Copy | undefined;
  readonly parent: Group | undefined;
  /** The calls of `prefixed` that have made it. */
  readonly madeBy: Listed;
  readonly members: Set<ConfigurationModel>;
  readonly children: Map<string, Group>;
  readonly nodes: Map<ConfigurationModel, ConfigurationNode>;
}

const groupsAround = (group: Group | undefined): Group[] => (group ? [group, ...groupsAround(group.parent)] : []);

export type Uses = Pick<BeanGraph, "configurations" | "roots" | "incomplete" | "endlessCopy">;

/**
 * First finds the members of each group, from the outside in: a copy covers an import unless a group around it has that
 * class already. Then walks the imports depth first, which gives the labels and the registration order.
 * Both steps take time in proportion to the uses and their imports.
 */
export function registerConfigurations(container: ContainerModel, followImports: boolean): Uses {
  let incomplete = container.roots.incomplete;
  let endlessCopy: ConfigurationModel | undefined;
  const imports = new Map<ConfigurationModel, Listed>();
  const importsOf = (model: ConfigurationModel): Listed =>
    getOrMake(imports, model, () => {
      const list = followImports ? model.imports(container.place) : undefined;
      incomplete ||= !!list?.incomplete;
      return list?.configurations ?? [];
    });

  function makeGroup(listed: Listed, madeBy: Listed, copy?: Copy, parent?: Group): Group {
    const around = groupsAround(parent);
    const isCovered = (model: ConfigurationModel): boolean =>
      !model.copy && !around.some(({ members }) => members.has(model));
    const members = reachable(
      listed.filter((model) => !model.copy),
      (model) => importsOf(model).filter(isCovered),
    );
    const group: Group = { copy, parent, madeBy, members, children: new Map(), nodes: new Map() };
    const byPrefix = new Map<string, ConfigurationModel[]>();
    for (const model of [...listed, ...[...members].flatMap(importsOf)]) {
      if (!model.copy) continue;
      if ([group, ...around].some((each) => each.madeBy.includes(model))) endlessCopy ??= model;
      else append(byPrefix, model.copy.prefix, model);
    }
    for (const [prefix, calls] of byPrefix) {
      const originals = calls.map((model) => model.copy!.original);
      const inner = { prefix: withPrefix(copy?.prefix, prefix), parent: copy };
      group.children.set(prefix, makeGroup(originals, calls, inner, group));
    }
    return group;
  }

  const labels = new Set<string>();
  const groupOf = new Map<ConfigurationNode, Group>();
  function useOf(listed: ConfigurationModel, from: Group): ConfigurationNode | undefined {
    const model = listed.copy?.original ?? listed;
    const groups = listed.copy ? [from.children.get(listed.copy.prefix)] : groupsAround(from);
    const group = groups.find((each) => each?.members.has(model));
    if (!group) return undefined;
    return getOrMake(group.nodes, model, (): ConfigurationNode => {
      const { copy } = group;
      let label = copy ? `${copy.prefix}:${model.name}` : model.name;
      while (labels.has(label)) label += "~";
      labels.add(label);
      const node = { model, label, copy, twins: NONE, imports: [], nodes: [], components: [], byMethod: new Map() };
      groupOf.set(node, group);
      return node;
    });
  }
  function* visit(listed: Listed, from: Group, list: ConfigurationNode[]): Generator<ConfigurationNode> {
    for (const model of listed) {
      const node = useOf(model, from);
      if (node && list.push(node)) yield node;
    }
  }

  const listed = container.roots.configurations;
  const roots: ConfigurationNode[] = [];
  const configurations = [
    ...postOrder(visit(listed, makeGroup(listed, []), roots), (node) =>
      visit(importsOf(node.model), groupOf.get(node)!, node.imports),
    ),
  ];
  const copiesByClass = new Map<ConfigurationModel, Copy[]>();
  for (const { model, copy } of configurations) if (copy) append(copiesByClass, model, copy);
  for (const node of configurations) node.twins = copiesByClass.get(node.model) ?? NONE;
  return { configurations, roots, incomplete: incomplete || !!endlessCopy, endlessCopy };
}
