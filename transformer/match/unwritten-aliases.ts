// An alias of an inferred type may stand anywhere in a project, and says little of a bean that never mentions it.
import type { Type } from "../compiler/compiler.js";
import type { Context } from "../read/context.js";
import type { Aliases } from "./aliases.js";
import type { ArgumentNames } from "./argument-names.js";
import { evaluated, facesOf, type Term } from "./terms.js";

/** A library's type arguments can unfold without end. The user's own come first. */
const MOST_VISITED = 40;

/** The inferred types among a bean's type arguments that have an alias which its method does not write. */
export function unwrittenIn(
  { lineages }: Context,
  aliases: Aliases,
  names: ArgumentNames,
  type: Type,
  written: readonly string[],
): Set<Type> {
  const found = new Set<Type>();
  const computed = facesOf(lineages.of(type)).flatMap((face) => face.typeArguments.filter((each) => each.evaluate));
  // What a class passes to its base is written there, unless it is computed.
  const terms: Term[] = [{ type }, ...computed.map(evaluated)];
  for (let at = 0; at < terms.length && at < MOST_VISITED; at++) {
    for (const term of names.membersOf(terms[at])) {
      const name = at > 0 && aliases.nameOf(term.type);
      if (!name) terms.push(...(lineages.faceOf(term)?.typeArguments ?? []), ...lineages.partsOf(term));
      else if (!written.includes(name)) found.add(term.type);
    }
  }
  return found;
}
