// Narrows a container's beans to the few that may have a wanted type, so that linking takes linear time.
// eslint-disable-next-line no-restricted-syntax -- An index lasts for one linking, so nothing in it needs renewing.
import { memoize } from "../collections.js";
import type { ArgumentNames, ArgumentName } from "./argument-names.js";
import { type NominalType, supertypesIn, type Identity, type Lineage, type BoundType } from "./bound-types.js";
import { type ArgumentComparer, USUAL_DEPTH } from "./argument-comparer.js";

/** This many offers are quicker to compare one by one than to index further. */
const FEW = 4;

/** The offers that have one identity, as their own supertype or at one place among their type arguments. */
interface Bucket {
  /** Their positions in the list of offers. */
  readonly positions: number[];
  /** For each of those, the type with that identity, which has its type arguments. */
  readonly nominals: NominalType[];
  /** By the position of a type argument. Each is built at the first search that needs it. */
  byArgument: ArgumentIndex[] | undefined;
}
type Buckets = Map<Identity, Bucket>;

/** The offers of one bucket, by their type argument at one position. */
interface ArgumentIndex {
  /** Those whose argument has no name. Only assignability can rule them out. */
  readonly unnamed: number[];
  /** Those whose argument is a built-in such as `Iterable`, which types fit without declaring it. */
  readonly structural: number[];
  /** By the argument's own identity. This finds the offers whose argument is a supertype of the wanted one. */
  readonly byName: Buckets;
  /** By each supertype of the argument. This finds the offers whose argument is the wanted one or a subtype of it. */
  readonly byAncestor: Buckets;
  /** Those whose argument has a name and does not declare this built-in, and so may still fit it. */
  readonly lacking: (shape: Identity) => number[];
}

/** Lists of positions, which are joined only once the shortest have been chosen. */
type Found = readonly (readonly number[])[];

const countOf = (found: Found): number => found.reduce((sum, { length }) => sum + length, 0);

export const inOrder = (positions: Iterable<number>): number[] => [...new Set(positions)].sort((a, b) => a - b);

function addToBuckets(buckets: Buckets, nominals: readonly NominalType[], position: number): void {
  for (const nominal of nominals) {
    const bucket = buckets.get(nominal.identity);
    bucket?.positions.push(position);
    bucket?.nominals.push(nominal);
    // Most shelves stay at one, and a list that starts empty takes room for 17.
    if (!bucket) buckets.set(nominal.identity, { positions: [position], nominals: [nominal], byArgument: undefined });
  }
}

/**
 * A tree of buckets. The first level has a bucket for each supertype of the offers. A search takes the wanted type's
 * bucket, and while that has more than a few offers, it looks each wanted type argument up in an index of that argument,
 * recursively, and keeps the shortest result. Each index is built once, in time linear in its bucket.
 *
 * It may find too many offers, but never too few: whatever `ArgumentComparer` lets agree must be found here.
 */
export class TypeIndex {
  private readonly buckets: Buckets = new Map();

  constructor(
    lineages: readonly (Lineage | undefined)[],
    private readonly names: ArgumentNames,
    private readonly comparer: ArgumentComparer,
  ) {
    lineages.forEach((lineage, position) =>
      lineage?.forEach((nominals) => addToBuckets(this.buckets, nominals, position)),
    );
  }

  /** The positions, in order, of the lineages that may reach one of the nominal types. */
  find(wanted: readonly NominalType[]): readonly number[] {
    const found =
      wanted.length === 1
        ? this.search(this.buckets, wanted[0], 0)
        : wanted.flatMap((nominal) => this.search(this.buckets, nominal, 0));
    return countOf(found) === 1 && found.length === 1 ? found[0] : inOrder(found.flat());
  }

  /** The positions of all that have the identity, whatever their type arguments. */
  having(identity: Identity): readonly number[] {
    return this.buckets.get(identity)?.positions ?? [];
  }

  private search(buckets: Buckets, wanted: NominalType, depth: number): Found {
    const bucket = buckets.get(wanted.identity);
    if (!bucket) return [];
    let fewest: Found = [bucket.positions];
    for (const [position, argument] of wanted.typeArguments.entries()) {
      if (countOf(fewest) <= FEW || depth > USUAL_DEPTH) break;
      const names = this.namesIn(argument);
      if (!names || !this.comparer.counts(wanted, position)) continue;
      const argumentIndex = ((bucket.byArgument ??= [])[position] ??= this.indexArgument(bucket, position));
      const found = [
        argumentIndex.unnamed,
        ...names.flatMap((each) => this.searchArgument(argumentIndex, each, depth + 1)),
      ];
      if (countOf(found) < countOf(fewest)) fewest = found;
    }
    return fewest;
  }

  private searchArgument(argumentIndex: ArgumentIndex, { own, all, isStructural }: ArgumentName, depth: number): Found {
    const ancestors = supertypesIn(all).filter(({ identity }) => own.length > 1 || identity !== own[0].identity);
    // What is narrower has every named part, so any one of them finds it.
    const narrower = own.map((nominal) => this.search(argumentIndex.byAncestor, nominal, depth));
    return [
      isStructural ? argumentIndex.lacking(own[0].identity) : argumentIndex.structural,
      ...narrower.reduce((a, b) => (countOf(b) < countOf(a) ? b : a)),
      ...ancestors.flatMap((nominal) => this.search(argumentIndex.byName, nominal, depth)),
    ];
  }

  private indexArgument({ positions, nominals }: Bucket, index: number): ArgumentIndex {
    const named: [number, Lineage][] = [];
    const argumentIndex: ArgumentIndex = {
      unnamed: [],
      structural: [],
      byName: new Map(),
      byAncestor: new Map(),
      lacking: memoize((shape) => named.flatMap(([position, all]) => (all.has(shape) ? [] : position))),
    };
    nominals.forEach(({ typeArguments }, at) => {
      const position = positions[at];
      const names = typeArguments[index] && this.namesIn(typeArguments[index]);
      if (!names) argumentIndex.unnamed.push(position);
      for (const { own, all, isStructural } of names ?? []) {
        named.push([position, all]);
        if (isStructural) argumentIndex.structural.push(position);
        addToBuckets(argumentIndex.byName, own, position);
        addToBuckets(argumentIndex.byAncestor, supertypesIn(all), position);
      }
    });
    return argumentIndex;
  }

  /** Those of each member of a union, and of what each is a view of. Absent if one has none, and so may fit anything. */
  private namesIn(bound: BoundType): ArgumentName[] | undefined {
    const found: ArgumentName[] = [];
    for (const member of this.names.membersOf(bound)) {
      const names = this.names.of(member);
      const viewed = names?.viewed ? this.namesIn(names.viewed) : [];
      if (!names || !viewed) return undefined;
      found.push(names, ...viewed);
    }
    return found.length ? found : undefined;
  }
}
