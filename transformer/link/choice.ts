// Which bean a parameter gets. emit/injections.ts writes the same order of preference for the runtime.
import { isDeepStrictEqual } from "node:util";
import { memoize } from "../collections.js";
import type { BeanNode } from "./graph.js";
import type { Candidate, LinkedParameter } from "./parameters.js";
import { type Pick, pickOf, Pool, type Tie } from "./pool.js";
import type { Scenario } from "./scenario.js";

export type Choice =
  | {
      readonly kind: "found";
      readonly picks: readonly Pick[];
      readonly isCollection?: boolean;
      /** A single parameter that is required or has a tie, and that neither a direct candidate nor its name plainly fills. */
      readonly isLastResort?: boolean;
      /** An optional parameter gets nothing, because these indirect candidates tie. */
      readonly undecided?: Tie;
    }
  | ({ readonly kind: "ambiguous" } & Tie)
  | { readonly kind: "missing" }
  | { readonly kind: "unknown" };

type Candidates = readonly Candidate[];
type Outcome = Pick | Tie | "unknown";

const UNKNOWN: Choice = { kind: "unknown" };
const MISSING: Choice = { kind: "missing" };

const isTie = (outcome: Outcome | undefined): outcome is Tie => typeof outcome === "object" && "count" in outcome;

function choiceOf(outcome: Outcome, isLastResort?: boolean): Choice {
  if (outcome === "unknown") return UNKNOWN;
  return isTie(outcome) ? { kind: "ambiguous", ...outcome } : { kind: "found", picks: [outcome], isLastResort };
}

export class Chooser {
  private readonly poolOf = memoize((candidates: Candidates) => new Pool(this.scenario, candidates));
  private readonly exactOf = memoize((candidates: Candidates): Candidates =>
    candidates.filter(({ isExact }) => isExact),
  );
  private readonly split = memoize((candidates: Candidates): [direct: Candidates, indirect: Candidates] => {
    const indirect = candidates.filter(({ isIndirect }) => isIndirect);
    return [indirect.length ? candidates.filter(({ isIndirect }) => !isIndirect) : candidates, indirect];
  });

  constructor(private readonly scenario: Scenario) {}

  choose(owner: BeanNode | undefined, parameter: LinkedParameter): Choice {
    const { scenario } = this;
    const { graph } = scenario;
    const { model, otherwise, fallback } = parameter;
    if (model.unresolved) return UNKNOWN;
    const self = model.named ? undefined : owner;
    const direct = model.all
      ? this.collect(self, parameter)
      : (this.chooseSole(self, parameter) ?? this.chooseDirect(self, parameter));
    if (direct) return (direct === UNKNOWN && !model.all && owner && this.chooseSibling(owner, parameter)) || direct;
    const namesake = otherwise.length ? this.poolOf(otherwise).pickOne(self, model.name) : undefined;
    if (namesake) return choiceOf(namesake);

    if (graph.incomplete && !graph.isOnlyUnresolved) return UNKNOWN;
    // The bean of that name has the wrong type, which even an optional parameter must not get.
    if (model.named && typeof scenario.fateAmong(graph.byName.get(model.named) ?? []) === "object") return MISSING;
    if (graph.container.open && (model.named ?? model.name)) return UNKNOWN;
    if (model.all) return { kind: "found", picks: [], isCollection: true };
    const isOptional = !!model.optional;
    const indirect = this.chooseIndirect(self, parameter);
    // The wiring is for any profiles, so only a tie that is always there can be left unfilled.
    if (isOptional && isTie(indirect) && isTie(scenario.general().chooser.chooseIndirect(self, parameter)))
      return { kind: "found", picks: [], undecided: indirect };
    if (indirect) return choiceOf(indirect, !isOptional);
    return isOptional || fallback ? { kind: "found", picks: [], isLastResort: !isOptional } : MISSING;
  }

  /** Whether a parameter has indirect candidates, and several direct ones under all conditions. */
  isAlwaysTied(self: BeanNode | undefined, { candidates }: LinkedParameter): boolean {
    const { chooser } = this.scenario.general();
    const [direct, indirect] = chooser.split(candidates);
    return indirect.length > 0 && chooser.poolOf(direct).countCertain(self) > 1;
  }

  private collect(self: BeanNode | undefined, { candidates }: LinkedParameter): Choice | undefined {
    const pool = this.poolOf(candidates);
    if (pool.countCertain(self)) return { kind: "found", picks: pool.picks(self), isCollection: true };
    return pool.countUncertain(self) ? UNKNOWN : undefined;
  }

  /** The usual case, which needs no pool. */
  private chooseSole(self: BeanNode | undefined, { candidates }: LinkedParameter): Choice | undefined {
    if (candidates.length !== 1 || candidates[0].isIndirect) return undefined;
    const holder = this.scenario.fateOf(candidates[0].node);
    return typeof holder === "object" && holder !== self ? choiceOf(pickOf(candidates[0], holder)) : undefined;
  }

  private chooseDirect(self: BeanNode | undefined, parameter: LinkedParameter): Choice | undefined {
    const { name } = parameter.model;
    const [direct, indirect] = this.split(parameter.candidates);
    const outcome = this.poolOf(direct).pickOne(self, name);
    if (!isTie(outcome)) return outcome && choiceOf(outcome);
    const mayYield = indirect.length && !outcome.arePrimary && this.isAlwaysTied(self, parameter);
    const preferred = mayYield ? this.poolOf(indirect).pickPreferred(self, name) : undefined;
    return choiceOf(preferred ? this.settle(preferred, indirect, self) : this.settle(outcome, direct, self), true);
  }

  private chooseIndirect(self: BeanNode | undefined, { model, candidates }: LinkedParameter): Outcome | undefined {
    const [, indirect] = this.split(candidates);
    const outcome = indirect.length ? this.poolOf(indirect).pickOne(self, model.name) : undefined;
    return outcome && this.settle(outcome, indirect, self);
  }

  /** Of those that tie, the one with exactly the wanted type arguments wins. */
  private settle(outcome: Outcome, candidates: Candidates, self: BeanNode | undefined): Outcome {
    if (!isTie(outcome)) return outcome;
    const exact = this.poolOf(this.exactOf(candidates));
    return (outcome.arePrimary ? exact.pickPreferred(self, undefined) : exact.pickOne(self, undefined)) ?? outcome;
  }

  /**
   * A parameter's namesake from the same class, under the same profile or none, is there whenever it is asked for.
   * Knowing that saves listing every candidate for every parameter in the emitted wiring.
   */
  private chooseSibling(owner: BeanNode, { model, candidates }: LinkedParameter): Choice | undefined {
    const pool = this.poolOf(this.split(candidates)[0]);
    const [node, rival] = this.scenario.graph.byName.get(model.name ?? "") ?? [];
    const candidate = pool.uncertain.get(node);
    if (!candidate || rival || node === owner || pool.mayHavePrimary) return undefined;
    // A component that several configurations list may be there without any one of them.
    if ((owner.listedBy?.length ?? 0) > 1) return undefined;
    const { options, flawed } = node.bean;
    if (options.conditions || flawed || node.heirs.length || node.configuration !== owner.configuration)
      return undefined;
    if (options.profile !== undefined && !isDeepStrictEqual(options.profile, owner.bean.options.profile))
      return undefined;
    return choiceOf(pickOf(candidate, node));
  }
}
