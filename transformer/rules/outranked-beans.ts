// The part of `passed-over` about a bean that fits a parameter, and loses to another where its author would not expect it.
import { getOrMake } from "../collections.js";
import { type BeanNode, isSingleton, labelOf, type LinkedParameter, placeOfNode } from "../link/graph.js";
import { Match, reasonFor } from "../link/merits.js";
import type { Tier } from "../link/ranking.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { describeLookAlike, spell } from "./look-alikes.js";
import { MOST_TRACED, typeOf, type UnusedBeans, warnOfPassing } from "./unused-beans.js";

export class OutrankedBeans {
  /** The unused beans of a tier that are not reported yet. */
  private readonly unusedInTier = new Map<Tier, BeanNode[]>();
  private readonly reported = new Set<BeanNode>();
  private chosenByName: Map<LinkedParameter["candidates"], Set<BeanNode>> | undefined;

  constructor(
    private readonly check: GraphCheck,
    private readonly unused: UnusedBeans,
  ) {}

  checkParameter(owner: BeanNode, parameter: LinkedParameter): void {
    const { model, candidates, otherwise } = parameter;
    const hasRival = candidates.length > 1 || otherwise.some(({ node }) => node !== candidates[0]?.node);
    if (model.named || model.all || !candidates.length || !hasRival) return;
    const choice = this.check.scenario.choose(owner, parameter);
    if (choice.kind === "found" && choice.tier) this.checkLosers(owner, parameter, choice.tier, choice.picks[0].holder);
  }

  private checkLosers(owner: BeanNode, parameter: LinkedParameter, winner: Tier, holder: BeanNode): void {
    const { check } = this;
    const { scenario, types } = check;
    const { among } = scenario.rank(owner, parameter);
    for (const tier of among.slice(among.indexOf(winner) + 1)) {
      if (tier.merits.match === Match.Name) this.checkUndeclared(owner, parameter, tier, holder);
      if (tier.merits.match !== Match.Direct) continue;
      const reason = reasonFor(winner.merits, tier.merits);
      if (reason === "primary" && tier.merits.isNamed) this.checkNamesake(owner, parameter, tier, holder);
      if (reason !== "name" && reason !== "exact-class") continue;
      if (reason === "name" && this.areToldApartByName(parameter.candidates)) continue;
      // Many unrelated classes extend one of the platform's, as a server extends `EventEmitter`.
      if (winner.merits.isSameClass && !tier.merits.isSameClass && types.isPlatformType(parameter.model.wanted))
        continue;
      // A scoped bean or a prototype is no substitute for a singleton, and frameworks get those by their classes.
      // An object of settings often has properties that nothing reads, and a copy is meant as a second one.
      const unused = getOrMake(this.unusedInTier, tier, () =>
        scenario.chooser
          .beansIn(tier)
          .filter((node) => isSingleton(node) && !node.source && !node.configuration?.copy && this.unused.has(node)),
      );
      const waiting = unused.filter((node) => {
        const isMeant = node !== owner && !this.unused.needs(node, owner);
        if (isMeant && !this.reported.has(node)) this.warnOfUnused(owner, parameter, node, holder, reason);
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
        !winner.source &&
        (winner.bean.options.default
          ? `${plain(labelOf(winner))} is a default, but gives way only to a bean of its own type ${check.types.print(typeOf(winner))}. Declare its return type as ${spell(check, model)}.`
          : `If ${plain(labelOf(winner))} is only a fallback, give it @Bean({ default: true }).`),
      "If it is meant to stand alone, write // beanwire-ignore passed-over on the line above.",
    ];
    check.report(node, { rule: "passed-over", place: placeOfNode(node), lines, subject: "unused" });
  }

  /** A bean with the parameter's name and shape, which would win if it declared the type. */
  private checkUndeclared(owner: BeanNode, parameter: LinkedParameter, tier: Tier, winner: BeanNode): void {
    const { check } = this;
    const { model, candidates } = parameter;
    const [namesake] = tier.candidates.map(({ node }) => node);
    if (!namesake || !this.unused.has(namesake) || check.types.isAny(typeOf(namesake))) return;
    if (candidates.some(({ node }) => node === namesake) || this.unused.needs(namesake, owner)) return;
    warnOfPassing(
      check,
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
    warnOfPassing(
      check,
      owner,
      parameter,
      namesake,
      `${capitalize(describeParameter(owner, model))} gets the @Primary bean ${check.list([winner])}, though ${check.list([namesake])} has its name and type.`,
      model.place
        ? `To get that one, write Named<${JSON.stringify(model.name)}, ${spell(check, model)}>. If the primary bean is meant, rename the parameter.`
        : "Remove @Primary, or rename the bean if the primary one is meant.",
    );
  }
}
