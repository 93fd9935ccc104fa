// Two types that have one name print alike, so a message must say where each is declared.
import type ts from "typescript";
import type { Symbol, Type } from "../compiler/compiler.js";
import { placeInAnyFile } from "../compiler/syntax.js";
import { describePlace } from "../place.js";
import type { MatchContext } from "./context.js";
import { supertypesIn, isSymbol } from "./bound-types.js";

/** Two different classes, interfaces or aliases of one name. */
export interface Namesakes {
  /** The name that they share. */
  readonly name: string;
  /** Where the bean's type is declared, as in `src/billing.ts:3`. */
  readonly offeredAt: string;
  /** Where the wanted type is declared. */
  readonly wantedAt: string;
  /** The package's name, if the two are declared by two installed copies of it. */
  readonly copiesOf?: string;
}

/** The folder and the name of the installed package that has the file. */
function packageOf(fileName: string): { folder: string; name: string } | undefined {
  const match = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(fileName);
  return match ? { folder: match[0], name: match[1] } : undefined;
}

/** Finds a type that `offered` is, extends or implements, and that only has the name of the wanted one. */
export function namesakesOf(
  context: MatchContext,
  directory: string,
  offered: Type,
  wanted: Type,
): Namesakes | undefined {
  const { compiler, lineages } = context;
  const declared = lineages
    .alternativesOf(offered)
    .flatMap((type) => supertypesIn(lineages.of(type)).map(({ identity }) => identity))
    .filter(isSymbol);
  const declarationOf = (symbol: Symbol): ts.NamedDeclaration | undefined =>
    compiler.declarationsOf(symbol)[0] as ts.NamedDeclaration;
  // Every default export has the symbol name `default`.
  const nameOf = (symbol: Symbol): string | undefined =>
    symbol.name === "default" ? context.syntax.textOf(declarationOf(symbol)?.name) : symbol.name;

  for (const type of lineages.alternativesOf(wanted)) {
    const { symbol, identity } = lineages.declaredAs(type) ?? {};
    const name = symbol && !declared.includes(identity as Symbol) && nameOf(symbol);
    const other = name && !name.startsWith("__") ? declared.find((each) => nameOf(each) === name) : undefined;
    const [given, asked] = other ? [other, symbol!].map(declarationOf) : [];
    if (!name || !given || !asked) continue;
    const [a, b] = [given, asked].map((node) => packageOf(node.getSourceFile().fileName));
    const [offeredAt, wantedAt] = [given, asked].map((node) =>
      describePlace(placeInAnyFile(node.name ?? node), directory),
    );
    const areCopies = a && b && a.name === b.name && a.folder !== b.folder;
    return { name, offeredAt, wantedAt, copiesOf: areCopies ? a.name : undefined };
  }
  return undefined;
}
