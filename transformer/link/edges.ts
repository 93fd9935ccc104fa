import type { Place } from "../diagnostics.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { type BeanNode, isPrototype, ownerOf } from "./graph.js";
import type { Fate, Scenario } from "./scenario.js";

/** One bean's use of another, sure to exist in a scenario. */
export interface Edge {
  readonly from: BeanNode;
  readonly to: BeanNode;
  readonly kind: "call" | "parameter" | "depends-on" | "configuration";
  /** Through a closure, a provider or a proxy: not needed to create `from`. */
  readonly later: boolean;
  /** A call that gives a prototype its arguments, so that nothing is injected into it. */
  readonly passesArguments?: boolean;
  readonly parameter?: ParameterModel;
  readonly place?: Place;
}

/** A call that passes arguments fills the method's own parameters, and not those of what `autowire` makes. */
export const isSkippedByArguments = ({ parameter }: Edge): boolean => !!parameter && !parameter.autowired;

/** The edges from each bean that stands in the scenario, in registration order. */
export function edgesOf(scenario: Scenario): Map<BeanNode, Edge[]> {
  const { graph } = scenario;
  const edges = new Map<BeanNode, Edge[]>();
  for (const from of graph.nodes) {
    if (!scenario.stands(from)) continue;
    const own: Edge[] = [];
    const add = (
      to: Fate | undefined,
      { kind, later, passesArguments, parameter, place }: Omit<Edge, "from" | "to">,
    ): void => {
      if (typeof to !== "object") return;
      // One literal gives all edges one shape, which keeps every rule's loop fast.
      own.push({ from, to, kind, later: later || !!to.bean.options.proxy, passesArguments, parameter, place });
    };
    for (const name of from.bean.options.dependsOn ?? []) {
      const place = from.bean.places.DependsOn;
      add(scenario.fateAmong(graph.byName.get(name) ?? []), { kind: "depends-on", later: false, place });
    }
    add(ownerOf(from), { kind: "configuration", later: false });
    for (const linked of from.parameters) {
      const choice = scenario.choose(from, linked);
      const parameter = linked.model;
      for (const { holder } of choice.kind === "found" ? choice.picks : []) {
        add(holder, { kind: "parameter", later: !!parameter.provider, parameter, place: parameter.place });
      }
    }
    for (const { member, target, later, hasArguments, place } of from.calls) {
      const to = member === undefined ? "none" : scenario.fateOfCall(target);
      add(to, {
        kind: "call",
        later,
        place,
        passesArguments: hasArguments && typeof to === "object" && isPrototype(to),
      });
    }
    edges.set(from, own);
  }
  return edges;
}
