// Finds the beans whose type or name suits a parameter, wherever they stand in the container.
import { getOrMake, NONE } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Match, Search, TypeOracle } from "../match/type-oracle.js";
import type { ParameterModel } from "../read/types/parameters.js";
import type { BeanNode, Candidate } from "./graph.js";

/** One type that a bean can be taken as. A FactoryBean has several. */
type Offer = Candidate & { readonly type: Type; readonly isPromised?: boolean };

/** What has one wanted type. */
interface Found {
  readonly matches: readonly Match<Offer>[];
  /** Those that suit a parameter, for each combination of the things that may tell parameters apart. */
  readonly lists: { [combination: number]: readonly Candidate[] | undefined };
}

/** An optional provider may be absent, but one that is there must give its bean. */
const takesUndefined = ({ optional, provider }: ParameterModel): boolean =>
  provider ? optional === "result" : !!optional;

/** A `Promise<T>` parameter takes an async bean, or a product that is a promise. */
const suits = ({ node, isPromised }: Offer, wantsPromise?: boolean): boolean =>
  wantsPromise ? !!(isPromised ?? node.bean.nature.async) : !isPromised;

function offersOf(node: BeanNode): Offer | Offer[] {
  const { type, nature, kind } = node.bean;
  if (!type || (kind === "bean" && node.bean.private)) return [];
  const offer = { node, type: type.provided };
  if (!nature.factory) return offer;
  const promised = type.promised ? [{ node, type: type.promised, isPromised: true }] : [];
  return [offer, ...promised, { node, type: type.settled, wantsFactory: true }];
}

/** Those of `nodes` that can fill a parameter alone, whatever their types declare. */
export function fittingWhole(
  nodes: readonly BeanNode[],
  model: ParameterModel,
  types: TypeOracle,
  onlyFactory = false,
): Candidate[] {
  const { whole, promise, all } = model;
  return nodes.flatMap((node) => {
    const offers = [offersOf(node)]
      .flat()
      .filter((offer) => suits(offer, promise && !all) && (offer.wantsFactory || !onlyFactory));
    return offers.find(({ type }) => types.fits(type, whole, takesUndefined(model))) ?? [];
  });
}

/** Some beans by their types. Each wanted type is searched for once, and parameters of one type share one list. */
export class CandidateIndex {
  /** Built at the first parameter, so that a graph wired by calls alone never pays for it. */
  private search: Search<Offer> | undefined;
  private readonly found = new Map<Type, Found>();

  constructor(
    private readonly nodes: readonly BeanNode[],
    private readonly types: TypeOracle,
  ) {}

  /** The beans that declare the wanted type, whether or not they suit the parameter's form. */
  matching({ wanted }: ParameterModel): readonly Match<Offer>[] {
    return this.foundFor(wanted).matches;
  }

  candidatesFor(model: ParameterModel): readonly Candidate[] {
    if (!this.nodes.length) return NONE;
    const { lists, matches } = this.foundFor(model.wanted);
    // `level = Level.Info` is a setting with a default, and no request for whichever bean is a `Level`.
    const combination = [model.promise, model.all, takesUndefined(model), model.optional].reduce(
      (bits: number, flag) => 2 * bits + (flag ? 1 : 0),
      0,
    );
    return (lists[combination] ??= this.select(matches, model));
  }

  private foundFor(wanted: Type): Found {
    this.search ??= this.types.index(
      this.nodes.flatMap(offersOf),
      ({ type }) => type,
      ({ node }) => node.bean.typeNames ?? [],
    );
    return getOrMake(this.found, wanted, () => ({ matches: this.search!.matching(wanted), lists: [] }));
  }

  private select(matches: readonly Match<Offer>[], model: ParameterModel): readonly Candidate[] {
    const { types } = this;
    const { wanted, promise, all } = model;
    const optional = takesUndefined(model) && !all;
    // A collection of `T | undefined` keeps its empty values, so it can drop no other bean's.
    const dropsEmpty = !!all && !promise && types.similarity.withoutNullish(wanted) === wanted;
    const candidates: Candidate[] = [];
    for (const { offer, isExact, isIndirect, isSibling, isEnum } of matches) {
      const { node, type, wantsFactory } = offer;
      if ((isEnum && model.optional) || !suits(offer, promise)) continue;
      const mayBeEmpty = !types.fits(type, wanted, optional) || undefined;
      if (mayBeEmpty && !dropsEmpty) continue;
      // One bean's offers are neighbours.
      const last = candidates.at(-1);
      if (last?.node === node && last.isIndirect && !isIndirect) candidates.pop();
      else if (last?.node === node) continue;
      const isSameClass = matches.length > 1 && types.isSameClass(type, wanted);
      candidates.push({ node, wantsFactory, isExact, isSameClass, isIndirect, isSibling, mayBeEmpty });
    }
    const closer = all ? candidates.filter(({ isSibling }) => !isSibling) : NONE;
    return (closer.length ? closer : candidates).slice();
  }
}
