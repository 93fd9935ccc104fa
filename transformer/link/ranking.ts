// Ranks a parameter's candidates once, for all conditions. The checks, the wiring and `explain` all read this ranking.
import type { Ranking as Tiers } from "../../runtime/select.js";
import { append, getOrMake, NONE } from "../collections.js";
import {
  type BeanGraph,
  type BeanNode,
  type Candidate,
  type ConfigurationNode,
  isScanned,
  type LinkedParameter,
} from "./graph.js";
import { compareMerits, comparePositions, Match, type Merits } from "./merits.js";
import { copiesAround, isInside, namesMeantBy, viewpointOf } from "./visibility.js";

/** Candidates that are equally good. */
export interface Tier {
  /** What all its candidates have in common, which gives the tier its position. */
  readonly merits: Merits;
  /** They tie, unless conditions leave only one of them active. */
  readonly candidates: readonly Candidate[];
  /** The name of an entry that the compiler cannot see in `beans`, and that would stand here. */
  readonly unseenEntry?: string;
}

/** A bean that is named like the parameter stands in two tiers, of which only the better one can decide. */
export interface Ranking extends Tiers<Tier> {
  /** The indirect candidates of an optional parameter, which gets nothing because they always tie. */
  readonly undecided?: readonly Tier[];
}

/** What the ranking needs to know about all conditions at once. */
export interface Certainties {
  /** How many beans other than `asker` surely stand in the places of these candidates. It need not count past two. */
  countSure(tiers: readonly Tier[], asker: BeanNode | undefined): number;
  /** Whether the best of these tiers surely has several beans. */
  isTie(tiers: readonly Tier[], asker: BeanNode | undefined): boolean;
}

interface Entry {
  readonly candidate: Candidate;
  readonly merits: Merits;
}

/** A list of candidates as all its parameters rank it, whatever their names. */
interface RankedList {
  readonly entries: ReadonlyMap<BeanNode, Entry>;
  readonly tiers: readonly Tier[];
}

/** Who looks at a list, and as what. */
interface View {
  readonly viewpoint: ConfigurationNode | undefined;
  /** The viewpoint hides a candidate, so all its own beans come before those outside. */
  readonly seesHidden: boolean;
  readonly all: LinkedParameter["model"]["all"];
}

/** A replacement has the names, the `@Primary`, the `@Order` and the group of the beans that it replaces, besides its own. */
const familyOf = (node: BeanNode): readonly BeanNode[] =>
  node.replaces.length ? [node, ...node.replaces.toReversed()] : [node];

export const orderOf = (node: BeanNode): number =>
  familyOf(node).find(({ bean }) => bean.options.order !== undefined)?.bean.options.order ?? Infinity;

/** The `@Primary` of a bean in a copy counts only inside that copy. */
export const isPrimaryFor = (viewpoint: ConfigurationNode | undefined, node: BeanNode): boolean =>
  familyOf(node).some(
    ({ bean, configuration }) =>
      bean.options.primary && (!configuration?.copy || isInside(viewpoint, configuration.copy)),
  );

function distanceOf({ viewpoint, seesHidden }: View, node: BeanNode): number {
  if (!viewpoint) return 0;
  const family = familyOf(node);
  if (seesHidden && family.some((each) => each.hiddenBy === viewpoint || each.configuration === viewpoint)) return 0;
  const copies = copiesAround(viewpoint.copy);
  const depth = copies.findIndex((copy) => family.some((each) => isInside(each.configuration, copy)));
  return 1 + 2 * (depth < 0 ? copies.length : depth);
}

function entryOf(view: View, candidate: Candidate, match?: Match): Entry {
  const { node, isExact, isSameClass, isIndirect, isSibling } = candidate;
  const merits: Merits = {
    isScanned: isScanned(node),
    distance: distanceOf(view, node),
    match: match ?? (isSibling ? Match.Sibling : isIndirect ? Match.Indirect : Match.Direct),
    isPrimary: match === undefined && isPrimaryFor(view.viewpoint, node),
    isNamed: match !== undefined,
    hasExactArguments: !!isExact,
    isSameClass: !!isSameClass,
    yieldsName: match !== undefined && !!node.bean.options.default,
    order: view.all && view.all !== "map" ? orderOf(node) : Infinity,
  };
  return { candidate, merits };
}

/** Each candidate, and each bean that may replace one, with the best merits that it has. */
function entriesOf(view: View, candidates: readonly Candidate[], match?: Match): Map<BeanNode, Entry> {
  const entries = new Map<BeanNode, Entry>();
  const add = (entry: Entry): void => {
    const known = entries.get(entry.candidate.node);
    if (!known || compareMerits(entry.merits, known.merits) < 0) entries.set(entry.candidate.node, entry);
  };
  for (const candidate of candidates) {
    add(entryOf(view, candidate, match));
    for (const node of candidate.node.replacements) add(entryOf(view, { ...candidate, node }, match));
  }
  return entries;
}

function tiersOf(entries: Iterable<Entry>, compare: (a: Merits, b: Merits) => number): Tier[] {
  const tiers: { merits: Merits; candidates: Candidate[] }[] = [];
  for (const { candidate, merits } of [...entries].sort((a, b) => compare(a.merits, b.merits))) {
    const last = tiers.at(-1);
    if (last && !compare(last.merits, merits)) last.candidates.push(candidate);
    else tiers.push({ merits, candidates: [candidate] });
  }
  return tiers;
}

const isIndirect = ({ merits }: Tier): boolean => merits.match >= Match.Indirect;
const isPreferred = ({ merits }: Tier): boolean => merits.isPrimary || merits.isNamed;

/**
 * A list of candidates is sorted into tiers once for all the parameters that share it. Each parameter then adds only
 * the few beans of its own name, so that ranking takes constant time for it, however many beans have its type.
 */
export class Ranker {
  private readonly lists = new Map<readonly Candidate[], Map<string, RankedList>>();
  private readonly rankings = new Map<LinkedParameter, Ranking>();

  constructor(
    private readonly graph: BeanGraph,
    private readonly certainties: Certainties,
  ) {}

  rank(owner: BeanNode | undefined, parameter: LinkedParameter): Ranking {
    let ranking = this.rankings.get(parameter);
    if (!ranking) this.rankings.set(parameter, (ranking = this.rankAnew(owner, parameter)));
    return ranking;
  }

  private rankAnew(owner: BeanNode | undefined, parameter: LinkedParameter): Ranking {
    const { model, candidates, otherwise } = parameter;
    const viewpoint = viewpointOf(owner);
    const isOwnHidden = ({ node }: Candidate): boolean => node.hiddenBy === viewpoint;
    const seesHidden = !!viewpoint?.model.exports && (otherwise.some(isOwnHidden) || candidates.some(isOwnHidden));
    const view: View = { viewpoint, seesHidden, all: model.all };
    const name = model.named?.replace(/^&/, "") ?? model.name;
    const names = name === undefined ? NONE : namesMeantBy(viewpoint, name);

    const byName = model.named
      ? this.tiersByName(view, entriesOf(view, candidates, Match.Direct), names)
      : otherwise.length
        ? this.tiersByName(view, entriesOf(view, otherwise, Match.Name), names)
        : NONE;
    const mayBeUnseen = this.graph.container.open && parameter !== owner?.rivals;
    const unseen = mayBeUnseen ? this.unseenTiers(view, names, byName) : NONE;
    if (model.named) return { among: [...byName, ...unseen].sort((a, b) => compareMerits(a.merits, b.merits)) };

    const { entries, tiers } = this.rankList(view, candidates);
    if (model.all) return { among: tiers, all: model.all, otherwise: byName[0] ?? unseen[0] };
    const named = entries.size > 1 || byName.length ? this.namedAmong(view, entries, names) : NONE;
    if (tiers.length + named.length + byName.length + unseen.length <= 1)
      return this.settle(owner, parameter, tiers.length ? tiers : [...byName, ...unseen]);
    const among = [...named, ...tiers, ...byName, ...unseen].sort((a, b) => compareMerits(a.merits, b.merits));
    return this.settle(owner, parameter, among);
  }

  private rankList(view: View, candidates: readonly Candidate[]): RankedList {
    const key = view.viewpoint ? `${view.all} ${view.seesHidden} ${view.viewpoint.label}` : (view.all ?? "");
    const ranked = getOrMake(this.lists, candidates, () => new Map<string, RankedList>());
    return getOrMake(ranked, key, () => {
      const entries = entriesOf(view, candidates);
      return { entries, tiers: tiersOf(entries.values(), view.all ? comparePositions : compareMerits) };
    });
  }

  /** The beans that hold one of the names, each with the distance at which that name is meant. */
  private holdersOf({ viewpoint }: View, names: readonly string[]): Map<BeanNode, number> {
    const holders = new Map<BeanNode, number>();
    const depths = copiesAround(viewpoint?.copy).length;
    names.forEach((name, position) => {
      // The last name is the one that is written, and those before it have the prefixes of the copies.
      const depth = position - (names.length - 1 - depths);
      const distance = depth >= 0 && depth < depths ? 2 + 2 * depth : Infinity;
      for (const node of this.graph.byName.get(name) ?? NONE)
        for (const each of [node, ...node.replacements]) if (!holders.has(each)) holders.set(each, distance);
    });
    return holders;
  }

  private namedAmong(view: View, entries: ReadonlyMap<BeanNode, Entry>, names: readonly string[]): Tier[] {
    const named = [...this.holdersOf(view, names)].flatMap(([node, distance]): Entry[] => {
      const { candidate, merits } = entries.get(node) ?? {};
      if (!candidate || !merits) return [];
      const yieldsName = !!node.bean.options.default;
      return [
        { candidate, merits: { ...merits, isNamed: true, yieldsName, distance: Math.min(distance, merits.distance) } },
      ];
    });
    return tiersOf(named, compareMerits);
  }

  private tiersByName(view: View, entries: ReadonlyMap<BeanNode, Entry>, names: readonly string[]): Tier[] {
    const holders = view.viewpoint?.copy && this.holdersOf(view, names);
    const atDistance = ({ candidate, merits }: Entry): Entry => ({
      candidate,
      merits: { ...merits, distance: Math.min(merits.distance, holders?.get(candidate.node) ?? Infinity) },
    });
    return tiersOf(holders ? [...entries.values()].map(atDistance) : entries.values(), compareMerits);
  }

  /** Where `beans` may have any entry, one of the parameter's name may fill it. A scanned class does not wait for that. */
  private unseenTiers(view: View, names: readonly string[], byName: readonly Tier[]): Tier[] {
    const outside = names.slice(view.viewpoint?.model.exports ? 1 : 0);
    const isSeen = (name: string): boolean => !!this.graph.byName.get(name)?.some(({ bean }) => bean.kind === "given");
    return outside.flatMap((name, depth): Tier[] => {
      if (isSeen(name)) return [];
      const distance = !view.viewpoint ? 0 : depth < outside.length - 1 ? 2 + 2 * depth : 1 + 2 * depth;
      const merits = { ...BY_NAME_ALONE, distance, match: byName[0]?.merits.match ?? Match.Name };
      return [{ merits, candidates: NONE, unseenEntry: name }];
    });
  }

  /** Applies the rules that depend on what is active under all conditions. */
  private settle(owner: BeanNode | undefined, { model }: LinkedParameter, among: readonly Tier[]): Ranking {
    if (among.some(({ merits }) => merits.isScanned)) {
      const isUnseen = ({ unseenEntry }: Tier): boolean => unseenEntry !== undefined;
      among = [...among.filter((tier) => !isUnseen(tier)), ...among.filter(isUnseen)];
    }
    if (!among.some(isIndirect)) return { among };
    const { certainties } = this;
    const direct = among.filter(({ merits }) => merits.match === Match.Direct);
    const plain = direct.find((tier) => !isPreferred(tier));
    // Where two direct candidates are always there, an indirect one that is primary or named settles their tie.
    if (plain && certainties.countSure(direct, owner) > 1) {
      const isLifted = (tier: Tier): boolean =>
        isIndirect(tier) &&
        isPreferred(tier) &&
        tier.merits.distance === plain.merits.distance &&
        !tier.merits.isScanned;
      const groups = new Map<boolean, Tier[]>();
      for (const tier of among) append(groups, isLifted(tier), tier);
      const rest = groups.get(false)!;
      return { among: rest.toSpliced(rest.indexOf(plain), 0, ...(groups.get(true) ?? [])) };
    }
    const indirect = among.filter(isIndirect);
    return model.optional && certainties.isTie(indirect, owner)
      ? { among: among.filter((tier) => !isIndirect(tier)), undecided: indirect }
      : { among };
  }
}

const BY_NAME_ALONE: Merits = {
  isScanned: false,
  distance: 0,
  match: Match.Name,
  isPrimary: false,
  isNamed: true,
  hasExactArguments: false,
  isSameClass: false,
  // It comes after the declared beans of its name, which it would replace anyway.
  yieldsName: true,
  order: Infinity,
};
