import type { Symbol, Type } from "../compiler/compiler.js";

/**
 * A type, and what the type parameters in it stand for. The checker does not fill those in for us:
 * `class Batch<T> implements Repo<T[]>` makes a `Batch<User>` a `Repo` of the term `T[]`, where `T` is `User`.
 */
export interface Term {
  readonly type: Type;
  readonly bindings?: Bindings;
  /** It stands for the union of these, which has no type of its own. */
  readonly members?: readonly Term[];
  /** Of a type that is computed from type parameters, what it comes to. Finding that is slow, so it waits for a use. */
  readonly evaluate?: () => Term | undefined;
}
export type Bindings = ReadonlyMap<Type, Term>;

/**
 * What a type is known by: its class, interface or alias, or for an object type with no name, itself.
 * As a type argument, a primitive, a literal or a tuple is known by a string.
 */
export type Identity = Symbol | Type | string;

/** One thing that a type is, extends or implements, with the type arguments that it gives to it. */
export interface Face {
  readonly identity: Identity;
  readonly typeArguments: readonly Term[];
}

/** All the faces of a type, its own first. A class may implement one interface several times. */
export type Lineage = ReadonlyMap<Identity, readonly Face[]>;

export function evaluated(term: Term): Term {
  const value = term.evaluate?.();
  return value ? evaluated(value) : term;
}

export const isSymbol = (identity: Identity): identity is Symbol => typeof identity === "object" && "name" in identity;

export function bindingsOf(parameters: readonly Type[], typeArguments: readonly Term[]): Bindings | undefined {
  const pairs = parameters.flatMap((parameter, index): [Type, Term][] =>
    typeArguments[index] && typeArguments[index].type !== parameter ? [[parameter, typeArguments[index]]] : [],
  );
  return pairs.length ? new Map(pairs) : undefined;
}

export function withFaces(lineage: Lineage, faces: readonly Face[]): Lineage {
  if (!faces.length) return lineage;
  const joined = new Map(lineage);
  for (const face of faces) joined.set(face.identity, [...(joined.get(face.identity) ?? []), face]);
  return joined;
}

export const facesOf = (lineage: Lineage): Face[] => [...lineage.values()].flat();
