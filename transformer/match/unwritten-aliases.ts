// An alias of an inferred type may stand anywhere in a project, and says little of a bean that never mentions it.
import type { Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import type { ArgumentNames } from "./argument-names.js";
import { evaluated, supertypesIn, type BoundType } from "./bound-types.js";

/** A library's type arguments can unfold without end. The user's own come first. */
const MOST_VISITED = 40;

/** The inferred types among a bean's type arguments that have an alias which its method does not write. */
export function unwrittenIn(
  { lineages }: MatchContext,
  aliases: Aliases,
  names: ArgumentNames,
  type: Type,
  written: readonly string[],
): Set<Type> {
  const found = new Set<Type>();
  const computed = supertypesIn(lineages.of(type)).flatMap((nominal) =>
    nominal.typeArguments.filter((each) => each.evaluate),
  );
  // What a class passes to its base is written there, unless it is computed.
  const boundTypes: BoundType[] = [{ type }, ...computed.map(evaluated)];
  for (let at = 0; at < boundTypes.length && at < MOST_VISITED; at++) {
    for (const bound of names.membersOf(boundTypes[at])) {
      const name = at > 0 && aliases.nameOf(bound.type);
      if (!name) boundTypes.push(...(lineages.nominalTypeOf(bound)?.typeArguments ?? []), ...lineages.partsOf(bound));
      else if (!written.includes(name)) found.add(bound.type);
    }
  }
  return found;
}
