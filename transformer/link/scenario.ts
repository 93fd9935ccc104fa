import type { Choice, Pick } from "./choice.js";
import { needsOf } from "./demand.js";
import type { Resolution } from "./resolutions.js";
import type { BeanGraph, BeanNode } from "./graph.js";
import { conditionsOf, type Presence } from "./presence.js";
import { isPrimaryFor } from "./ranking.js";
import { Resolver } from "./resolver.js";

export type { Choice, Resolution, Pick };

/** A graph under one set of profiles, or under any. It answers only what holds whatever else is decided at run time. */
export class Scenario extends Resolver {
  /** The same graph under all conditions, which is what the emitted wiring holds for. */
  readonly general: Scenario;
  /** By rank. Absent if every bean is needed. */
  private readonly needs: readonly Presence[] | undefined;

  /** `passed` has the optional entries of `beans` that are taken to be there. Without it each may be. */
  constructor(
    graph: BeanGraph,
    readonly profiles?: readonly string[],
    readonly passed?: ReadonlySet<BeanNode>,
  ) {
    const general = (profiles ?? passed) ? new Scenario(graph) : undefined;
    super(graph, conditionsOf(graph, profiles, passed), general);
    this.general = general ?? this;
    this.needs = needsOf(this);
  }

  /** Whether something needs the bean. That is in question only for a scanned class, and under the option `only`. */
  needOf(node: BeanNode): Presence {
    return this.needs?.[node.rank] ?? "yes";
  }

  /** Whether the container has the bean: its conditions hold, and it is needed. It may still be replaced. */
  presenceOf(node: BeanNode): Presence {
    const condition = this.resolutions.conditionOf(node);
    const need = this.needOf(node);
    return condition === "no" || need === "yes" ? condition : need;
  }

  /** Whether the bean is surely created when it is asked for: it is active, needed and not replaced. */
  stands(node: BeanNode): boolean {
    return this.resolutions.of(node) === node && this.needOf(node) === "yes";
  }

  mayStand(node: BeanNode): boolean {
    return this.resolutions.mayHold(node) && this.needOf(node) !== "no";
  }

  /** The beans that an override or an entry of `beans` replaces. */
  replacedBy(replacement: BeanNode): readonly BeanNode[] {
    return replacement.replaces;
  }

  /** A replacement is primary if the bean that it replaces was. */
  isPrimary(node: BeanNode): boolean {
    return isPrimaryFor(node.configuration ?? node.replaces[0]?.configuration, node);
  }
}
