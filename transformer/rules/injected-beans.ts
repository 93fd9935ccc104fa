import { reachable } from "../collections.js";
import type { Edge } from "../link/edges.js";
import { type BeanNode, isPrototype, type LinkedParameter } from "../link/graph.js";
import { lazyBeansForArguments } from "../link/made-for-arguments.js";
import type { Scenario } from "../link/scenario.js";

type Edges = ReadonlyMap<BeanNode, readonly Edge[]>;

/**
 * The beans whose own parameters the container will have to fill. That is all of them, except those that are made
 * for arguments and that nothing uses without them: a prototype that a call passes some to, or that has a parameter
 * which no bean plainly fits, and a lazy singleton that every call passes some to.
 */
export function injectedBeans(scenario: Scenario, edges: Edges): Set<BeanNode> {
  const lazy = lazyBeansForArguments(scenario);
  if (!lazy.size && !scenario.graph.nodes.some(isPrototype)) return new Set(edges.keys());
  const getsArguments = new Set<BeanNode>();
  const usedBare: BeanNode[] = [];
  for (const own of edges.values()) {
    for (const { to, kind, parameter, passesArguments } of own) {
      if (passesArguments) getsArguments.add(to);
      else if (parameter ? parameter.autowired : !(kind === "call" && lazy.has(to))) usedBare.push(to);
    }
  }
  function isUnfilled(node: BeanNode, parameter: LinkedParameter): boolean {
    if (parameter.model.autowired) return false;
    const choice = scenario.choose(node, parameter);
    return choice.kind === "found" ? !!choice.isLastResort : choice.kind !== "unknown";
  }
  const isMadeForArguments = (node: BeanNode): boolean =>
    lazy.has(node) ||
    (isPrototype(node) && (getsArguments.has(node) || node.parameters.some((each) => isUnfilled(node, each))));
  const roots = [...edges.keys()].filter((node) => !isMadeForArguments(node));
  return reachable([...roots, ...usedBare], (node) =>
    (edges.get(node) ?? []).flatMap(({ to, parameter }) => (parameter ? to : [])),
  );
}

export interface InjectedParameter {
  readonly node: BeanNode;
  readonly parameter: LinkedParameter;
}

export function injectedParameters(standing: Iterable<BeanNode>, injected: ReadonlySet<BeanNode>): InjectedParameter[] {
  const parameters: InjectedParameter[] = [];
  for (const node of standing) {
    for (const parameter of node.parameters)
      if (parameter.model.autowired || injected.has(node)) parameters.push({ node, parameter });
  }
  return parameters;
}
