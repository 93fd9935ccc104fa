import { memoize, NONE } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Match, Search, TypeOracle } from "../match/type-oracle.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { type BeanGraph, type BeanNode, ownerOf } from "./graph.js";

export interface Candidate {
  readonly node: BeanNode;
  /** The parameter takes a FactoryBean itself, not its product. */
  readonly wantsFactory?: boolean;
  /** It has exactly the wanted type arguments, which settles a tie. */
  readonly isExact?: boolean;
  /** It matches only through a constraint, `Pick`, `Omit`, `Readonly` or an enum, so a single parameter tries it last. */
  readonly isIndirect?: boolean;
}

export interface LinkedParameter {
  readonly model: ParameterModel;
  /** By type, or for `Named` by name. Parameters of one type share one list, which may include their own bean. */
  readonly candidates: readonly Candidate[];
  /** Named like the parameter, and fit to fill it alone. */
  readonly otherwise: readonly Candidate[];
  /** The model's, unless `null` would hide a bean that is there and has the wrong type. */
  readonly fallback?: ParameterModel["fallback"];
}

type Offer = Candidate & { readonly type: Type; readonly isPromised?: boolean };

/** What has one wanted type. */
interface Found {
  readonly matches: readonly Match<Offer>[];
  /** Those that suit a parameter, for each combination of the three things that may tell parameters apart. */
  readonly lists: { [combination: number]: readonly Candidate[] | undefined };
}

/** An optional provider may be absent, but one that is there must give its bean. */
const takesUndefined = ({ optional, provider }: ParameterModel): boolean =>
  provider ? optional === "result" : !!optional;

/** A `Promise<T>` parameter takes an async bean, or a product that is a promise. */
const suits = ({ node, isPromised }: Offer, wantsPromise?: boolean): boolean =>
  wantsPromise ? !!(isPromised ?? node.bean.nature.async) : !isPromised;

/**
 * Whether a bean can only be made once this configuration's constructor has run. A proxy is there at once,
 * and a replacement from elsewhere needs no instance.
 */
export const needsInstance = (node: BeanNode, instance: BeanNode): boolean =>
  [node, ...node.heirs].every((each) => ownerOf(each) === instance && !each.bean.options.proxy);

function offersOf(node: BeanNode): Offer | Offer[] {
  const { type, nature, kind } = node.bean;
  if (!type || (kind === "bean" && node.bean.private)) return [];
  const offer = { node, type: type.provided };
  if (!nature.factory) return offer;
  const promised = type.promised ? [{ node, type: type.promised, isPromised: true }] : [];
  return [offer, ...promised, { node, type: type.settled, wantsFactory: true }];
}

export function parameterLinker(nodes: readonly BeanNode[], byName: BeanGraph["byName"], types: TypeOracle) {
  // Built at the first parameter, so that a graph wired by calls alone never pays for it.
  const search = memoize<void, Search<Offer>>(() =>
    types.index(
      nodes.flatMap(offersOf),
      ({ type }) => type,
      ({ node }) => node.bean.typeNames ?? [],
    ),
  );
  const foundFor = memoize((wanted: Type): Found => ({ matches: search().matching(wanted), lists: [] }));
  const nodesIn = memoize((candidates: readonly Candidate[]) => new Set(candidates.map(({ node }) => node)));

  function byType(model: ParameterModel): readonly Candidate[] {
    const { wanted, promise } = model;
    const optional = takesUndefined(model) && !model.all;
    // `level = Level.Info` is a setting with a default, and no request for whichever bean is a `Level`.
    const takesEnums = !model.optional;
    const { matches, lists } = foundFor(wanted);
    const combination = (promise ? 1 : 0) + (optional ? 2 : 0) + (takesEnums ? 0 : 4);
    if (lists[combination]) return lists[combination];

    const candidates: Candidate[] = [];
    for (const { offer, isExact, isIndirect, isEnum } of matches) {
      const { node, type, wantsFactory } = offer;
      if ((isEnum && !takesEnums) || !suits(offer, promise) || !types.fits(type, wanted, optional)) continue;
      // One bean's offers are neighbours.
      const last = candidates.at(-1);
      if (last?.node === node && last.isIndirect && !isIndirect) candidates.pop();
      else if (last?.node === node) continue;
      candidates.push({ node, wantsFactory, isExact, isIndirect });
    }
    return (lists[combination] = candidates.slice());
  }

  function named(name: string, model: ParameterModel): Candidate[] {
    const { whole, promise, all } = model;
    const onlyFactory = name[0] === "&";
    return (byName.get(onlyFactory ? name.slice(1) : name) ?? NONE).flatMap((node) => {
      const offers = [offersOf(node)]
        .flat()
        .filter((offer) => suits(offer, promise && !all) && (offer.wantsFactory || !onlyFactory));
      return offers.find(({ type }) => types.fits(type, whole, takesUndefined(model))) ?? [];
    });
  }

  function withoutOwnBeans(instance: BeanNode, candidates: readonly Candidate[]): readonly Candidate[] {
    const offered = nodesIn(candidates);
    const hasOwn = instance.configuration!.nodes.some((node) => offered.has(node) && needsInstance(node, instance));
    return hasOwn ? candidates.filter(({ node }) => !needsInstance(node, instance)) : candidates;
  }

  /** Whether there is a bean that a parameter surely means, though it cannot take it. */
  function hasMisfit(owner: BeanNode | undefined, model: ParameterModel, otherwise: readonly Candidate[]): boolean {
    const isOther = (node: BeanNode): boolean => node !== owner && !otherwise.some((each) => each.node === node);
    const namesakes = (!types.isDeclared(model.wanted) && byName.get(model.name ?? "")) || [];
    const candidates = byType(model);
    const { matches } = foundFor(model.wanted);
    return (
      namesakes.some(isOther) ||
      (matches.length > candidates.length &&
        matches.some(({ offer: { node } }) => isOther(node) && !nodesIn(candidates).has(node)))
    );
  }

  return (owner: BeanNode | undefined, model: ParameterModel): LinkedParameter => {
    if (model.named) return { model, candidates: named(model.named, model), otherwise: [], fallback: model.fallback };
    let candidates = byType(model);
    let otherwise: readonly Candidate[] = model.name
      ? named(model.name, model).filter(({ node }) => node !== owner)
      : [];
    const fallback = model.fallback === "null" && hasMisfit(owner, model, otherwise) ? undefined : model.fallback;
    if (owner?.bean.kind === "configuration" && !model.provider)
      [candidates, otherwise] = [candidates, otherwise].map((list) => withoutOwnBeans(owner, list));
    // A bean that is the whole collection comes before indirect candidates.
    const hasNoDirect =
      model.all && otherwise.length && candidates.every(({ node, isIndirect }) => isIndirect || node === owner);
    return { model, candidates: hasNoDirect ? [] : candidates, otherwise, fallback };
  };
}
