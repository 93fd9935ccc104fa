// The part of `passed-over` about a collection or an optional parameter that goes without a bean which would fit it whole.
import { NONE } from "../collections.js";
import { type BeanNode, isScanned, type LinkedParameter } from "../link/graph.js";
import type { Search } from "../match/type-oracle.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck } from "./graph-check.js";
import { spell } from "./look-alikes.js";
import { haveSimilarNames } from "./name-similarity.js";
import { describeUnionSpread, unionSpreadOf } from "./unreached-beans.js";
import { typeOf, type UnusedBeans, warnOfPassing } from "./unused-beans.js";

/** Comparing each unfilled parameter with each unused bean would take quadratic time. */
const MOST_COMPARISONS = 10_000;

const mayTake = (owner: BeanNode, node: BeanNode): boolean =>
  node !== owner && (!node.hiddenBy || node.hiddenBy === owner.configuration);

export class OverlookedBeans {
  private unusedSearch: Search<BeanNode> | undefined;
  private scannedSearch: Search<BeanNode> | undefined;
  private comparisons = 0;

  constructor(
    private readonly check: GraphCheck,
    private readonly unused: UnusedBeans,
  ) {}

  /** For a collection, or a parameter that may get nothing. */
  checkParameter(owner: BeanNode, parameter: LinkedParameter): void {
    const { model, candidates, otherwise, parent } = parameter;
    if (model.all) return this.checkCollection(owner, parameter);
    if (candidates.length || otherwise.length || parent?.candidates.length) return;
    if (this.check.scenario.choose(owner, parameter).kind === "found") this.checkUnfilled(owner, parameter);
  }

  /** For a parameter that is built from its properties. A service may have the same properties by chance. */
  checkObject(owner: BeanNode, parameter: LinkedParameter): void {
    const { check } = this;
    const { types } = check;
    const { model } = parameter;
    const choice = check.scenario.choose(owner, parameter);
    if (choice.kind !== "found" || !choice.isBuilt) return;
    for (const node of this.unused.all()) {
      if (this.comparisons++ > MOST_COMPARISONS) return;
      const type = typeOf(node);
      if (!mayTake(owner, node) || !types.isAssignable(type, model.whole) || this.unused.needs(node, owner)) continue;
      const members = types.similarity.membersOf(type);
      const isAlike = model.object!.properties.some(({ name }) => members.includes(name!));
      if (!isAlike || types.similarity.hasBehaviour(type) || types.similarity.classDeclarationOf(type)) continue;
      warnOfPassing(
        check,
        owner,
        parameter,
        node,
        `${capitalize(describeParameter(owner, model))} is built from a bean for each property, while nothing takes ${check.list([node])}, which fits it whole.`,
        `To get that one, name the parameter ${quote(node.bean.name)}.`,
      );
    }
  }

  private checkCollection(owner: BeanNode, parameter: LinkedParameter): void {
    const { check } = this;
    const { scenario, types } = check;
    const { model, otherwise, unjoined = NONE } = parameter;
    const subject = capitalize(describeParameter(owner, model));
    for (const node of unjoined.filter((each) => scenario.stands(each))) {
      const problem = `${subject} leaves out ${check.list([node])}, which may be empty and is not at hand when this bean is made.`;
      warnOfPassing(
        check,
        owner,
        parameter,
        node,
        problem,
        "Make that bean an eager singleton, or take the collection through a Provider.",
      );
    }
    if (model.all === "rest" || !types.similarity.canBeDeclared(model.wanted)) return;
    const wholes = (this.unusedSearch ??= types.index(this.unused.all(), typeOf))
      .matching(model.whole)
      .map(({ offer }) => offer);
    if (!wholes.length && !otherwise.length) return;
    const choice = scenario.choose(owner, parameter);
    if (choice.kind !== "found" || !choice.isCollection) return;
    const namesakes = otherwise
      .map(({ node }) => node)
      .filter((node) => scenario.stands(node) && !types.isAny(typeOf(node)));
    const isMadeOfThem = (node: BeanNode): boolean =>
      node.parameters.some((each) => each.model.all && each.model.wanted === model.wanted);
    for (const node of new Set([...namesakes, ...wholes.filter((each) => !isMadeOfThem(each))])) {
      if (!mayTake(owner, node) || this.unused.needs(node, owner)) continue;
      const whole = types.print(types.similarity.withoutNullish(model.whole));
      warnOfPassing(
        check,
        owner,
        parameter,
        node,
        `${subject} collects the beans of the type ${spell(check, model)}, and does not get ${check.list([node])}, which is a whole ${whole}.`,
        model.place && `To get that one, write Named<${JSON.stringify(node.bean.name)}, ${whole}>.`,
        "To add its elements, declare a bean for each. If the collection is meant, rename or remove that bean.",
      );
    }
  }

  private checkUnfilled(owner: BeanNode, parameter: LinkedParameter): void {
    const { check } = this;
    const { graph, scenario, types } = check;
    const { model } = parameter;
    const subject = `${capitalize(describeParameter(owner, model))} gets ${parameter.fallback ? "null" : "nothing"}`;
    const spread = unionSpreadOf(check, model);
    if (spread)
      warnOfPassing(check, owner, parameter, spread, `${subject}.`, describeUnionSpread(check, spread, model));
    this.scannedSearch ??= types.index(
      graph.nodes.filter((node) => isScanned(node) && !node.hiddenBy && scenario.stands(node)),
      typeOf,
    );
    for (const { offer } of this.scannedSearch.matching(model.wanted)) {
      if (offer === owner || !types.isSameClass(typeOf(offer), model.wanted)) continue;
      const problem = `${subject}, though ${plain(offer.bean.declaredIn!)} is a bean: a scan gives a class itself only to a required parameter.`;
      warnOfPassing(
        check,
        owner,
        parameter,
        offer,
        problem,
        "List the class in @Components, or make the parameter required.",
      );
    }

    // The other part of the rule speaks of the types that a bean could declare.
    const wanted = types.similarity.withoutNullish(model.wanted);
    if (
      !model.name ||
      types.isAny(wanted) ||
      (types.similarity.canBeDeclared(wanted) && types.similarity.membersOf(wanted).length)
    )
      return;
    const isTelling = types.similarity.hasBehaviour(wanted) || types.similarity.membersOf(wanted).length > 0;
    for (const node of this.unused.all()) {
      if (this.comparisons++ > MOST_COMPARISONS) return;
      const isSimilar = haveSimilarNames(model.name, node.bean.name);
      if (!mayTake(owner, node) || (!isSimilar && !isTelling) || !types.fits(typeOf(node), model.whole, true)) continue;
      if ((!isSimilar && !types.isAssignable(wanted, typeOf(node))) || this.unused.needs(node, owner)) continue;
      warnOfPassing(
        check,
        owner,
        parameter,
        node,
        `${subject}, while nothing takes the bean ${check.list([node])}, which fits it.`,
        `A bean of such a type is found only by name. Rename one of the two, or write Named<${JSON.stringify(node.bean.name)}, ${spell(check, model)}>.`,
      );
    }
  }
}
