import type { LookupModel } from "../read/lookups/lookups.js";
import type { LinkedParameter, parameterLinker } from "./parameters.js";

export interface LinkedLookup {
  readonly model: LookupModel;
  /** For a lookup by type, which gets what a parameter would. */
  readonly parameter?: LinkedParameter;
}

export const linkLookups = (
  lookups: readonly LookupModel[],
  linkParameter: ReturnType<typeof parameterLinker>,
): LinkedLookup[] =>
  lookups.map((model) => ({
    model,
    parameter: model.kind === "type" ? linkParameter(undefined, model.wanted) : undefined,
  }));
