// The part of `passed-over` about beans that do fit a parameter, and that lose where their authors would not expect it.
import { getOrMake, NONE, reachable } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Finding } from "../diagnostics.js";
import {
  type BeanNode,
  isProcessor,
  isScanned,
  isSingleton,
  labelOf,
  type LinkedParameter,
  placeOfNode,
} from "../link/graph.js";
import { hasHooks } from "../link/hooks.js";
import { Match, reasonFor } from "../link/merits.js";
import type { Tier } from "../link/ranking.js";
import type { Choice } from "../link/scenario.js";
import type { Search } from "../match/type-oracle.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { describeLookAlike, spell } from "./look-alikes.js";
import { haveSimilarNames } from "./name-similarity.js";

type Found = Extract<Choice, { kind: "found" }>;

/** Following what a bean needs reads the whole graph, so a flood of warnings does without. */
const MOST_TRACED = 25;
/** Comparing each unfilled parameter with each unused bean would take quadratic time. */
const MOST_COMPARISONS = 10_000;

const typeOf = ({ bean }: BeanNode): Type => bean.type!.provided;

const mayTake = (owner: BeanNode, node: BeanNode): boolean =>
  node !== owner && (!node.hiddenBy || node.hiddenBy === owner.configuration);

export class OutrankedBeans {
  private unusedList: BeanNode[] | undefined;
  private unusedSearch: Search<BeanNode> | undefined;
  private scannedSearch: Search<BeanNode> | undefined;
  private readonly unusedInTier = new Map<Tier, BeanNode[]>();
  private readonly reported = new Set<BeanNode>();
  private chosenByName: Map<LinkedParameter["candidates"], Set<BeanNode>> | undefined;
  private traced = 0;
  private comparisons = 0;

  constructor(private readonly check: GraphCheck) {}

  /** Adding a bean that needs the parameter's own would make a cycle. */
  needs(node: BeanNode, owner: BeanNode): boolean {
    const now = (each: BeanNode): BeanNode[] =>
      (this.check.edges.get(each) ?? []).flatMap(({ to, later }) => (later ? [] : to));
    return now(node).includes(owner) || (this.traced++ < MOST_TRACED && reachable([node], now).has(owner));
  }

  checkParameter(owner: BeanNode, parameter: LinkedParameter): void {
    const { model, candidates, otherwise, fallback } = parameter;
    if (model.named || model.unresolved || (fallback && fallback !== "null")) return;
    if (model.all) return this.checkCollection(owner, parameter);
    const hasOtherNamesake = otherwise.length > 0 && otherwise[0].node !== candidates[0]?.node;
    if (
      candidates.length
        ? candidates.length === 1 && !hasOtherNamesake
        : otherwise.length || !(model.optional ?? fallback)
    )
      return;
    const choice = this.check.scenario.choose(owner, parameter);
    if (choice.kind !== "found") return;
    if (choice.tier) this.checkLosers(owner, parameter, choice);
    else if (!candidates.length && !parameter.parent?.candidates.length) this.checkUnfilled(owner, parameter);
  }

  /** One of the project's own beans that nothing takes, and that the container does not run for its own sake either. */
  private isUnused(node: BeanNode): boolean {
    const { bean } = node;
    const { byWiring, byName } = this.check.taken();
    if (bean.kind !== "bean" || !bean.type || bean.private || bean.flawed || !placeOfNode(node) || isScanned(node))
      return false;
    const hasRole = bean.options.decorates ?? bean.options.init ?? bean.properties;
    return (
      !byWiring.has(node) &&
      !byName.has(node) &&
      !hasRole &&
      !hasHooks(bean) &&
      !isProcessor(node) &&
      this.check.scenario.stands(node)
    );
  }

  private unused(): BeanNode[] {
    const { graph, types } = this.check;
    return (this.unusedList ??= graph.nodes.filter((node) => this.isUnused(node) && !types.isAny(typeOf(node))));
  }

  private warn(owner: BeanNode, { model }: LinkedParameter, bean: BeanNode, ...lines: Finding["lines"]): void {
    const place = model.place ?? placeOfNode(bean);
    if (!place || mayHideBeans(this.check)) return;
    this.check.report(owner, {
      rule: "passed-over",
      place,
      lines,
      subject: `${nameParameter(owner, model)} ${bean.key}`,
    });
  }

  private checkLosers(owner: BeanNode, parameter: LinkedParameter, { tier: winner, picks: [pick] }: Found): void {
    const { check } = this;
    const { scenario, types } = check;
    const { among } = scenario.rank(owner, parameter);
    for (const tier of among.slice(among.indexOf(winner!) + 1)) {
      if (tier.merits.match === Match.Name) this.checkUndeclared(owner, parameter, tier, pick.holder);
      if (tier.merits.match !== Match.Direct) continue;
      const reason = reasonFor(winner!.merits, tier.merits);
      if (reason === "primary" && tier.merits.isNamed) this.checkNamesake(owner, parameter, tier, pick.holder);
      if (reason !== "name" && reason !== "exact-class") continue;
      if (reason === "name" && this.areToldApartByName(parameter.candidates)) continue;
      // Many unrelated classes extend one of the platform's, as a server extends `EventEmitter`.
      if (winner!.merits.isSameClass && !tier.merits.isSameClass && types.isPlatformType(parameter.model.wanted))
        continue;
      // A scoped bean or a prototype is no substitute for a singleton, and frameworks get those by their classes.
      const unused = getOrMake(this.unusedInTier, tier, () =>
        scenario.chooser.beansIn(tier).filter((node) => isSingleton(node) && this.isUnused(node)),
      );
      const waiting = unused.filter((node) => {
        const isMeant = node !== owner && !this.needs(node, owner);
        if (isMeant && !this.reported.has(node)) this.warnOfUnused(owner, parameter, node, pick.holder, reason);
        return !isMeant;
      });
      this.unusedInTier.set(tier, waiting.slice(0, MOST_TRACED));
    }
  }

  /** Where parameters choose two different beans of one type by name, as with queues, a further one is merely spare. */
  private areToldApartByName(candidates: LinkedParameter["candidates"]): boolean {
    const { parameters, scenario } = this.check;
    if (!this.chosenByName) {
      this.chosenByName = new Map();
      for (const { node, parameter } of parameters) {
        const choice = parameter.candidates.length > 1 && !parameter.model.all && scenario.choose(node, parameter);
        if (!choice || choice.kind !== "found" || !choice.tier?.merits.isNamed) continue;
        getOrMake(this.chosenByName, parameter.candidates, () => new Set<BeanNode>()).add(choice.picks[0].holder);
      }
    }
    return (this.chosenByName.get(candidates)?.size ?? 0) > 1;
  }

  /** It stands on the bean, since that is what is new, and the parameter may be a library's. */
  private warnOfUnused(
    owner: BeanNode,
    { model }: LinkedParameter,
    node: BeanNode,
    winner: BeanNode,
    reason: string,
  ): void {
    const { check } = this;
    if (mayHideBeans(check)) return;
    this.reported.add(node);
    const wrapsWinner = check.edges.get(node)?.some(({ to }) => to === winner);
    const method = node.bean.component ? `make it in a bean method with autowire, and ` : "";
    const fix = wrapsWinner
      ? `To have everyone get it in place of ${quote(winner.bean.name)}, ${method}write @Bean({ decorates: true }).`
      : `To have it used, ${method}mark it @Primary, or replace the other with @Bean({ name: ${JSON.stringify(winner.bean.name)}, override: true }).`;
    const lines = [
      `Nothing takes the bean ${quote(node.bean.name)}. The ${describeParameter(owner, model)} gets ${check.list([winner])}, only because that ${reason === "name" ? "is named like the parameter" : "is of exactly the wanted class"}.`,
      fix,
      !wrapsWinner &&
        !winner.bean.component &&
        winner.configuration &&
        `If ${plain(labelOf(winner))} is only a fallback, give it @Bean({ default: true }).`,
      "If it is meant to stand alone, write // beanwire-ignore passed-over on the line above.",
    ];
    check.report(node, { rule: "passed-over", place: placeOfNode(node), lines, subject: "unused" });
  }

  /** A bean with the parameter's name and shape, which would win if it declared the type. */
  private checkUndeclared(owner: BeanNode, parameter: LinkedParameter, tier: Tier, winner: BeanNode): void {
    const { check } = this;
    const { model, candidates } = parameter;
    const [namesake] = tier.candidates.map(({ node }) => node);
    if (!namesake || !this.isUnused(namesake) || check.types.isAny(typeOf(namesake))) return;
    if (candidates.some(({ node }) => node === namesake) || this.needs(namesake, owner)) return;
    this.warn(
      owner,
      parameter,
      namesake,
      `${capitalize(describeParameter(owner, model))} gets ${check.list([winner])}, while nothing takes the bean of its own name.`,
      `Bean ${check.list([namesake])} ${describeLookAlike(check, namesake, model, []).text}`,
    );
  }

  private checkNamesake(owner: BeanNode, parameter: LinkedParameter, tier: Tier, winner: BeanNode): void {
    const { check } = this;
    const { model } = parameter;
    const [namesake] = check.scenario.chooser.beansIn(tier);
    if (!namesake || namesake === owner || !check.scenario.stands(namesake)) return;
    const typeName = check.wantedBy(model).replace(/<.*/s, "").toLowerCase();
    if (typeName.includes(model.name!.toLowerCase()) || winner === check.scenario.wrappers.outermost(namesake)) return;
    if (check.edges.get(winner)?.some(({ to }) => to === namesake)) return;
    this.warn(
      owner,
      parameter,
      namesake,
      `${capitalize(describeParameter(owner, model))} gets the @Primary bean ${check.list([winner])}, though ${check.list([namesake])} has its name and type.`,
      model.place
        ? `To get that one, write Named<${JSON.stringify(model.name)}, ${spell(check, model)}>. If the primary bean is meant, rename the parameter.`
        : "Remove @Primary, or rename the bean if the primary one is meant.",
    );
  }

  private checkCollection(owner: BeanNode, parameter: LinkedParameter): void {
    const { check } = this;
    const { scenario, types } = check;
    const { model, otherwise, unjoined = NONE } = parameter;
    const subject = capitalize(describeParameter(owner, model));
    for (const node of unjoined.filter((each) => scenario.stands(each))) {
      const problem = `${subject} leaves out ${check.list([node])}, which may be empty and is not at hand when this bean is made.`;
      this.warn(
        owner,
        parameter,
        node,
        problem,
        "Make that bean an eager singleton, or take the collection through a Provider.",
      );
    }
    if (model.all === "rest" || !types.similarity.canBeDeclared(model.wanted)) return;
    const unused = (this.unusedSearch ??= types.index(this.unused(), typeOf))
      .matching(model.whole)
      .map(({ offer }) => offer);
    if (!unused.length && !otherwise.length) return;
    const choice = scenario.choose(owner, parameter);
    if (choice.kind !== "found" || !choice.isCollection) return;
    const namesakes = otherwise
      .map(({ node }) => node)
      .filter((node) => scenario.stands(node) && !types.isAny(typeOf(node)));
    const isMadeOfThem = (node: BeanNode): boolean =>
      node.parameters.some((each) => each.model.all && each.model.wanted === model.wanted);
    for (const node of new Set([...namesakes, ...unused.filter((each) => !isMadeOfThem(each))])) {
      if (!mayTake(owner, node) || this.needs(node, owner)) continue;
      const whole = types.print(types.similarity.withoutNullish(model.whole));
      this.warn(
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
    this.scannedSearch ??= types.index(
      graph.nodes.filter((node) => isScanned(node) && !node.hiddenBy && scenario.stands(node)),
      typeOf,
    );
    for (const { offer } of this.scannedSearch.matching(model.wanted)) {
      if (offer === owner || !types.isSameClass(typeOf(offer), model.wanted)) continue;
      const problem = `${subject}, though ${plain(offer.bean.declaredIn!)} is a bean: a scan gives a class itself only to a required parameter.`;
      this.warn(owner, parameter, offer, problem, "List the class in @Components, or make the parameter required.");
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
    for (const node of this.unused()) {
      if (this.comparisons++ > MOST_COMPARISONS) return;
      const isSimilar = haveSimilarNames(model.name, node.bean.name);
      if (!mayTake(owner, node) || (!isSimilar && !isTelling) || !types.fits(typeOf(node), model.whole, true)) continue;
      if ((!isSimilar && !types.isAssignable(wanted, typeOf(node))) || this.needs(node, owner)) continue;
      this.warn(
        owner,
        parameter,
        node,
        `${subject}, while nothing takes the bean ${check.list([node])}, which fits it.`,
        `A bean of such a type is found only by name. Rename one of the two, or write Named<${JSON.stringify(node.bean.name)}, ${spell(check, model)}>.`,
      );
    }
  }
}
