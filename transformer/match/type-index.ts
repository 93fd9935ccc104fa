// Narrows a container's beans to the few that may have a wanted type, so that linking takes linear time.
import { memoize } from "../collections.js";
import type { ArgumentNames, Names } from "./argument-names.js";
import { type Face, facesOf, type Identity, type Lineage, type Term } from "./terms.js";
import { type TypeArguments, USUAL_DEPTH } from "./type-arguments.js";

/** So few are quicker to compare than to sort. */
const FEW = 4;

/** Offers that have one identity, at one depth. */
interface Shelf {
  readonly positions: number[];
  readonly faces: Face[];
  /** By the position of a type argument. Each is sorted at the first search that needs it. */
  columns: Column[] | undefined;
}
type Shelves = Map<Identity, Shelf>;

interface Column {
  /** Only assignability can rule these out. */
  readonly unnamed: number[];
  readonly shapes: number[];
  readonly byName: Shelves;
  readonly byAncestor: Shelves;
  /** The named ones that do not declare a built-in shape, and may still fit it. */
  readonly lacking: (shape: Identity) => number[];
}

type Found = readonly (readonly number[])[];

const countOf = (found: Found): number => found.reduce((sum, { length }) => sum + length, 0);

export const inOrder = (positions: Iterable<number>): number[] => [...new Set(positions)].sort((a, b) => a - b);

function shelve(shelves: Shelves, faces: readonly Face[], position: number): void {
  for (const face of faces) {
    const shelf = shelves.get(face.identity);
    shelf?.positions.push(position);
    shelf?.faces.push(face);
    // Most shelves stay at one, and a list that starts empty takes room for 17.
    if (!shelf) shelves.set(face.identity, { positions: [position], faces: [face], columns: undefined });
  }
}

/** It may find too many, and never too few: whatever `TypeArguments` lets agree must be found here. */
export class TypeIndex {
  private readonly shelves: Shelves = new Map();

  constructor(
    lineages: readonly (Lineage | undefined)[],
    private readonly names: ArgumentNames,
    private readonly typeArguments: TypeArguments,
  ) {
    lineages.forEach((lineage, position) => lineage?.forEach((faces) => shelve(this.shelves, faces, position)));
  }

  /** The positions, in order, of the lineages that may reach one of the faces. */
  find(wanted: readonly Face[]): readonly number[] {
    const found =
      wanted.length === 1
        ? this.search(this.shelves, wanted[0], 0)
        : wanted.flatMap((face) => this.search(this.shelves, face, 0));
    return countOf(found) === 1 && found.length === 1 ? found[0] : inOrder(found.flat());
  }

  /** The positions of all that have the identity, whatever their type arguments. */
  having(identity: Identity): readonly number[] {
    return this.shelves.get(identity)?.positions ?? [];
  }

  private search(shelves: Shelves, wanted: Face, depth: number): Found {
    const shelf = shelves.get(wanted.identity);
    if (!shelf) return [];
    let fewest: Found = [shelf.positions];
    for (const [position, argument] of wanted.typeArguments.entries()) {
      if (countOf(fewest) <= FEW || depth > USUAL_DEPTH) break;
      const names = this.namesIn(argument);
      if (!names || !this.typeArguments.counts(wanted, position)) continue;
      const column = ((shelf.columns ??= [])[position] ??= this.sort(shelf, position));
      const found = [column.unnamed, ...names.flatMap((each) => this.searchColumn(column, each, depth + 1))];
      if (countOf(found) < countOf(fewest)) fewest = found;
    }
    return fewest;
  }

  private searchColumn(column: Column, { own, all, isShape }: Names, depth: number): Found {
    const ancestors = facesOf(all).filter(({ identity }) => own.length > 1 || identity !== own[0].identity);
    // What is narrower has every named part, so any one of them finds it.
    const narrower = own.map((face) => this.search(column.byAncestor, face, depth));
    return [
      isShape ? column.lacking(own[0].identity) : column.shapes,
      ...narrower.reduce((a, b) => (countOf(b) < countOf(a) ? b : a)),
      ...ancestors.flatMap((face) => this.search(column.byName, face, depth)),
    ];
  }

  private sort({ positions, faces }: Shelf, index: number): Column {
    const named: [number, Lineage][] = [];
    const column: Column = {
      unnamed: [],
      shapes: [],
      byName: new Map(),
      byAncestor: new Map(),
      lacking: memoize((shape) => named.flatMap(([position, all]) => (all.has(shape) ? [] : position))),
    };
    faces.forEach(({ typeArguments }, at) => {
      const position = positions[at];
      const names = typeArguments[index] && this.namesIn(typeArguments[index]);
      if (!names) column.unnamed.push(position);
      for (const { own, all, isShape } of names ?? []) {
        named.push([position, all]);
        if (isShape) column.shapes.push(position);
        shelve(column.byName, own, position);
        shelve(column.byAncestor, facesOf(all), position);
      }
    });
    return column;
  }

  /** Those of each member of a union, and of what each is a view of. Absent if one has none, and so may fit anything. */
  private namesIn(term: Term): Names[] | undefined {
    const found: Names[] = [];
    for (const member of this.names.membersOf(term)) {
      const names = this.names.of(member);
      const viewed = names?.viewed ? this.namesIn(names.viewed) : [];
      if (!names || !viewed) return undefined;
      found.push(names, ...viewed);
    }
    return found.length ? found : undefined;
  }
}
