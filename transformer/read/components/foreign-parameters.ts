import type ts from "typescript";
import type { Signature } from "../../compiler/compiler.js";
import { placeInAnyFile, placeOf } from "../../compiler/syntax.js";
import type { Context } from "../context.js";
import { type ParameterModel, readParameters } from "../types/parameters.js";

/**
 * The parameters of a class or function that a configuration only names. Findings stand on `mention`, where it does.
 * Each gets a place object of its own, by which a finding is traced back to it.
 */
export const readForeignParameters = (
  context: Context,
  signature: Signature,
  owner: string,
  mention: ts.Node,
): ParameterModel[] =>
  readParameters(context, signature, { instance: signature.returned, mention }).map((model, position) => {
    const { declaration } = signature.parameters[position];
    return {
      ...model,
      place: placeOf(mention),
      origin: { owner, position, place: declaration && placeInAnyFile(declaration) },
    };
  });
