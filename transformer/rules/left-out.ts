import { append, getOrMake, memoize } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import { type BeanNode, isScanned, type Candidate, type LinkedParameter } from "../link/graph.js";
import type { Search } from "../match/type-oracle.js";
import type { GraphCheck } from "./graph-check.js";

/**
 * Comparing each wanted type with each bean would take quadratic time. So the wanted types of a container share this
 * many comparisons, and each has at least a few.
 */
const COMPARISONS = 10_000;
const FEWEST_COMPARISONS = 10;

const typeOf = ({ bean }: BeanNode): Type => bean.type!.provided;

/** Finds the beans that are no candidates for a parameter, and look as if they were meant to be. */
export class LeftOut {
  private readonly beans = memoize<void, BeanNode[]>(() => {
    const { graph, scenario, types } = this.check;
    // A double says less about a bean than the declaration that it replaces.
    const isDouble = (node: BeanNode): boolean => node.bean.kind === "given" && scenario.replacedBy(node).length > 0;
    const beans = graph.nodes.filter(
      (node) =>
        node.bean.type &&
        !node.bean.private &&
        !node.hiddenBy &&
        !node.bean.options.decorates &&
        !node.bean.properties &&
        scenario.presenceOf(node) !== "no" &&
        !isDouble(node) &&
        !types.isAny(typeOf(node)),
    );
    const offered = graph.unscanned.flatMap(({ node, maker }) => (maker || node.hiddenBy ? [] : node));
    return [...beans.filter((node) => !this.isUsed(node)), ...offered, ...beans.filter((node) => this.isUsed(node))];
  });

  private readonly unusedByMember = memoize<void, Map<string, BeanNode[]>>(() => {
    const byMember = new Map<string, BeanNode[]>();
    for (const node of this.beans()) {
      if (this.isUsed(node)) break;
      // The container itself uses a post-processor.
      if (node.bean.nature.processesBeans || node.bean.nature.processesDefinitions) continue;
      for (const name of this.check.types.similarity.membersOf(typeOf(node))) append(byMember, name, node);
    }
    return byMember;
  });

  private readonly search = memoize<void, Search<BeanNode>>(() => this.check.types.index(this.beans(), typeOf));
  private readonly found = memoize((_wanted: Type) => new Map<readonly Candidate[], BeanNode[]>());
  private readonly share: number;

  constructor(
    private readonly check: GraphCheck,
    wantedTypes: number,
  ) {
    this.share = Math.max(FEWEST_COMPARISONS, COMPARISONS / wantedTypes);
  }

  of({ model, candidates }: Pick<LinkedParameter, "model" | "candidates">): readonly BeanNode[] {
    return getOrMake(this.found(model.wanted), candidates, () => this.find(model.wanted, candidates, model.promise));
  }

  private isUsed(node: BeanNode): boolean {
    return this.check.taken().byWiring.has(node);
  }

  /** A bean, what replaces it, and what it replaces. */
  private familyOf(node: BeanNode): BeanNode[] {
    return [node, ...node.replacements, ...this.check.scenario.replacedBy(node)];
  }

  private find(wanted: Type, candidates: readonly Candidate[], wantsPromise: boolean | undefined): BeanNode[] {
    const { similarity } = this.check.types;
    // A bean that matches and is no candidate is left out by another rule, and on purpose.
    const matching = this.search()
      .matching(wanted)
      .map(({ offer }) => offer);
    const known = new Set([...matching, ...candidates.map(({ node }) => node)]);
    const suspects = new Set<BeanNode>();
    for (const node of this.suspectsFor(wanted)) {
      if (suspects.size >= this.share) break;
      // A scan offers entities and messages too, which have the shape of any plain data.
      if (isScanned(node) && !similarity.hasBehaviour(wanted)) continue;
      if (!this.familyOf(node).some((each) => known.has(each)) && (!wantsPromise || node.bean.nature.async))
        suspects.add(node);
    }
    const areAccepted = similarity.areAssignable([...suspects].map(typeOf), wanted);
    const hasConstraint = similarity.hasConstraint(wanted);
    return [...suspects].filter(
      (node, index) =>
        areAccepted[index] || (hasConstraint && similarity.genericMismatchOf(typeOf(node), wanted)?.meetsConstraint),
    );
  }

  /** The unused beans that have its members, then those of the same generic type. */
  private *suspectsFor(wanted: Type): Generator<BeanNode> {
    for (const { names, areRequired } of this.check.types.similarity.shapesOf(wanted)) {
      const lists = names.map((name) => this.unusedByMember().get(name) ?? []);
      for (const list of areRequired ? [lists.reduce((a, b) => (b.length < a.length ? b : a))] : lists) yield* list;
    }
    for (const positions of this.search().ofSameGeneric(wanted))
      for (const position of positions) yield this.beans()[position];
  }
}
