import { getOrMake, memoize } from "../collections.js";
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

export function parameterLinker(nodes: readonly BeanNode[], byName: BeanGraph["byName"], types: TypeOracle) {
  const offersOf = memoize((node: BeanNode): Offer[] => {
    const { type, nature, kind } = node.bean;
    if (!type || (kind === "bean" && node.bean.private)) return [];
    const offer = { node, type: type.provided };
    if (!nature.factory) return [offer];
    const promised = type.promised ? [{ node, type: type.promised, isPromised: true }] : [];
    return [offer, ...promised, { node, type: type.settled, wantsFactory: true }];
  });
  // Built at the first parameter, so that a graph wired by calls alone never pays for it.
  const search = memoize<void, Search<Offer>>(() =>
    types.index(
      nodes.flatMap(offersOf),
      ({ type }) => type,
      ({ node }) => node.bean.typeNames ?? [],
    ),
  );
  const matchesOf = memoize((wanted: Type): readonly Match<Offer>[] => search().matching(wanted));
  const lists = memoize((_wanted: Type) => new Map<string, readonly Candidate[]>());
  const nodesIn = memoize((candidates: readonly Candidate[]) => new Set(candidates.map(({ node }) => node)));

  function byType(model: ParameterModel): readonly Candidate[] {
    const { wanted, promise } = model;
    const optional = takesUndefined(model) && !model.all;
    // `level = Level.Info` is a setting with a default, and no request for whichever bean is a `Level`.
    const takesEnums = !model.optional;
    return getOrMake(lists(wanted), `${promise} ${optional} ${takesEnums}`, () => {
      const candidates = new Map<BeanNode, Candidate>();
      for (const { offer, isExact, isIndirect, isEnum } of matchesOf(wanted)) {
        const { node, type, wantsFactory } = offer;
        if ((isEnum && !takesEnums) || !suits(offer, promise) || !types.fits(type, wanted, optional)) continue;
        const known = candidates.get(node);
        if (!known || (known.isIndirect && !isIndirect))
          candidates.set(node, { node, wantsFactory, isExact, isIndirect });
      }
      return [...candidates.values()];
    });
  }

  function named(name: string, model: ParameterModel): Candidate[] {
    const { whole, promise, all } = model;
    const onlyFactory = name[0] === "&";
    return (byName.get(onlyFactory ? name.slice(1) : name) ?? []).flatMap((node) => {
      const offers = offersOf(node).filter(
        (offer) => suits(offer, promise && !all) && (offer.wantsFactory || !onlyFactory),
      );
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
    const matches = matchesOf(model.wanted);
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
