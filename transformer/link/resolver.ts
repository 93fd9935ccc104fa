// Answers which bean a declaration, a call or a parameter comes to under one set of conditions.
import { NONE } from "../collections.js";
import { type Choice, Chooser, pickOf, UNKNOWN } from "./choice.js";
import { Wrappers } from "./decorators.js";
import { type Resolution, Resolutions } from "./resolutions.js";
import { type BeanGraph, type BeanNode, type LinkedParameter, namesakesOf } from "./graph.js";
import type { Presence } from "./presence.js";
import type { Ranking } from "./ranking.js";

/** A property of a parameter that a bean fills, and that is therefore never built. */
const UNUSED: Choice = { kind: "found", picks: NONE };

/**
 * Resolves declarations, calls and parameters to beans, in three steps:
 * 1. It follows each declaration past the overrides and defaults that apply, to the bean that stands in its place.
 * 2. For a parameter, `chooser` takes the first tier of the ranking that has such a bean.
 * 3. `wrappers` puts the outermost decorator in the place of the result.
 *
 * Each answer is worked out when it is first asked for, and is then kept.
 */
export class Resolver {
  readonly resolutions: Resolutions;
  readonly chooser: Chooser;
  readonly wrappers: Wrappers;
  private readonly choices = new Map<LinkedParameter, Choice>();

  /** `general` is the resolver for all conditions, unless this is that one. */
  constructor(
    readonly graph: BeanGraph,
    conditions: readonly Presence[],
    general?: Resolver,
  ) {
    this.resolutions = new Resolutions(graph, conditions, (node) => {
      const choice = this.rivalChoiceOf(node);
      if (choice.kind === "found") return choice.picks[0].holder;
      return choice.kind === "missing" ? node : choice.kind === "ambiguous" ? "none" : "unknown";
    });
    this.chooser = new Chooser(this.resolutions, general?.chooser);
    this.wrappers = new Wrappers(this.resolutions, this.chooser);
  }

  /** What everyone gets for a declaration. */
  resolutionOf(node: BeanNode): Resolution {
    return this.wrapped(this.resolutions.of(node));
  }

  /** The one bean among several declarations of a name. */
  resolutionAmong(nodes: readonly BeanNode[]): Resolution {
    return this.wrapped(this.resolutions.among(nodes));
  }

  /** What a call to the node's method gives. */
  resolutionOfCall(node: BeanNode): Resolution {
    const resolution = this.resolutionOf(node);
    return resolution === "none" ? this.resolutionAmong(namesakesOf(this.graph, node)) : resolution;
  }

  /** Which of its rivals a default gives way to. It is `missing` if none is active. */
  rivalChoiceOf(node: BeanNode): Choice {
    return this.chooser.choose(node, node.rivals!, node);
  }

  /** `owner` is absent for a lookup. */
  rank(owner: BeanNode | undefined, parameter: LinkedParameter): Ranking {
    return this.chooser.ranker.rank(owner, parameter);
  }

  choose(owner: BeanNode | undefined, parameter: LinkedParameter): Choice {
    let choice = this.choices.get(parameter);
    if (!choice) this.choices.set(parameter, (choice = this.chooseAnew(owner, parameter)));
    return choice;
  }

  /** The bean that a parameter never gets: its own, or for a decorator the one that it wraps. */
  selfOf(owner: BeanNode | undefined, parameter: LinkedParameter): BeanNode | undefined {
    if (parameter.model.named) return undefined;
    const originals = owner && parameter !== owner.parameters[0] ? this.wrappers.originalsOf(owner) : NONE;
    return originals.length === 1 ? originals[0] : owner;
  }

  /** Every bean that a parameter may get, without its decorators. Parameters of one type share these lists. */
  contendersFor(owner: BeanNode | undefined, parameter: LinkedParameter): (readonly BeanNode[])[] {
    const choice = this.choose(owner, parameter);
    if (choice === UNUSED || choice.kind === "missing") return [];
    const { chooser } = this;
    if (choice.kind === "found" && !choice.isCollection)
      return choice.picks.map(({ node }) =>
        this.resolutions.of(node) === "unknown" ? [node] : this.resolutions.holdersOf(node),
      );
    const tiers = chooser.tiersInPlay(this.rank(owner, parameter), this.selfOf(owner, parameter));
    return tiers.flatMap((tier) => (tier.unseenEntry === undefined ? [chooser.beansIn(tier)] : []));
  }

  private chooseAnew(owner: BeanNode | undefined, parameter: LinkedParameter): Choice {
    const whole = parameter.parent && this.choose(owner, parameter.parent);
    if (whole && whole.kind !== "unknown" && !(whole.kind === "found" && whole.isBuilt)) return UNUSED;
    const choice = this.chooser.choose(owner, parameter, this.selfOf(owner, parameter));
    // Whether the property is asked for at all depends on conditions.
    if (whole?.kind === "unknown") return UNKNOWN;
    if (choice.kind !== "found" || !this.graph.decorators.length) return choice;
    const inner = parameter === owner?.parameters[0] ? this.wrappers.innerOf(owner) : undefined;
    return {
      ...choice,
      picks: choice.picks.map((pick) => pickOf(pick, inner ?? this.wrappers.outermost(pick.holder))),
    };
  }

  private wrapped(resolution: Resolution): Resolution {
    return typeof resolution === "object" ? this.wrappers.outermost(resolution) : resolution;
  }
}
