import { isDeepStrictEqual } from "node:util";
import { append, memoize } from "../collections.js";
import { LONGEST_LIST } from "../wording.js";
import { type BeanGraph, type BeanNode, namesakesOf } from "./graph.js";
import type { Candidate, LinkedParameter } from "./parameters.js";
import { type Presence, presencesOf } from "./presence.js";

/** The bean that answers for a declaration once replacements and conditions are applied. */
export type Fate = BeanNode | "none" | "unknown";

export interface Pick extends Candidate {
  /** The bean that stands in the candidate's place. */
  readonly holder: BeanNode;
}

export type Choice =
  | { readonly kind: "found"; readonly picks: readonly Pick[]; readonly isCollection?: boolean }
  /** `picks` has only the first few of a large `count`. */
  | { readonly kind: "ambiguous"; readonly picks: readonly Pick[]; readonly count: number }
  | { readonly kind: "missing" }
  | { readonly kind: "unknown" };

/** A list of candidates, sorted once for all the parameters that share it. */
interface Pool {
  readonly certain: Map<BeanNode, Pick>;
  readonly primaries: Pick[];
  readonly uncertain: Map<BeanNode, Candidate>;
  readonly uncertainPrimaries: BeanNode[];
}

const UNKNOWN: Choice = { kind: "unknown" };
const MISSING: Choice = { kind: "missing" };

/** A graph under one set of profiles, or under any. It answers only what holds whatever else is decided at run time. */
export class Scenario {
  private readonly presences: Presence[];
  private readonly replaced = new Map<BeanNode, BeanNode[]>();

  readonly fateOf = memoize((node: BeanNode): Fate => {
    for (;;) {
      const heir = node.heirs.findLast((each) => this.presenceOf(each) !== "no");
      const presence = this.presenceOf(heir ?? node);
      if (presence !== "yes") return presence === "no" ? "none" : "unknown";
      if (!heir) return node;
      node = heir;
    }
  });

  private readonly poolOf = memoize((candidates: readonly Candidate[]): Pool => {
    const pool: Pool = { certain: new Map(), primaries: [], uncertain: new Map(), uncertainPrimaries: [] };
    for (const candidate of candidates) {
      const { node } = candidate;
      const holder = this.fateOf(node);
      if (holder === "unknown") {
        pool.uncertain.set(node, candidate);
        if ([node, ...node.heirs].some((each) => this.isPrimary(each))) pool.uncertainPrimaries.push(node);
      } else if (holder !== "none" && !pool.certain.has(holder)) {
        const pick = { node, wantsFactory: candidate.wantsFactory, holder };
        pool.certain.set(holder, pick);
        if (this.isPrimary(holder)) pool.primaries.push(pick);
      }
    }
    return pool;
  });

  constructor(
    readonly graph: BeanGraph,
    readonly profiles?: readonly string[],
  ) {
    this.presences = presencesOf(graph, profiles);
    for (const node of graph.nodes) for (const heir of node.heirs) append(this.replaced, heir, node);
  }

  presenceOf(node: BeanNode): Presence {
    return this.presences[node.rank];
  }

  /** Whether the node is surely active, and surely not replaced. */
  stands(node: BeanNode): boolean {
    return this.fateOf(node) === node;
  }

  replacedBy(heir: BeanNode): readonly BeanNode[] {
    return this.replaced.get(heir) ?? [];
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

  choose(owner: BeanNode | undefined, { model, candidates, otherwise }: LinkedParameter): Choice {
    if (model.unresolved) return UNKNOWN;
    const self = model.named ? undefined : owner;
    const byType = this.chooseAmong(this.poolOf(candidates), self, model.name, !!model.all);
    const choice =
      byType ?? (otherwise.length ? this.chooseAmong(this.poolOf(otherwise), self, model.name, false) : undefined);
    if (choice)
      return (choice === UNKNOWN && !model.all && owner && this.chooseSibling(owner, model.name, candidates)) || choice;
    if (this.graph.incomplete) return UNKNOWN;
    // The bean of that name has the wrong type, which even an optional parameter must not get.
    if (model.named && typeof this.fateAmong(this.graph.byName.get(model.named) ?? []) === "object") return MISSING;
    if (this.graph.container.open && (model.named ?? model.name)) return UNKNOWN;
    return model.all || model.optional || model.fallback
      ? { kind: "found", picks: [], isCollection: !!model.all }
      : MISSING;
  }

  /**
   * A parameter's namesake from the same class, under the same profile or none, is there whenever it is asked for.
   * Knowing that saves listing every candidate for every parameter in the emitted wiring.
   */
  private chooseSibling(
    owner: BeanNode,
    name: string | undefined,
    candidates: readonly Candidate[],
  ): Choice | undefined {
    const pool = this.poolOf(candidates);
    const [node, rival] = this.graph.byName.get(name ?? "") ?? [];
    const candidate = pool.uncertain.get(node);
    if (!candidate || rival || node === owner || pool.primaries.length || pool.uncertainPrimaries.length)
      return undefined;
    // A component that several configurations list may be there without any one of them.
    if ((owner.listedBy?.length ?? 0) > 1) return undefined;
    const { options, flawed } = node.bean;
    if (options.conditions || flawed || node.heirs.length || node.configuration !== owner.configuration)
      return undefined;
    if (options.profile !== undefined && !isDeepStrictEqual(options.profile, owner.bean.options.profile))
      return undefined;
    return { kind: "found", picks: [{ ...candidate, holder: node }] };
  }

  /** Takes constant time unless it collects, so that many beans of one type stay cheap. */
  private chooseAmong(
    pool: Pool,
    self: BeanNode | undefined,
    name: string | undefined,
    isCollection: boolean,
  ): Choice | undefined {
    const isOther = ({ holder }: Pick): boolean => holder !== self;
    const everyPick = (): Pick[] => [...pool.certain.values()].filter(isOther);
    const certain = pool.certain.size - Number(pool.certain.has(self!));
    const uncertain = pool.uncertain.size - Number(pool.uncertain.has(self!));
    if (!certain) return uncertain ? UNKNOWN : undefined;
    if (isCollection) return { kind: "found", picks: everyPick(), isCollection };
    if (certain === 1 && !uncertain) return { kind: "found", picks: everyPick() };
    if (pool.uncertainPrimaries.some((node) => node !== self)) return UNKNOWN;

    const primaries = pool.primaries.filter(isOther);
    if (primaries.length === 1) return { kind: "found", picks: primaries };
    const fate = this.fateAmong(this.graph.byName.get(name ?? "") ?? []);
    if (fate === "unknown") return UNKNOWN;
    const namesake = fate === "none" ? undefined : pool.certain.get(fate);
    if (namesake && isOther(namesake) && (!primaries.length || primaries.includes(namesake))) {
      return { kind: "found", picks: [namesake] };
    }
    if (certain === 1) return UNKNOWN;
    const picks: Pick[] = [];
    for (const pick of primaries.length ? primaries : pool.certain.values()) {
      if (isOther(pick) && picks.push(pick) === LONGEST_LIST) break;
    }
    return { kind: "ambiguous", picks, count: primaries.length || certain };
  }
}
