import { append, memoize, NONE } from "../collections.js";
import { type Choice, Chooser } from "./choice.js";
import { type BeanGraph, type BeanNode, namesakesOf } from "./graph.js";
import type { LinkedParameter } from "./parameters.js";
import type { Pick } from "./pool.js";
import { type Presence, presencesOf } from "./presence.js";

/** The bean that answers for a declaration once replacements and conditions are applied. */
export type Fate = BeanNode | "none" | "unknown";

export type { Choice, Pick };

/** A graph under one set of profiles, or under any. It answers only what holds whatever else is decided at run time. */
export class Scenario {
  private readonly presences: Presence[];
  private readonly replaced = new Map<BeanNode, BeanNode[]>();

  /** By rank. */
  private readonly fates: Fate[];

  readonly fateOf = (node: BeanNode): Fate => this.fates[node.rank];

  /** The same graph under any profiles, which is what the emitted wiring holds for. */
  readonly general: () => Scenario = memoize<void, Scenario>(() => (this.profiles ? new Scenario(this.graph) : this));

  readonly chooser: Chooser = new Chooser(this);

  constructor(
    readonly graph: BeanGraph,
    readonly profiles?: readonly string[],
  ) {
    this.presences = presencesOf(graph, profiles);
    for (const node of graph.nodes) for (const heir of node.heirs) append(this.replaced, heir, node);
    this.fates = graph.nodes.map((node) => this.followHeirs(node));
  }

  private followHeirs(node: BeanNode): Fate {
    for (;;) {
      const heir = node.heirs.length ? node.heirs.findLast((each) => this.presenceOf(each) !== "no") : undefined;
      const presence = this.presenceOf(heir ?? node);
      if (presence !== "yes") return presence === "no" ? "none" : "unknown";
      if (!heir) return node;
      node = heir;
    }
  }

  presenceOf(node: BeanNode): Presence {
    return this.presences[node.rank];
  }

  /** Whether the node is surely active, and surely not replaced. */
  stands(node: BeanNode): boolean {
    return this.fateOf(node) === node;
  }

  replacedBy(heir: BeanNode): readonly BeanNode[] {
    return this.replaced.get(heir) ?? NONE;
  }

  /** A replacement is primary if the bean that it replaces was. */
  isPrimary(node: BeanNode): boolean {
    return [node, ...this.replacedBy(node)].some(({ bean }) => bean.options.primary);
  }

  /** The one bean among several declarations of a name. */
  fateAmong(nodes: readonly BeanNode[]): Fate {
    const fates = new Set(nodes.map(this.fateOf).filter((fate) => fate !== "none"));
    return fates.size > 1 ? "unknown" : (fates.values().next().value ?? "none");
  }

  /** What a call to the node's method gives. */
  fateOfCall(node: BeanNode): Fate {
    const fate = this.fateOf(node);
    return fate === "none" ? this.fateAmong(namesakesOf(this.graph, node)) : fate;
  }

  choose(owner: BeanNode | undefined, parameter: LinkedParameter): Choice {
    return this.chooser.choose(owner, parameter);
  }
}
