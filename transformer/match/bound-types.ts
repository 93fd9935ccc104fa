// The data that matching works on. A checker cannot be asked to instantiate a generic type, so types travel with bindings.
import type { Symbol, Type } from "../compiler/compiler.js";

/**
 * A type together with a substitution for the type parameters in it.
 * With `class Batch<T> implements Repo<T[]>`, a `Batch<User>` is a `Repo` of the bound type `T[]` where `T` is `User`.
 */
export interface BoundType {
  /** The checker's type, which may still mention type parameters. */
  readonly type: Type;
  /** What those type parameters stand for. It is absent if the type mentions none. */
  readonly bindings?: Bindings;
  /** If present, this stands for the union of these, for which the checker has no type: the elements of a tuple. */
  readonly members?: readonly BoundType[];
  /** For a type such as `T["row"]`, gives its result. Finding that is slow, so it is done only when it is needed. */
  readonly evaluate?: () => BoundType | undefined;
}

/** The type argument for each type parameter. */
export type Bindings = ReadonlyMap<Type, BoundType>;

/**
 * What tells a type from others of the same shape: the symbol of its class, interface or alias, or the type itself if it
 * is an object type with no name. As a type argument, a primitive, a literal or a tuple is known by a string.
 */
export type Identity = Symbol | Type | string;

/** A type as it is known by name and not by shape, such as `Repo<User>`. */
export interface NominalType {
  /** The declaration that it refers to: `Repo`. */
  readonly identity: Identity;
  /** The arguments that it gives to that declaration: `User`. */
  readonly typeArguments: readonly BoundType[];
}

/**
 * A type's declared supertypes: the type itself first, and then all that it extends or implements, at any depth.
 * An identity has a list because a class may implement one interface with several type arguments.
 */
export type Lineage = ReadonlyMap<Identity, readonly NominalType[]>;

/** The result of a computed type where that is known, and otherwise the type as it is. */
export function evaluated(bound: BoundType): BoundType {
  const value = bound.evaluate?.();
  return value ? evaluated(value) : bound;
}

export const isSymbol = (identity: Identity): identity is Symbol => typeof identity === "object" && "name" in identity;

/** Pairs type parameters with their arguments. It gives `undefined` if each parameter only stands for itself. */
export function bindingsOf(parameters: readonly Type[], typeArguments: readonly BoundType[]): Bindings | undefined {
  const pairs = parameters.flatMap((parameter, index): [Type, BoundType][] =>
    typeArguments[index] && typeArguments[index].type !== parameter ? [[parameter, typeArguments[index]]] : [],
  );
  return pairs.length ? new Map(pairs) : undefined;
}

export function withSupertypes(lineage: Lineage, supertypes: readonly NominalType[]): Lineage {
  if (!supertypes.length) return lineage;
  const joined = new Map(lineage);
  for (const each of supertypes) joined.set(each.identity, [...(joined.get(each.identity) ?? []), each]);
  return joined;
}

export const supertypesIn = (lineage: Lineage): NominalType[] => [...lineage.values()].flat();
