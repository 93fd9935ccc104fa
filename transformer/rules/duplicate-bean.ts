import type { Fix } from "../fixes.js";
import { placeInAnyFile } from "../compiler/syntax.js";
import { rivalsOf } from "../link/defaults.js";
import { type BeanNode, labelOf, placeOfNode } from "../link/graph.js";
import { plain, quote } from "../wording.js";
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

/** Two components are told apart by the files of their classes, and two classes from one function by its calls. */
function describeOne(check: GraphCheck, node: BeanNode): string {
  const { declaration } = node.bean.component ?? {};
  if (declaration) return `${plain(labelOf(node))} (${check.where(placeInAnyFile(declaration))})`;
  const { madeAt } = node.configuration!.model;
  return madeAt ? `${plain(labelOf(node))} of the class that is made at ${check.where(madeAt)}` : check.describe(node);
}

function adviceFor({ types, graph }: GraphCheck, first: BeanNode, later: BeanNode): string[] {
  // A root's beans are the application's own, which keep their names.
  const copied =
    graph.roots.includes(later.configuration!) && !graph.roots.includes(first.configuration!) ? first : later;
  const asCopy = `prefixed("other", ${plain(copied.configuration!.model.name)})`;
  if (first.configuration!.model.madeAt && isOneMethod(first, later))
    return ["List each class with a prefix of its own, through prefixed, which renames its beans."];
  if (isOneMethod(first, later))
    return [
      `Both classes have the beans of ${later.bean.declaredIn}. Register only one, or share the beans by @Import and not by extends.`,
      `To have the beans twice, list ${asCopy}. To wrap one, write a method with @Bean({ decorates: true }).`,
    ];
  if (first.bean.component && later.bean.component)
    return [
      "Rename one class, make one in a bean method with autowire, or give their modules to @Scan, where classes of one name do not clash.",
    ];
  if (later.parameters.some(({ candidates }) => candidates.some(({ node }) => node === first)))
    return ["To wrap the first, give the second another name and @Bean({ decorates: true })."];
  const [fallback, other] = first.bean.options.default ? [first, later] : [later, first];
  const [wanted, offered] = [fallback, other].map(({ bean }) => bean.type?.provided);
  if (fallback.bean.options.default && wanted && offered && !types.isAssignable(offered, wanted))
    return [
      `The default does not give way, because its type is ${types.print(wanted)} and the other's is ${types.print(offered)}.`,
      `Give the other that type${other.source ? ", as a default value in its schema does" : ""}, or rename one.`,
    ];
  const isOwn = (node: BeanNode): boolean => !!placeOfNode(node);
  const separate = `To keep both, list ${asCopy}, which renames its beans${isOwn(first) || isOwn(later) ? ", or hide one with @Exports" : ""}.`;
  if (!isOwn(first) && !isOwn(later)) return [separate];
  const [replaced, replacement] = [first.bean.type, later.bean.type];
  const areAlike = replaced && replacement && types.isAssignable(replacement.provided, replaced.provided);
  return [
    "Rename one, give one @Bean({ override: true }), or give them different @Profile conditions.",
    ...(first.configuration === later.configuration ? [] : [separate]),
    ...(areAlike && isOwn(first) && first.configuration !== later.configuration && !first.bean.component
      ? ["If the first is only a fallback, give it @Bean({ default: true })."]
      : []),
  ];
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
      `Two beans are named ${quote(first.hiddenBy ? first.bean.name : name)}: ${describeOne(check, first)} and ${describeOne(check, later)}.`,
      ...adviceFor(check, first, later),
    ];
    check.report(later, {
      rule: "duplicate-bean",
      place: placeOfNode(later) ?? placeOfNode(first),
      lines,
      subject: later.source && name,
      fixes: later.source ? undefined : fixesFor(check, first, later),
    });
  }

  for (const [name, nodes] of check.graph.shared) {
    const firstByCondition = new Map<string, BeanNode>();
    const givesWay = (node: BeanNode): boolean => rivalsOf(node).some((rival) => nodes.includes(rival));
    for (const node of nodes.filter((each) => competes(each) && !givesWay(each))) {
      const first = firstByCondition.get(conditionOf(node));
      if (!first) firstByCondition.set(conditionOf(node), node);
      // A subclass's beans are registered before its base's, but were written after them.
      else if (first.configuration === node.configuration && first.bean.declaredIn !== node.bean.declaredIn)
        complain(name, node, first);
      else complain(name, first, node);
    }
  }
};
