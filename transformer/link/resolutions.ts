// Which bean stands in each declaration's place, once conditions, overrides, entries of `beans` and defaults apply.
import { NONE, reachable } from "../collections.js";
import { rivalsOf } from "./defaults.js";
import type { BeanGraph, BeanNode } from "./graph.js";
import type { Presence } from "./presence.js";

/** The bean that answers for a declaration. It is `"unknown"` if only the running container can tell. */
export type Resolution = BeanNode | "none" | "unknown";

export class Resolutions {
  /** By rank. */
  private readonly resolutions: (Resolution | undefined)[];

  /**
   * `conditions` says by rank whose conditions hold. `rivalFor` gives the bean that a default gives way to:
   * the default itself if no rival is active, and `"none"` if several tie.
   */
  constructor(
    readonly graph: BeanGraph,
    private readonly conditions: readonly Presence[],
    private readonly rivalFor: (node: BeanNode) => Resolution,
  ) {
    this.resolutions = new Array(graph.nodes.length);
  }

  conditionOf(node: BeanNode): Presence {
    return this.conditions[node.rank];
  }

  of(node: BeanNode): Resolution {
    const known = this.resolutions[node.rank];
    if (known) return known;
    // This is the answer for defaults that give way to each other in a circle.
    this.resolutions[node.rank] = "unknown";
    return (this.resolutions[node.rank] = this.follow(node));
  }

  /** The one bean among several declarations of a name. */
  among(nodes: readonly BeanNode[]): Resolution {
    const resolutions = new Set(nodes.map((node) => this.of(node)).filter((resolution) => resolution !== "none"));
    return resolutions.size > 1 ? "unknown" : (resolutions.values().next().value ?? "none");
  }

  /** Whether the bean itself may be active and not replaced. */
  mayHold(node: BeanNode): boolean {
    const resolution = this.of(node);
    if (resolution !== "unknown") return resolution === node;
    return this.conditionOf(node) !== "no" && !node.replacements.some((each) => this.conditionOf(each) === "yes");
  }

  /** Every bean that may answer for a declaration. */
  holdersOf(node: BeanNode): readonly BeanNode[] {
    const resolution = this.of(node);
    if (resolution !== "unknown") return resolution === "none" ? NONE : [resolution];
    const next = (each: BeanNode): BeanNode[] => [
      ...each.replacements,
      ...(this.mayHold(each) ? rivalsOf(each) : NONE),
    ];
    const direct = [...reachable([node], next)];
    return [
      ...new Set(
        direct.flatMap((each) =>
          this.of(each) === "unknown" ? (this.mayHold(each) ? each : []) : this.holdersOf(each),
        ),
      ),
    ];
  }

  /** An override takes the place of the bean that it replaces in the registration order. */
  positionOf(node: BeanNode): number {
    return (node.replaces.find((each) => this.conditionOf(each) !== "no") ?? node).rank;
  }

  private follow(node: BeanNode): Resolution {
    for (;;) {
      const replacement = node.replacements.findLast((each) => this.conditionOf(each) !== "no");
      const condition = this.conditionOf(replacement ?? node);
      if (condition !== "yes") return condition === "no" ? "none" : "unknown";
      if (!replacement) return node.rivals ? this.rivalFor(node) : node;
      node = replacement;
    }
  }
}
