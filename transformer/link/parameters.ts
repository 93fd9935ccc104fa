import { getOrMake, memoize } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { TypeOracle } from "../match/type-oracle.js";
import type { ParameterModel } from "../read/parameters.js";
import type { BeanGraph, BeanNode } from "./graph.js";

export interface Candidate {
  readonly node: BeanNode;
  /** The parameter takes a FactoryBean itself, not its product. */
  readonly wantsFactory?: boolean;
}

export interface LinkedParameter {
  readonly model: ParameterModel;
  /** By type, or for `Named` by name. Parameters of one type share one list, which may include their own bean. */
  readonly candidates: readonly Candidate[];
  /** Named like the parameter, and fit to fill it alone. */
  readonly otherwise: readonly Candidate[];
}

type Offer = Candidate & { readonly type: Type; readonly isPromised?: boolean };

/** An optional provider may be absent, but one that is there must give its bean. */
const takesUndefined = ({ optional, provider }: ParameterModel): boolean =>
  provider ? optional === "result" : !!optional;

/** A `Promise<T>` parameter takes an async bean, or a product that is a promise. */
const suits = ({ node, isPromised }: Offer, wantsPromise?: boolean): boolean =>
  wantsPromise ? !!(isPromised ?? node.bean.nature.async) : !isPromised;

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
  const search = memoize<void, (wanted: Type) => readonly Offer[]>(() =>
    types.index(nodes.flatMap(offersOf), ({ type }) => type),
  );
  const lists = memoize((_wanted: Type) => new Map<string, readonly Candidate[]>());

  function byType(model: ParameterModel): readonly Candidate[] {
    const { wanted, promise } = model;
    const optional = takesUndefined(model) && !model.all;
    return getOrMake(lists(wanted), `${promise} ${optional}`, () =>
      search()(wanted)
        .filter((offer) => suits(offer, promise) && types.fits(offer.type, wanted, optional))
        .filter(({ node }, index, all) => all[index - 1]?.node !== node),
    );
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

  return (owner: BeanNode | undefined, model: ParameterModel): LinkedParameter => {
    if (model.named) return { model, candidates: named(model.named, model), otherwise: [] };
    const candidates = byType(model);
    const otherwise = model.name ? named(model.name, model).filter(({ node }) => node !== owner) : [];
    return { model, candidates, otherwise };
  };
}
