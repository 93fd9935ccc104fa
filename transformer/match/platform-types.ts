// Tells the types that come with JavaScript or its runtime from those of a project or a library.
import type { Symbol, Type } from "../compiler/compiler.js";
import type { MatchContext } from "./context.js";
import type { Aliases } from "./aliases.js";

/** The packages that describe a runtime. Node's `fetch` types are in `undici-types`. */
const PLATFORM_PACKAGE =
  /\/node_modules\/(?:@types\/(?:node|bun|deno|web|serviceworker)|bun-types|undici-types|@cloudflare\/workers-types|@typescript\/lib-[\w-]+)\//;

/** Whether the platform declares the type itself. A project's subclass of `Map`, or its `Readonly<Settings>`, is its own. */
export function isPlatformType({ compiler, lineages }: MatchContext, aliases: Aliases, type: Type): boolean {
  const isPlatformSymbol = (symbol: Symbol): boolean =>
    compiler.isBuiltIn(symbol) ||
    compiler.declarationsOf(symbol).some((node) => PLATFORM_PACKAGE.test(node.getSourceFile().fileName));

  function isPlatform(union: Type): boolean {
    const alternatives = lineages.alternativesOf(union);
    return alternatives.length > 0 && alternatives.every(isPlatformAlternative);
  }

  function isPlatformAlternative(alternative: Type): boolean {
    const symbol = lineages.declaredAs(alternative)?.symbol;
    if (!symbol || !isPlatformSymbol(symbol)) return false;
    const viewed = aliases.viewOf(lineages.nominalTypeOf({ type: alternative })!)?.of.type;
    return !viewed || (!(viewed.flags & compiler.typeFlags.TypeParameter) && isPlatform(viewed));
  }

  return isPlatform(type);
}
