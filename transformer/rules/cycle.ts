import { memoize } from "../collections.js";
import { comparePlaces } from "../diagnostics.js";
import { componentsOf } from "../link/components.js";
import { type Edge, isSkippedByArguments } from "../link/edges.js";
import { type BeanNode, isPrototype } from "../link/graph.js";
import { describePath } from "../wording.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

/** A prototype is two vertices: a call with arguments runs its body, and skips its parameters. */
interface Vertex {
  readonly node: BeanNode;
  readonly isBody?: boolean;
}
interface Step {
  readonly from: Vertex;
  readonly to: Vertex;
  readonly edge?: Edge;
}

/** The shortest way round from a step back to where it began. */
function closeLoop(first: Step, stepsOf: (vertex: Vertex) => readonly Step[]): Step[] {
  const cameBy = new Map([[first.to, first]]);
  for (const vertex of cameBy.keys()) {
    if (vertex === first.from) break;
    for (const step of stepsOf(vertex)) if (!cameBy.has(step.to)) cameBy.set(step.to, step);
  }
  const loop = [cameBy.get(first.from)!];
  while (loop.at(-1) !== first) loop.push(cameBy.get(loop.at(-1)!.from)!);
  return loop.reverse();
}

/** Takes away the beans that nothing needs at once, again and again. Only a cycle keeps any from going. */
function mayHaveCycle({ graph, edges }: GraphCheck): boolean {
  const needers = new Uint32Array(graph.nodes.length);
  for (const own of edges.values()) for (const { to, later } of own) if (!later) needers[to.rank]++;
  const free = graph.nodes.filter(({ rank }) => !needers[rank]);
  for (const node of free) {
    for (const { to, later } of edges.get(node) ?? []) if (!later && !--needers[to.rank]) free.push(to);
  }
  return free.length < graph.nodes.length;
}

/**
 * Reports one cycle for each group of beans that need each other:
 * 1. A topological sort tells cheaply whether there can be a cycle at all.
 * 2. If so, the graph is split into its strongly connected components.
 * 3. In each component, a breadth-first search finds the shortest cycle through the edge that is written first.
 *
 * Each step takes time in proportion to the beans and their edges.
 */
export const cycle: GraphRule = (check) => {
  if (!mayHaveCycle(check)) return;
  const whole = memoize((node: BeanNode): Vertex => ({ node }));
  const body = memoize((node: BeanNode): Vertex => ({ node, isBody: true }));
  const stepsOf = memoize((from: Vertex): Step[] => {
    const { node, isBody } = from;
    const steps = (check.edges.get(node) ?? [])
      .filter((edge) => !edge.later && (!isPrototype(node) || isSkippedByArguments(edge) !== !!isBody))
      .map((edge): Step => ({ from, to: (edge.passesArguments ? body : whole)(edge.to), edge }));
    return isPrototype(node) && !isBody ? [...steps, { from, to: body(node) }] : steps;
  });

  const components = componentsOf([...check.edges.keys()].map(whole), (vertex) => stepsOf(vertex).map(({ to }) => to));
  for (const component of new Set(components.values())) {
    const inside = (vertex: Vertex): Step[] => stepsOf(vertex).filter(({ to }) => components.get(to) === component);
    const steps = component.flatMap(inside).filter(({ edge }) => edge);
    if (!steps.length) continue;
    // The first edge in the source, so that every container reports the same one.
    const first = steps.reduce((best, step) => {
      const [a, b] = [step.edge!.place, best.edge!.place];
      return a && (!b || comparePlaces(a, b) < 0) ? step : best;
    });
    const edges = closeLoop(first, inside).flatMap(({ edge }) => edge ?? []);
    const path = describePath([first.from.node, ...edges.map(({ to }) => to)].map(({ bean }) => bean.name));
    const lines = [
      edges.length === 1
        ? `A bean needs itself to be created: ${path}.`
        : `These beans need each other to be created: ${path}.`,
      edges.some(({ kind }) => kind === "configuration") &&
        "A configuration is built before its beans. Make the bean's method static, or move it to another configuration.",
      edges.every(({ kind }) => kind === "depends-on")
        ? "Remove one @DependsOn."
        : "Make one step happen later: take a Provider<T> parameter, or make the call inside a closure.",
    ];
    check.report(first.from.node, { rule: "cycle", place: first.edge!.place, lines });
  }
};
