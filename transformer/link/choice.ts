// Applies `select` to a ranking under one scenario, and says how much of the result is sure.
import { isDeepStrictEqual } from "node:util";
import { type Activity, select, type Selection } from "../../runtime/select.js";
import { NONE } from "../collections.js";
import { LONGEST_LIST } from "../wording.js";
import type { Resolutions } from "./resolutions.js";
import { type BeanNode, type Candidate, isPrototype, type LinkedParameter } from "./graph.js";
import { Match, reasonFor } from "./merits.js";
import { type Certainties, Ranker, type Ranking, type Tier } from "./ranking.js";
import { beansNamed } from "./visibility.js";

/** A candidate that a parameter gets. */
export interface Pick extends Candidate {
  /** The bean that stands in the candidate's place, inside the decorators that surely wrap it. */
  readonly holder: BeanNode;
}

export interface Tie {
  /** Only the first few of a large `count`. */
  readonly picks: readonly Pick[];
  readonly count: number;
  /** The tier that has them all. */
  readonly tier: Tier;
  readonly arePrimary: boolean;
}

export type Choice =
  | {
      readonly kind: "found";
      /** For a collection, those that are sure to be in it. */
      readonly picks: readonly Pick[];
      /** The tier that a single bean has come from. */
      readonly tier?: Tier;
      readonly isCollection?: boolean;
      /** No bean fills it, and it is built from its `properties`. */
      readonly isBuilt?: boolean;
      /** For a prototype: no direct candidate and no name plainly fills this required parameter, so calls may be meant to. */
      readonly isLastResort?: boolean;
      /** An optional parameter gets nothing, because these indirect candidates tie. */
      readonly undecided?: Tie;
    }
  | ({ readonly kind: "ambiguous" } & Tie)
  | { readonly kind: "missing" }
  /** It depends on conditions that the scenario leaves open. */
  | { readonly kind: "unknown" };

export const UNKNOWN: Choice = { kind: "unknown" };
const MISSING: Choice = { kind: "missing" };

/** The beans that stand in the places of a tier's candidates. */
interface Standing {
  /** Those that may, in registration order. */
  readonly possible: readonly BeanNode[];
  /** Those that surely do, each with its first candidate. */
  readonly sure: ReadonlyMap<BeanNode, Candidate>;
}

/** Stands for an entry of `beans` that the compiler cannot see. */
const UNSEEN = [{} as BeanNode];

/** A bean from the same class, under the same profile or none, is there whenever `owner` is. */
function accompanies(owner: BeanNode, node: BeanNode): boolean {
  const { options, flawed } = node.bean;
  // A component that several configurations list may be there without any one of them.
  if (node.configuration !== owner.configuration || (owner.listedBy?.length ?? 0) > 1 || !node.configuration)
    return false;
  if (options.conditions || flawed || node.replacements.length || node.rivals) return false;
  return options.profile === undefined || isDeepStrictEqual(options.profile, owner.bean.options.profile);
}

/** Chooses among the beans as they are before any decorator wraps them. */
export class Chooser implements Activity<Tier, BeanNode>, Certainties {
  readonly ranker: Ranker;
  private readonly standings = new Map<Tier, Standing>();

  /** `general` chooses under all conditions. Its rankings serve every scenario. */
  constructor(
    private readonly resolutions: Resolutions,
    general?: Chooser,
  ) {
    this.ranker = general?.ranker ?? new Ranker(resolutions.graph, this);
  }

  beansIn(tier: Tier): readonly BeanNode[] {
    return tier.unseenEntry === undefined ? this.standingOf(tier).possible : UNSEEN;
  }

  lists({ candidates }: Tier, bean: BeanNode): boolean {
    return candidates.some(({ node }) => node === bean);
  }

  countSure(tiers: readonly Tier[], asker: BeanNode | undefined): number {
    const beans = new Set<BeanNode>();
    for (const tier of tiers) {
      for (const bean of this.standingOf(tier).sure.keys()) if (bean !== asker && beans.add(bean).size > 1) return 2;
    }
    return beans.size;
  }

  isTie(among: readonly Tier[], asker: BeanNode | undefined): boolean {
    return !!this.tieIn(select({ among }, this, asker), asker);
  }

  /** The tiers that may decide for a parameter: all up to the first that always has a bean. */
  tiersInPlay(ranking: Ranking, self: BeanNode | undefined): readonly Tier[] {
    const { among, all, otherwise } = ranking;
    if (all) return otherwise && !this.countSure(among, self) ? [...among, otherwise] : among;
    const last = among.findIndex((tier) => this.countSure([tier], self));
    return last < 0 ? among : among.slice(0, last + 1);
  }

  /** `self` is the bean that may not be chosen: the owner, or what the owner wraps. */
  choose(owner: BeanNode | undefined, parameter: LinkedParameter, self: BeanNode | undefined): Choice {
    const { model } = parameter;
    if (model.unresolved) return UNKNOWN;
    const ranking = this.ranker.rank(owner, parameter);
    const selection = select(ranking, this, self);
    const { beans, tier, isCollection } = selection;
    if (isCollection && beans.length) return this.collect(ranking, beans);

    if (!tier || beans === UNSEEN || tier.merits.match >= Match.Indirect) {
      const { graph } = this.resolutions;
      if (graph.incomplete && !graph.isOnlyUnresolved) return UNKNOWN;
      // The bean of that name has the wrong type, which even an optional parameter must not get.
      if (model.named && typeof this.resolutions.among(beansNamed(graph, owner, model.named).nodes) === "object")
        return MISSING;
      if (beans === UNSEEN) return UNKNOWN;
    }
    if (!tier) return this.withoutBean(parameter, ranking, self);

    const tie = this.tieIn(selection, self);
    if (tie) return { kind: "ambiguous", ...tie };
    const [holder] = beans;
    const companion = (): Candidate | undefined =>
      owner && accompanies(owner, holder) ? tier.candidates.find(({ node }) => node === holder) : undefined;
    const candidate = beans.length === 1 && (this.standingOf(tier).sure.get(holder) ?? companion());
    if (!candidate) return UNKNOWN;
    const isLastResort = !!owner && isPrototype(owner) && this.winsNarrowly(parameter, ranking, tier, holder);
    return { kind: "found", picks: [pickOf(candidate, holder)], tier, isLastResort };
  }

  private collect({ among }: Ranking, beans: readonly BeanNode[]): Choice {
    const sure = new Map(among.flatMap((tier) => [...this.standingOf(tier).sure]).reverse());
    const picks = beans.flatMap((bean) => (sure.has(bean) ? pickOf(sure.get(bean)!, bean) : []));
    return picks.length ? { kind: "found", picks, isCollection: true } : UNKNOWN;
  }

  private withoutBean(parameter: LinkedParameter, { undecided }: Ranking, self: BeanNode | undefined): Choice {
    const { model, fallback, properties } = parameter;
    if (model.all) return { kind: "found", picks: NONE, isCollection: true };
    if (undecided)
      return { kind: "found", picks: NONE, undecided: this.tieIn(select({ among: undecided }, this, self), self) };
    if (properties) return { kind: "found", picks: NONE, isBuilt: true, isLastResort: true };
    if (fallback === "injection-point") return { kind: "found", picks: NONE };
    const isSatisfied = (model.optional ?? fallback) && model.fallback !== "injection-point";
    return isSatisfied ? { kind: "found", picks: NONE, isLastResort: !model.optional } : MISSING;
  }

  /** Whether the winner is indirect, or has only settled a tie among direct candidates. */
  private winsNarrowly({ model }: LinkedParameter, { among }: Ranking, winner: Tier, holder: BeanNode): boolean {
    const isDirect = winner.merits.match < Match.Indirect;
    const tiedWith = (tier: Tier): boolean =>
      tier.merits.match === Match.Direct &&
      this.beansIn(tier).some((bean) => bean !== holder) &&
      (!isDirect || ["type-arguments", "exact-class"].includes(reasonFor(winner.merits, tier.merits)!));
    return (!isDirect && !model.optional) || among.slice(among.indexOf(winner) + 1).some(tiedWith);
  }

  private tieIn({ tier }: Selection<Tier, BeanNode>, self: BeanNode | undefined): Tie | undefined {
    if (!tier) return undefined;
    const { sure } = this.standingOf(tier);
    const count = sure.size - Number(sure.has(self!));
    if (count < 2) return undefined;
    const picks: Pick[] = [];
    for (const [holder, candidate] of sure)
      if (holder !== self && picks.push(pickOf(candidate, holder)) === LONGEST_LIST) break;
    return { picks, count, tier, arePrimary: tier.merits.isPrimary };
  }

  private standingOf(tier: Tier): Standing {
    let standing = this.standings.get(tier);
    if (standing) return standing;
    const { resolutions } = this;
    const sure = new Map<BeanNode, Candidate>();
    const possible = new Set<BeanNode>();
    for (const candidate of tier.candidates) {
      const resolution = resolutions.of(candidate.node);
      if (typeof resolution === "object" && !sure.has(resolution)) sure.set(resolution, candidate);
      for (const holder of resolutions.holdersOf(candidate.node)) possible.add(holder);
    }
    standing = { sure, possible: [...possible].sort((a, b) => resolutions.positionOf(a) - resolutions.positionOf(b)) };
    this.standings.set(tier, standing);
    return standing;
  }
}

export function pickOf({ node, wantsFactory, isExact, isIndirect, mayBeEmpty }: Candidate, holder: BeanNode): Pick {
  return { node, wantsFactory, isExact, isIndirect, mayBeEmpty, holder };
}
