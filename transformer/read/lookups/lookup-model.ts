import type ts from "typescript";
import type { Symbol, Type } from "../../compiler/compiler.js";
import type { Place } from "../../diagnostics.js";
import type { ParameterModel } from "../types/parameters.js";

/** What a lookup asks for. */
export type LookupRequest =
  /** `get<T>()`, or `get(SomeClass)` with `className`. Its `key` is what the compiled call passes. */
  | { readonly kind: "type"; readonly key: string; readonly wanted: ParameterModel; readonly className?: string }
  /** `get<Expected>("name")` or `has("name")`. */
  | { readonly kind: "name"; readonly name: string; readonly expected?: Type; readonly isTest?: boolean }
  /** `get(AppConfig)` or `get(AppConfig, "method")`. */
  | { readonly kind: "configuration"; readonly className: string; readonly method?: string }
  /** A name that is no constant, and so may be any. */
  | { readonly kind: "computed" };

/** The member of a class whose code makes a lookup. */
export interface LookupCaller {
  readonly fileName: string;
  readonly className: string;
  /** `constructor` stands for the field initialisers too. */
  readonly member: string;
}

/** A member of a class in whose code a lookup stands. */
export interface LookupSite {
  /** Its class, as the type of a bean knows it and as the code of one does. */
  readonly classKeys: readonly [symbol: Symbol | undefined, key: string];
  /** `constructor` stands for the field initialisers too. A library does not tell which member it is. */
  readonly member?: string;
  /** The member is the constructor, or a method that this calls. */
  readonly isInConstruction?: boolean;
  /** It stands in a closure that does not run on the spot. */
  readonly later: boolean;
}

/** One call of a container's `get` or `has`. */
export type LookupModel = LookupRequest & {
  /** Both are absent for a library's lookup. */
  readonly call?: ts.CallExpression;
  readonly place?: Place;
  /** The `createContainer` call that it asks, if the compiler can tell. */
  readonly container?: ts.CallExpression;
  /** The method or constructor that makes it as it runs, if no closure stands between. */
  readonly maker?: LookupCaller;
  /** For a lookup by type or by name, the members of classes in whose code it stands. */
  readonly sites?: readonly LookupSite[];
};
