import { NONE } from "../collections.js";
import type { Place } from "../diagnostics.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { type BeanNode, isPrototype, ownerOf } from "./graph.js";
import type { Resolution, Scenario } from "./scenario.js";
import { beansNamed } from "./visibility.js";

/** One bean's use of another, sure to exist in a scenario. */
export interface Edge {
  /** The bean that needs the other. */
  readonly from: BeanNode;
  /** The bean that is needed. */
  readonly to: BeanNode;
  /** How it is needed. `configuration` leads to the instance that runs the method, and `spread` to the whole value. */
  readonly kind: "call" | "parameter" | "depends-on" | "configuration" | "spread";
  /** Through a closure, a provider or a proxy: not needed to create `from`. */
  readonly later: boolean;
  /** A call that gives a prototype its arguments, so that nothing is injected into it. */
  readonly passesArguments?: boolean;
  /** A call of a synchronous method whose place a default's rival or a decorator has taken, so that it needs a settled value. */
  readonly needsValue?: boolean;
  /** For the kind `parameter`, the one that `to` fills. */
  readonly parameter?: ParameterModel;
  /** Where the use is written. A library's has no place. */
  readonly place?: Place;
}

/** A call that passes arguments fills the method's own parameters, and not those of what `autowire` makes. */
export const isSkippedByArguments = ({ parameter }: Edge): boolean => !!parameter && !parameter.autowired;

type Use = Omit<Edge, "from" | "to">;

const AS_OWNER: Use = { kind: "configuration", later: false };
const AS_SOURCE: Use = { kind: "spread", later: false };

/** The edges from each bean that stands in the scenario, in registration order. */
export function edgesOf(scenario: Scenario): Map<BeanNode, Edge[]> {
  const { graph } = scenario;
  const edges = new Map<BeanNode, Edge[]>();
  const all: Edge[] = [];
  function add(
    from: BeanNode,
    to: Resolution | undefined,
    { kind, later, passesArguments, needsValue, parameter, place }: Use,
  ): void {
    if (typeof to !== "object") return;
    // One literal gives all edges one shape, which keeps every rule's loop fast.
    all.push({
      from,
      to,
      kind,
      later: later || !!to.bean.options.proxy,
      passesArguments,
      needsValue,
      parameter,
      place,
    });
  }
  for (const from of graph.nodes) {
    if (!scenario.stands(from)) continue;
    const start = all.length;
    for (const name of from.bean.options.dependsOn ?? NONE) {
      const place = from.bean.places.DependsOn;
      add(from, scenario.resolutionAmong(beansNamed(graph, from, name).nodes), {
        kind: "depends-on",
        later: false,
        place,
      });
    }
    add(from, ownerOf(from), AS_OWNER);
    add(from, from.source && scenario.resolutionOf(from.source), AS_SOURCE);
    for (const linked of from.parameters) {
      const choice = scenario.choose(from, linked);
      const parameter = linked.model;
      for (const { holder } of choice.kind === "found" ? choice.picks : NONE) {
        // A decorator of beans with different scopes takes on the one that is active, which its node cannot show.
        const sharesScope =
          holder === scenario.wrappers.innerOf(from) && holder.bean.options.scope !== from.bean.options.scope;
        add(from, holder, {
          kind: "parameter",
          later: !!parameter.provider || sharesScope,
          parameter,
          place: parameter.place,
        });
      }
    }
    for (const { member, target, later, hasArguments, place } of from.calls) {
      const to = member === undefined ? "none" : scenario.resolutionOfCall(target);
      const passesArguments = hasArguments && typeof to === "object" && isPrototype(to);
      const needsValue =
        !target.bean.nature.async && typeof to === "object" && !!(target.rivals ?? to.bean.options.decorates);
      add(from, to, { kind: "call", later, place, passesArguments, needsValue });
    }
    // A list that grows by itself takes room for 17.
    edges.set(from, all.slice(start));
  }
  return edges;
}
