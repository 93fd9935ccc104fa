// Which beans something takes. The warnings about a bean that nothing takes all go by this.
import { NONE } from "../collections.js";
import { declarationsUsedBy } from "./demand.js";
import { type BeanNode, type Candidate, type LinkedParameter, withProperties } from "./graph.js";
import type { Scenario } from "./scenario.js";

export interface Taken {
  /** By a parameter, a call, `@DependsOn` or a lookup by type. One that surely loses to another is not among them. */
  readonly byWiring: ReadonlySet<BeanNode>;
  /** By a lookup of its name or its method, or by the option `only`. */
  readonly byName: ReadonlySet<BeanNode>;
}

/** A bean counts as taken together with what it replaces and what replaces it. */
const withFamily = (nodes: Iterable<BeanNode>): Set<BeanNode> =>
  new Set([...nodes].flatMap((node) => [node, ...node.replacements, ...node.replaces]));

export function takenBeans(scenario: Scenario): Taken {
  const { graph } = scenario;
  const lists = new Set<readonly Candidate[]>();
  function note(owner: BeanNode | undefined, parameter: LinkedParameter): void {
    // Collecting takes time for each bean. And under other profiles, an inactive bean's choice may be another.
    const isOpen = parameter.model.all || (owner && scenario.resolutions.conditionOf(owner) === "no");
    const choice = isOpen ? undefined : scenario.choose(owner, parameter);
    if (choice?.kind === "found") lists.add(choice.picks);
    else lists.add(parameter.candidates).add(parameter.otherwise);
  }
  for (const node of graph.nodes) for (const parameter of node.parameters) note(node, parameter);
  for (const { parameter } of [...graph.lookups, ...(graph.only ?? NONE)])
    for (const each of parameter ? withProperties(parameter) : NONE) note(undefined, each);

  const direct = [
    ...[...lists].flatMap((list) => list.map(({ node }) => node)),
    ...graph.nodes.flatMap((node) =>
      declarationsUsedBy(graph, node).filter(({ bean }) => bean.kind !== "configuration"),
    ),
  ];
  // Whoever takes a default takes the bean that it gives way to.
  const inPlaceOfDefaults = direct.flatMap((node) => (node.rivals ? scenario.resolutions.holdersOf(node) : NONE));

  const names = [
    ...graph.lookups.flatMap(({ model }) => (model.kind === "name" ? model.name.replace(/^&/, "") : [])),
    ...(graph.only ?? NONE).flatMap(({ name }) => name ?? []),
  ];
  const methods = new Set(graph.lookups.map(({ model }) => model.kind === "configuration" && model.method));
  const byName = [
    ...names.flatMap((name) => graph.byName.get(name) ?? NONE),
    ...graph.nodes.filter(({ bean }) => methods.has(bean.method)),
  ];
  return { byWiring: withFamily([...direct, ...inPlaceOfDefaults]), byName: withFamily(byName) };
}
