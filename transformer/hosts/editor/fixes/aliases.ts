// Follows imports and re-exports to what they stand for.
import type ts from "typescript";
import { reachable } from "../../../collections.js";
import type { Symbol } from "../../../compiler/compiler.js";
import { findAncestor } from "../syntax.js";
import type { FixContext } from "./file-change.js";

/** The symbol, then each that it stands for in turn. */
const chainOf = ({ view }: FixContext, symbol: Symbol): Symbol[] => [
  ...reachable([symbol], (each) => {
    const next = each.flags & view.compiler.symbolFlags.Alias ? view.nextAlias(each) : undefined;
    return next ? [next] : [];
  }),
];

/** By their declarations, because a module's own symbol for a name is not the one that it exports. */
export function standsFor(context: FixContext, alias: Symbol | undefined, symbol: Symbol): alias is Symbol {
  const { declarationsOf } = context.view.compiler;
  return !!alias && declarationsOf(chainOf(context, alias).at(-1)!).includes(declarationsOf(symbol)[0]);
}

/** Whether this specifier, import clause or export starts with `type`. */
export const saysType = (node: ts.Node): boolean =>
  /^(?:export\s+)?type(?:\s*[{*]|\s+(?!as\s+\S+$)[^\s,])/.test(node.getText());

/** The specifiers, import clauses and exports that let only the type of what an alias stands for through. */
export function typeOnlyStepsOf(context: FixContext, alias: Symbol): ts.Node[] {
  const { view, syntax } = context;
  const isClause = (node: ts.Node): boolean =>
    node.kind === syntax.kinds.ImportClause || syntax.is(node, "ExportDeclaration");
  return chainOf(context, alias)
    .slice(0, -1)
    .flatMap((step) => view.compiler.declarationsOf(step).slice(0, 1))
    .flatMap((node) => [...new Set([node, findAncestor(node, isClause) ?? node])])
    .filter(saysType);
}
