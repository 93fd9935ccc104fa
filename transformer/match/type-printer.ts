// Prints types for messages, as their author would write them.
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";
import { evaluated, type BoundType } from "./bound-types.js";
import type { TypeParameters } from "./type-parameters.js";
import { writtenArities } from "./written-uses.js";

const DEEPEST_SPELT = 3;
const LONGEST_ARGUMENT = 40;

/**
 * Gives the compiler's own text with two changes. The aliases of inferred types are put back, because two of those may
 * look the same. Trailing type arguments that only repeat their defaults are left out.
 */
export class TypePrinter {
  private readonly writtenArities = this.context.compiler.memoize((generic: Symbol) =>
    writtenArities(this.context, generic),
  );

  constructor(
    private readonly context: MatchContext,
    private readonly aliases: Aliases,
    private readonly parameters: TypeParameters,
  ) {}

  print(bound: BoundType): string {
    bound = evaluated(bound);
    const text = this.spell(bound, 0) ?? this.context.compiler.print(bound.type);
    return (text.length > 2 * LONGEST_ARGUMENT && this.spell(bound, 0, true)) || text;
  }

  /** Absent where the compiler's own text will do. */
  private spell(bound: BoundType, depth: number, isTooLong = false): string | undefined {
    const { compiler, lineages } = this.context;
    const { type, bindings } = bound;
    if (type.flags & compiler.typeFlags.Union && !compiler.aliasOf(type)) {
      const [only, other] = lineages.alternativesOf(type);
      const text = only && !other && this.spell(lineages.bind(only, bindings), depth, isTooLong);
      const nullish = compiler.membersOf(type).filter((member) => member !== only);
      return text ? [text, ...nullish.map((member) => compiler.print(member))].join(" | ") : undefined;
    }
    const symbol = lineages.declaredAs(type)?.symbol;
    if (!symbol) return this.aliases.nameOf(type);
    const all = depth < DEEPEST_SPELT ? lineages.nominalTypeOf(bound)!.typeArguments.map(evaluated) : [];
    const typeArguments = all.slice(0, this.arityOf(type, symbol, all));
    if (all.length && !typeArguments.length) return symbol.name;
    const spelt = typeArguments.map((each) => this.spell(each, depth + 1));
    const isChanged = spelt.some(Boolean) || typeArguments.length < all.length;
    if (!isChanged && !((bindings ?? isTooLong) && spelt.length)) return undefined;
    const texts = typeArguments.map((each, index) => spelt[index] ?? compiler.print(each.type));
    if (lineages.isBuiltIn(symbol, "Array") && !texts[0].includes(" ")) return `${texts[0]}[]`;
    // A library's further arguments are mostly defaults, and can run to pages.
    const long = texts.findIndex((text, index) => index > 0 && text.length > LONGEST_ARGUMENT);
    return `${symbol.name}<${(long < 0 ? texts : [...texts.slice(0, long), "..."]).join(", ")}>`;
  }

  /** How many of the type arguments must be written. */
  private arityOf(type: Type, generic: Symbol, typeArguments: readonly BoundType[]): number {
    let arity = typeArguments.length;
    // A default export has no name that could be printed.
    if (generic.name === "default") return arity;
    for (; arity > 0; arity--) {
      const preset = this.parameters.defaultOf(generic, arity - 1, typeArguments);
      if (!preset) break;
      if (preset === typeArguments[arity - 1].type) continue;
      // A default may be computed from the other arguments, and then only a place that leaves it out tells its value.
      return Math.min(arity, this.writtenArities(generic).get(type) ?? arity);
    }
    return arity;
  }
}
