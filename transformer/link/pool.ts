import { LONGEST_LIST } from "../wording.js";
import type { BeanNode } from "./graph.js";
import type { Candidate } from "./parameters.js";
import type { Scenario } from "./scenario.js";

export interface Pick extends Candidate {
  /** The bean that stands in the candidate's place. */
  readonly holder: BeanNode;
}

export function pickOf({ node, wantsFactory, isExact, isIndirect }: Candidate, holder: BeanNode): Pick {
  return { node, wantsFactory, isExact, isIndirect, holder };
}

export interface Tie {
  /** Only the first few of a large `count`. */
  readonly picks: readonly Pick[];
  readonly count: number;
  readonly arePrimary: boolean;
}

/**
 * A list of candidates, sorted once for all the parameters that share it. `self` is the bean that asks, which is never
 * its own candidate. Nothing here but `picks` takes more than constant time, so that many beans of one type stay cheap.
 */
export class Pool {
  private readonly certain = new Map<BeanNode, Pick>();
  private readonly primaries: Pick[] = [];
  readonly uncertain = new Map<BeanNode, Candidate>();
  private readonly uncertainPrimaries: BeanNode[] = [];

  constructor(
    private readonly scenario: Scenario,
    candidates: readonly Candidate[],
  ) {
    for (const candidate of candidates) {
      const { node } = candidate;
      const holder = scenario.fateOf(node);
      if (holder === "unknown") {
        this.uncertain.set(node, candidate);
        if ([node, ...node.heirs].some((each) => scenario.isPrimary(each))) this.uncertainPrimaries.push(node);
      } else if (holder !== "none" && !this.certain.has(holder)) {
        const pick = pickOf(candidate, holder);
        this.certain.set(holder, pick);
        if (scenario.isPrimary(holder)) this.primaries.push(pick);
      }
    }
  }

  get mayHavePrimary(): boolean {
    return this.primaries.length + this.uncertainPrimaries.length > 0;
  }

  countCertain(self: BeanNode | undefined): number {
    return this.certain.size - Number(this.certain.has(self!));
  }

  countUncertain(self: BeanNode | undefined): number {
    return this.uncertain.size - Number(this.uncertain.has(self!));
  }

  picks(self: BeanNode | undefined): Pick[] {
    return [...this.certain.values()].filter(({ holder }) => holder !== self);
  }

  /** The only one, or else the primary one, or else the one with the name. Absent if there is none at all. */
  pickOne(self: BeanNode | undefined, name: string | undefined): Pick | Tie | "unknown" | undefined {
    const [certain, uncertain] = [this.countCertain(self), this.countUncertain(self)];
    if (!certain) return uncertain ? "unknown" : undefined;
    if (certain === 1 && !uncertain) return this.picks(self)[0];
    return (
      this.pickPreferred(self, name) ?? (certain === 1 ? "unknown" : tieOf(this.certain.values(), certain, false, self))
    );
  }

  /** The primary one, or else the one with the name. */
  pickPreferred(self: BeanNode | undefined, name: string | undefined): Pick | Tie | "unknown" | undefined {
    const { scenario } = this;
    if (this.uncertainPrimaries.some((node) => node !== self)) return "unknown";
    const primaries = this.primaries.filter(({ holder }) => holder !== self);
    if (primaries.length === 1) return primaries[0];
    const fate = scenario.fateAmong(scenario.graph.byName.get(name ?? "") ?? []);
    if (fate === "unknown") return fate;
    const namesake = fate === "none" || fate === self ? undefined : this.certain.get(fate);
    if (namesake && (!primaries.length || primaries.includes(namesake))) return namesake;
    return primaries.length ? tieOf(primaries, primaries.length, true, self) : undefined;
  }
}

function tieOf(all: Iterable<Pick>, count: number, arePrimary: boolean, self: BeanNode | undefined): Tie {
  const picks: Pick[] = [];
  for (const pick of all) if (pick.holder !== self && picks.push(pick) === LONGEST_LIST) break;
  return { picks, count, arePrimary };
}
