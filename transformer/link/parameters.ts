// Gives each parameter the candidates that its bean can see: declared beans, scanned classes, or beans for its properties.
import { getOrMake, NONE } from "../collections.js";
import type { TypeOracle } from "../match/type-oracle.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { CandidateIndex, fittingWhole } from "./candidates.js";
import {
  type BeanNode,
  type Candidate,
  type ConfigurationNode,
  isPrototype,
  isScanned,
  type LinkedParameter,
  ownerOf,
} from "./graph.js";
import { type NameTable, unnamedBeansOf } from "./names.js";
import { namesMeantBy, viewpointOf, type Visibility } from "./visibility.js";

type Candidates = readonly Candidate[];

/**
 * Whether a bean can only be made once this configuration's constructor has run. A proxy is there at once,
 * and a replacement from elsewhere needs no instance.
 */
export const needsInstance = (node: BeanNode, instance: BeanNode): boolean =>
  [node, ...node.replacements].every((each) => ownerOf(each.source ?? each) === instance && !each.bean.options.proxy);

/** What a container's beans tell the linker besides their types. */
export interface Surroundings {
  readonly nodes: readonly BeanNode[];
  readonly byName: NameTable;
  readonly visibility: Visibility;
  /** Whether a bean is active under all conditions. */
  readonly isUnconditional: (node: BeanNode) => boolean;
  /** Hears of the scanned classes that a parameter may take, once for each list. */
  readonly onScanned: (candidates: Candidates) => void;
}

/** What is derived from a shared list is shared too, so that many parameters of one type stay cheap. */
class DerivedLists {
  private readonly lists = new Map<Candidates, Map<unknown, Candidates>>();

  of(list: Candidates, key: unknown, derive: () => Candidates): Candidates {
    return getOrMake(
      getOrMake(this.lists, list, () => new Map<unknown, Candidates>()),
      key,
      derive,
    );
  }

  filter(list: Candidates, key: unknown, test: (candidate: Candidate) => boolean): Candidates {
    if (!list.length) return list;
    return this.of(list, key, () => (list.every(test) ? list : list.filter(test)));
  }
}

export class ParameterLinker {
  private readonly declared: CandidateIndex;
  private readonly scanned: CandidateIndex;
  private readonly unnamed: NameTable;
  private readonly hasGroups: boolean;
  private readonly derived = new DerivedLists();
  private readonly hidden = new DerivedLists();
  private readonly nodeSets = new Map<Candidates, Set<BeanNode>>();

  constructor(
    private readonly surroundings: Surroundings,
    private readonly types: TypeOracle,
  ) {
    const { nodes } = surroundings;
    // A decorator is no bean of its own. Parameters get it in place of what it wraps.
    const declared = nodes.filter((node) => !isScanned(node) && !node.bean.options.decorates);
    this.declared = new CandidateIndex(declared, types);
    this.scanned = new CandidateIndex(nodes.filter(isScanned), types);
    this.unnamed = unnamedBeansOf(nodes);
    this.hasGroups = nodes.some((node) => viewpointOf(node));
  }

  /** `owner` is absent for a lookup. Without `takesScanned` it sees only declared beans. */
  link(
    owner: BeanNode | undefined,
    model: ParameterModel,
    takesScanned = true,
    parent?: LinkedParameter,
  ): LinkedParameter {
    const parameter = model.named
      ? this.linkByName(owner, model, model.named, parent)
      : this.linkByType(owner, model, takesScanned, parent);
    const isFilled = [...parameter.otherwise, ...(model.object ? parameter.candidates : NONE)].some(({ node }) =>
      this.isSureFor(owner, node),
    );
    if (!model.object || isFilled) return parameter;
    const properties = model.object.properties.map((each) => {
      const { place, origin, autowired } = model;
      return this.link(owner, { ...each, place, origin, autowired }, takesScanned, parameter);
    });
    // A mapped type that no bean has a property of is taken to mean one bean, as `Readonly<Options>` does.
    const hasBeans = ({ candidates, otherwise, properties }: LinkedParameter): boolean =>
      candidates.length + otherwise.length > 0 || !!properties;
    if (model.object.form !== "mapped" || properties.some(hasBeans)) parameter.properties = properties;
    return parameter;
  }

  /** The beans that a default may give way to: those that an optional parameter of its name and type would consider. */
  linkRivals(node: BeanNode): LinkedParameter {
    const { name, type, places } = node.declared;
    const model: ParameterModel = { name, wanted: type!.provided, whole: type!.provided, place: places.name };
    const viewpoint = viewpointOf(node);
    // A property of a default gives way only by name, since a setting says nothing about other values of its type.
    const byType = node.source
      ? NONE
      : [
          ...this.visible(viewpoint, model, this.declared.candidatesFor(model)),
          ...this.scannedFor(viewpoint, { ...model, optional: true }),
        ];
    return {
      model,
      candidates: byType.filter(({ isIndirect, wantsFactory }) => !isIndirect && !wantsFactory),
      otherwise: this.namesakesFor(node, model),
      unseen: NONE,
    };
  }

  private linkByName(owner: BeanNode | undefined, model: ParameterModel, named: string, parent?: LinkedParameter) {
    const onlyFactory = named[0] === "&";
    const name = onlyFactory ? named.slice(1) : named;
    const viewpoint = viewpointOf(owner);
    const { visibility, onScanned } = this.surroundings;
    // A scanned class whose name is taken can still be told from its namesakes by its type.
    const all = fittingWhole(
      [...this.beansMeantBy(viewpoint, name), ...(this.unnamed.get(name) ?? NONE)],
      model,
      this.types,
      onlyFactory,
    );
    const distinct = all.length > 1 ? [...new Map(all.map((each) => [each.node, each])).values()] : all;
    const isSeen = ({ node }: Candidate): boolean => visibility.sees(viewpoint, node, true);
    const candidates = distinct.filter(isSeen);
    onScanned(candidates);
    const unseen = distinct.filter((each) => !isSeen(each));
    return { model, candidates, otherwise: NONE, fallback: model.fallback, parent, unseen } as LinkedParameter;
  }

  private linkByType(
    owner: BeanNode | undefined,
    model: ParameterModel,
    takesScanned: boolean,
    parent?: LinkedParameter,
  ) {
    const viewpoint = viewpointOf(owner);
    if (model.fallback === "injection-point") {
      const fallback = owner && (isPrototype(owner) || owner.bean.options.decorates) ? model.fallback : undefined;
      return { model, candidates: NONE, otherwise: NONE, fallback, parent, unseen: NONE } as LinkedParameter;
    }
    const byType = this.declared.candidatesFor(model);
    let candidates = this.visible(viewpoint, model, byType);
    let otherwise: Candidates = this.namesakesFor(owner, model);
    const fallback = model.fallback === "null" && this.hasMisfit(owner, model, otherwise) ? undefined : model.fallback;
    if (owner?.bean.kind === "configuration" && !model.provider)
      [candidates, otherwise] = [candidates, otherwise].map((list) => this.withoutOwnBeans(owner, list));

    // A bean that is the whole collection comes before all candidates but the direct ones.
    const isDirect = ({ node, isIndirect, mayBeEmpty }: Candidate): boolean =>
      !isIndirect && !mayBeEmpty && node !== owner;
    if (model.all && otherwise.length && !candidates.some(isDirect)) {
      candidates = NONE;
    } else if (takesScanned && this.scanned.candidatesFor(model).length) {
      const isSure = ({ node }: Candidate): boolean => this.isSureFor(owner, node);
      const scanned =
        model.all || !(candidates.some(isSure) || otherwise.some(isSure)) ? this.scannedFor(viewpoint, model) : NONE;
      const declared = candidates;
      if (scanned.length) candidates = this.derived.of(scanned, declared, () => [...declared, ...scanned]);
    }
    return {
      model,
      candidates,
      otherwise,
      fallback,
      parent,
      unseen: this.unseenBy(viewpoint, model, byType),
    } as LinkedParameter;
  }

  /** Whether the bean, or one in its place, is always there for `owner`. */
  private isSureFor(owner: BeanNode | undefined, node: BeanNode): boolean {
    return node !== owner && !node.bean.options.default && this.surroundings.isUnconditional(node);
  }

  /** Only a required parameter takes a class of its very type, so that an entity stays out of a collection. */
  private scannedFor(viewpoint: ConfigurationNode | undefined, model: ParameterModel): Candidates {
    const { types, derived } = this;
    const offered = this.scanned.candidatesFor(model);
    if (!offered.length || types.isPlatformType(types.similarity.withoutNullish(model.wanted))) return NONE;
    const isRequired = !(model.all ?? model.optional ?? model.fallback);
    const isSubclass = ({ node }: Candidate): boolean => !types.isSameClass(node.bean.type!.provided, model.wanted);
    const candidates = this.visible(
      viewpoint,
      model,
      isRequired ? offered : derived.filter(offered, "subclasses", isSubclass),
    );
    return derived.of(candidates, "announced", () => {
      this.surroundings.onScanned(candidates);
      return candidates;
    });
  }

  private visible(viewpoint: ConfigurationNode | undefined, model: ParameterModel, list: Candidates): Candidates {
    return this.hasGroups ? this.derived.filter(list, viewpoint, (each) => this.sees(viewpoint, model, each)) : list;
  }

  /** A class such as `UserStore` starts with the prefix `user` only by chance, if that very class is asked for. */
  private sees(viewpoint: ConfigurationNode | undefined, { wanted }: ParameterModel, { node }: Candidate): boolean {
    const { visibility } = this.surroundings;
    if (visibility.sees(viewpoint, node)) return true;
    const isOutsideClass = !!node.bean.component && !node.configuration!.copy && !node.hiddenBy;
    return isOutsideClass && this.types.isSameClass(node.bean.type!.provided, wanted);
  }

  private unseenBy(viewpoint: ConfigurationNode | undefined, model: ParameterModel, byType: Candidates): Candidates {
    if (!this.hasGroups) return NONE;
    const isUnseen = (candidate: Candidate): boolean => !this.sees(viewpoint, model, candidate);
    const namesakes = fittingWhole(this.unnamed.get(model.name ?? "") ?? NONE, model, this.types).filter(isUnseen);
    const lists = [byType, this.scanned.candidatesFor(model)].map((list) =>
      this.hidden.filter(list, viewpoint, isUnseen),
    );
    return [...lists, namesakes].find(({ length }) => length) ?? NONE;
  }

  private beansMeantBy(viewpoint: ConfigurationNode | undefined, name: string): readonly BeanNode[] {
    const { byName } = this.surroundings;
    return viewpoint
      ? namesMeantBy(viewpoint, name).flatMap((each) => byName.get(each) ?? [])
      : (byName.get(name) ?? NONE);
  }

  /** The declared beans that are named like a parameter, and fit it. */
  private namesakesFor(owner: BeanNode | undefined, model: ParameterModel): Candidates {
    const viewpoint = viewpointOf(owner);
    const namesakes = model.name ? this.beansMeantBy(viewpoint, model.name) : NONE;
    if (!namesakes.length) return NONE;
    const isEligible = (node: BeanNode): boolean =>
      node !== owner &&
      !isScanned(node) &&
      !node.bean.options.decorates &&
      // A setting such as `readTimeout` starts with the prefix `read` only by chance if the parameter has that name too.
      this.surroundings.visibility.sees(viewpoint, node, !node.configuration?.copy && node.bean.name === model.name);
    return fittingWhole(namesakes.filter(isEligible), model, this.types);
  }

  private nodesIn(candidates: Candidates): ReadonlySet<BeanNode> {
    return getOrMake(this.nodeSets, candidates, () => new Set(candidates.map(({ node }) => node)));
  }

  private withoutOwnBeans(instance: BeanNode, candidates: Candidates): Candidates {
    const offered = this.nodesIn(candidates);
    const hasOwn = instance.configuration!.nodes.some((node) => offered.has(node) && needsInstance(node, instance));
    return hasOwn ? candidates.filter(({ node }) => !needsInstance(node, instance)) : candidates;
  }

  /** Whether there is a bean that a parameter surely means, though it cannot take it. */
  private hasMisfit(owner: BeanNode | undefined, model: ParameterModel, otherwise: Candidates): boolean {
    const viewpoint = viewpointOf(owner);
    const isOther = (node: BeanNode): boolean =>
      node !== owner &&
      !isScanned(node) &&
      this.surroundings.visibility.sees(viewpoint, node) &&
      !otherwise.some((each) => each.node === node);
    const namesakes = this.types.isDeclared(model.wanted) ? NONE : this.beansMeantBy(viewpoint, model.name ?? "");
    const candidates = this.declared.candidatesFor(model);
    const matches = this.declared.matching(model);
    return (
      namesakes.some(isOther) ||
      (matches.length > candidates.length &&
        matches.some(({ offer: { node } }) => isOther(node) && !this.nodesIn(candidates).has(node)))
    );
  }
}
