// Writes a parameter's ranking for the runtime, which applies the same `select` to it.
import { givenKey, type Injection } from "../../runtime/format.js";
import { append, getOrMake, NONE } from "../collections.js";
import { withPrefix } from "../read/classes/class-lists.js";
import type { BeanNode, Candidate, Copy, LinkedParameter } from "../link/graph.js";
import { qualify } from "../link/names.js";
import { orderOf, type Tier } from "../link/ranking.js";
import type { Scenario } from "../link/scenario.js";
import { isInside } from "../link/visibility.js";

export const keysOf = (nodes: readonly BeanNode[]): string[] => nodes.map(({ key }) => key);
export const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length ? items : undefined);

/** Beans and those that may replace them, in the tiers of their `@Order`. */
export function tiersByOrder(nodes: readonly BeanNode[]): string[][] {
  const tiers = new Map<number, BeanNode[]>();
  for (const node of new Set(nodes.flatMap((each) => [each, ...each.replacements]))) append(tiers, orderOf(node), node);
  return [...tiers].sort(([a], [b]) => a - b).map(([, tier]) => keysOf(tier));
}

/** The class or function that `autowire` is given, from the words with which messages name it. */
const AUTOWIRED_NAME = /^the (?:constructor of|function) (?!in autowire$)(?:[^<(]*\.)?([^<(.]+)/;

function pointOf({ bean, configuration }: BeanNode, { model }: LinkedParameter): Injection["point"] {
  const className = bean.component ? bean.declaredIn! : AUTOWIRED_NAME.exec(model.origin?.owner ?? "")?.[1];
  return { className: className ?? configuration!.model.name, beanName: bean.name, parameterName: model.name ?? "" };
}

/** A bean's name as the code of `copy` knows it, which is without that copy's prefix. */
function nameInside(copy: Copy | undefined, { bean, declared, configuration }: BeanNode): string {
  if (!copy || !isInside(configuration, copy)) return bean.name;
  const inner = configuration!.copy!.prefix.slice(copy.prefix.length);
  return withPrefix(
    inner.replace(/^./u, (first) => first.toLowerCase()),
    declared.name,
  );
}

/** The keys of a map. Where two beans would have one key, the nearer keeps it, and the other's is qualified. */
function mapKeysOf(owner: BeanNode | undefined, candidates: readonly Candidate[]): Injection["mapKeys"] {
  const keyByName = new Map<string, string>();
  const taken = new Set<string>();
  const unusual = new Map<string, string>();
  for (const { node } of candidates) {
    const [name] = node.names;
    if (name === undefined) continue;
    const key = getOrMake(keyByName, name, () => {
      const choices = [
        nameInside(owner?.configuration?.copy, node),
        name,
        qualify(node.configuration ?? { label: "beans" }, name),
      ];
      return choices.find((each) => !taken.has(each)) ?? node.key;
    });
    taken.add(key);
    if (key !== node.bean.name) unusual.set(name, key);
  }
  return unlessEmpty([...unusual]);
}

/** Writes the injections of one graph. They hold under all conditions. */
export class InjectionWriter {
  /** The beans that have an `InjectionPoint` parameter. */
  private readonly pointTakers: ReadonlySet<BeanNode>;

  constructor(private readonly scenario: Scenario) {
    const takesPoint = ({ fallback }: LinkedParameter): boolean => fallback === "injection-point";
    this.pointTakers = new Set(scenario.graph.nodes.filter(({ parameters }) => parameters.some(takesPoint)));
  }

  /** `owner` is absent for a lookup. */
  write(owner: BeanNode | undefined, parameter: LinkedParameter): string | Injection {
    const { scenario } = this;
    const { all, provider, promise } = parameter.model;
    const choice = scenario.chooser.choose(owner, parameter, scenario.selfOf(owner, parameter));
    // Most parameters have one winner under every condition, and the runtime has nothing left to decide.
    if (choice.kind === "found" && !choice.isCollection && choice.picks.length === 1 && all !== "rest") {
      const [{ node, holder, wantsFactory: factory }] = choice.picks;
      const point = this.pointFor(owner, parameter, [holder]);
      return provider || promise || factory || point
        ? { among: [[node.key]], provider, promise, factory, point }
        : node.key;
    }
    // An ambiguous one is a compile error. Listing all its candidates could make the output quadratic.
    return this.writeRanking(owner, parameter, choice.kind === "ambiguous" ? choice.picks : undefined);
  }

  /** The long form, which lists every tier that may decide. */
  writeRanking(owner: BeanNode | undefined, parameter: LinkedParameter, tied?: readonly Candidate[]): Injection {
    const { scenario } = this;
    const { model, fallback, properties } = parameter;
    const { named, all, provider, promise } = model;
    const ranking = scenario.rank(owner, parameter);
    const inPlay = scenario.chooser.tiersInPlay(ranking, scenario.selfOf(owner, parameter));
    const tiers: readonly Omit<Tier, "merits">[] = tied ? [{ candidates: tied }] : all ? ranking.among : inPlay;
    const whole = ranking.otherwise && inPlay.includes(ranking.otherwise) ? ranking.otherwise : undefined;

    const written = new Set<BeanNode | undefined>([owner]);
    const keysIn = ({ candidates, unseenEntry }: Omit<Tier, "merits">): string[] =>
      unseenEntry === undefined
        ? candidates.flatMap(({ node }) => (written.has(node) || !written.add(node) ? [] : node.key))
        : [givenKey(unseenEntry)];
    const candidates = [...tiers, ...(whole ? [whole] : [])].flatMap((tier) => tier.candidates);
    const nodes = this.pointTakers.size ? candidates.flatMap(({ node }) => scenario.resolutions.holdersOf(node)) : NONE;
    return {
      name: named?.replace(/^&/, "") ?? model.name ?? (owner && !all ? "a parameter" : undefined),
      among: tiers.map(keysIn).filter(({ length }) => length),
      all,
      otherwise:
        whole && unlessEmpty(whole.unseenEntry ? keysIn(whole) : keysOf(whole.candidates.map(({ node }) => node))),
      optional: model.optional ?? (fallback && model.nullProvider),
      fallback,
      provider,
      promise,
      factory: named?.[0] === "&" || candidates.some(({ wantsFactory }) => wantsFactory) || undefined,
      properties: properties?.map((property) => [property.model.name!, this.write(owner, property)]),
      skipsEmpty: candidates.some(({ mayBeEmpty }) => mayBeEmpty) || undefined,
      mapKeys: all === "map" ? mapKeysOf(owner, candidates) : undefined,
      point: this.pointFor(owner, parameter, nodes),
      hidden: all
        ? undefined
        : unlessEmpty(parameter.unseen.flatMap(({ node }) => (node.hiddenBy ? node.key : [])).slice(0, 1)),
    };
  }

  private pointFor(
    owner: BeanNode | undefined,
    parameter: LinkedParameter,
    beans: readonly BeanNode[],
  ): Injection["point"] {
    const { pointTakers, scenario } = this;
    if (!owner || !pointTakers.size) return undefined;
    const isTold = beans.some((bean) =>
      [bean, ...scenario.wrappers.around(bean)].some((each) => pointTakers.has(each)),
    );
    // A decorator passes on the point of whoever asks for it.
    return isTold && !(owner.bean.options.decorates && parameter === owner.parameters[0])
      ? pointOf(owner, parameter)
      : undefined;
  }
}
