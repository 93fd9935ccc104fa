// Matching by declaration: a type matches what it is, extends or implements, and never by shape alone.
import { append, getOrMake, memoize } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import type { Declared, Identity } from "./lineages.js";

/** A literal type is known by its value. */
type Name = Identity | string;

/** The offers that reach one declared type, sorted by the type argument in one position. */
interface Column {
  readonly unnamed: number[];
  readonly byName: Map<Name, number[]>;
  readonly byAncestor: Map<Name, number[]>;
}

interface Shelf {
  readonly all: number[];
  readonly columns: Column[];
}

export class TypeIndex {
  /**
   * A type argument's own name, then those of all it extends. `Repo<User>` is no `Repo<Order>` of the same shape.
   * It has none if the user did not name it, and then assignability alone decides.
   */
  private readonly namesOf = memoize((argument: Type | undefined): readonly Name[] => {
    const { compiler, lineages } = this.context;
    if (!argument) return [];
    const literal = compiler.literalOf(argument);
    if (literal !== undefined) return [JSON.stringify(literal)];
    const symbol = lineages.declaredAs(argument)?.symbol;
    return symbol && !compiler.isBuiltIn(symbol) ? [...lineages.of(argument).keys()] : [];
  });

  constructor(private readonly context: Context) {}

  argumentsAgree(offered: Type | undefined, wanted: Type): boolean {
    const [a, b] = [this.namesOf(offered), this.namesOf(wanted)];
    return !a.length || !b.length || a.includes(b[0]) || b.includes(a[0]);
  }

  reaches(offered: Type, wanted: Type): boolean {
    const { compiler, lineages } = this.context;
    const lineage = lineages.of(offered);
    const declared = lineages.formsOf(wanted).find(({ identity }) => lineage.has(identity));
    if (!declared) {
      const parts = this.partsOf(wanted).filter((part) => lineages.declaredAs(part)?.symbol);
      return parts.length > 0 && parts.every((part) => this.reaches(offered, part));
    }
    const given = lineage.get(declared.identity)!;
    return declared.typeArguments.every((argument, position) =>
      // An alias over an unnamed object type, as a schema library infers one, is named by nothing but that very type.
      !compiler.isInstance(wanted) && lineages.declaredAs(argument)?.identity === argument
        ? given[position] === argument
        : this.argumentsAgree(given[position], argument),
    );
  }

  /** Gives a search for the positions, in order, of the few types that may reach a wanted one. */
  shelve(types: readonly Type[]): (wanted: Type) => number[] {
    const { lineages } = this.context;
    const shelves = new Map<Identity, Shelf>();
    types.forEach((type, position) => {
      const [first] = lineages.alternativesOf(type);
      for (const [identity, typeArguments] of first ? lineages.of(first) : []) {
        const { all, columns } = getOrMake(shelves, identity, (): Shelf => ({ all: [], columns: [] }));
        all.push(position);
        typeArguments.forEach((argument, index) => {
          const column = (columns[index] ??= { unnamed: [], byName: new Map(), byAncestor: new Map() });
          const names = this.namesOf(argument);
          if (names.length) append(column.byName, names[0], position);
          else column.unnamed.push(position);
          for (const name of names) append(column.byAncestor, name, position);
        });
      }
    });

    const positionsFor = (declared: Declared): number[] => {
      const shelf = shelves.get(declared.identity);
      if (!shelf) return [];
      const count = (lists: number[][]): number => lists.reduce((sum, { length }) => sum + length, 0);
      let fewest = [shelf.all];
      shelf.columns.forEach(({ unnamed, byName, byAncestor }, index) => {
        const names = this.namesOf(declared.typeArguments[index]);
        const lists = [unnamed, byAncestor.get(names[0]) ?? [], ...names.map((name) => byName.get(name) ?? [])];
        if (names.length && count(lists) < count(fewest)) fewest = lists;
      });
      return fewest.flat();
    };
    return (wanted) => {
      const targets = lineages.alternativesOf(wanted).flatMap((target) => [target, ...this.partsOf(target)]);
      return [...new Set(targets.flatMap(lineages.formsOf).flatMap(positionsFor))].sort((a, b) => a - b);
    };
  }

  private partsOf(type: Type): readonly Type[] {
    const { compiler } = this.context;
    return type.flags & compiler.typeFlags.Intersection ? compiler.membersOf(type) : [];
  }
}
