// A bean of the type `T | undefined` joins `T[]`, unless the collection's own bean could then not be created.
import { getOrMake, reachable } from "../collections.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { basesOf, type BeanNode, type Candidate, isEagerSingleton, isPrototype, isSingleton } from "./graph.js";

/** A list of candidates is one vertex, so that many parameters of one type add few edges. */
type Vertex = BeanNode | readonly Candidate[];

function neededNow(vertex: Vertex): Vertex[] {
  if (!("bean" in vertex)) return vertex.map(({ node }) => node);
  return [
    ...vertex.parameters.flatMap(({ model, candidates, otherwise }) => (model.provider ? [] : [candidates, otherwise])),
    ...vertex.calls.flatMap(({ target, later }) => (later ? [] : target)),
    ...basesOf(vertex),
  ];
}

/** A lazy bean or a prototype that has parameters may be there only to be called with arguments. */
function isAtHand(node: BeanNode, owner: BeanNode): boolean {
  if (isEagerSingleton(node)) return true;
  const { nature, options, parameters, calls } = node.bean;
  if (nature.async && !owner.bean.nature.async) return false;
  if (isPrototype(node)) return !parameters.length && !calls.length;
  return isSingleton(node) ? !parameters.length : options.scope === owner.bean.options.scope;
}

/** Moves those that cannot join from `candidates` to `unjoined`. It walks the graph once for each such bean. */
export function dropUnjoinable(nodes: readonly BeanNode[]): void {
  const reached = new Map<BeanNode, Set<Vertex>>();
  const needs = (node: BeanNode, owner: BeanNode): boolean =>
    getOrMake(reached, node, () => reachable<Vertex>([node], neededNow)).has(owner);
  // Such a bean picks one of the elements, which would then be there twice.
  const takesAll = ({ bean }: BeanNode, { wanted }: ParameterModel): boolean =>
    bean.parameters.some((each) => each.all && each.wanted === wanted);
  for (const owner of nodes) {
    for (const parameter of owner.parameters) {
      const { model, candidates } = parameter;
      if (!model.all || model.provider) continue;
      const cannotJoin = ({ node, mayBeEmpty }: Candidate): boolean =>
        !!mayBeEmpty && node !== owner && (!isAtHand(node, owner) || needs(node, owner) || takesAll(node, model));
      if (!candidates.some(cannotJoin)) continue;
      parameter.unjoined = candidates
        .filter(cannotJoin)
        .map(({ node }) => node)
        .filter((node) => !needs(node, owner) && !takesAll(node, model));
      parameter.candidates = candidates.filter((each) => !cannotJoin(each));
    }
  }
}
