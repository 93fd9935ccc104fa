import type { Type } from "./compiler/compiler.js";
import type { Place } from "./place.js";

/** A sure way to mend a finding, which the editor turns into text. `bean` is the name of a bean's method. */
export type Fix =
  | { readonly kind: "return-type"; readonly bean: Place; readonly type: Type }
  /** The class of the instance type `implementer` should say `implements type`. */
  | { readonly kind: "implements"; readonly implementer: Type; readonly type: Type }
  /** `configuration` is the name of the class that should list it, and `component` its instance type. */
  | { readonly kind: "list-component"; readonly configuration: Place; readonly component: Type }
  | { readonly kind: "primary"; readonly bean: Place }
  | { readonly kind: "override"; readonly bean: Place }
  | { readonly kind: "destroy"; readonly bean: Place; readonly method: string | false }
  /** A misspelt name, which stands within `place` as a string, an identifier or a property's name. */
  | { readonly kind: "respell"; readonly place: Place; readonly wrong: string; readonly right: string };
