import type ts from "typescript";
import { type Syntax, walkAround } from "../compiler/syntax.js";
import { hasMatch } from "../compiler/text-search.js";

const escapeForPattern = (text: string): string => text.replace(/[$.*+?^(){}|[\]\\]/g, "\\$&");

/** An identifier or a key in quotes may spell any name with one. */
const ESCAPE = /\\/;

/** Nearly every file has the word, in `export default`. There it only links other names. */
const DEFAULT_EXPORT = "default(?<!\\bexport default)";

/**
 * Gives the decorators, calls, `new` expressions and variables of a source file that have one of the names in their text.
 * In a file that has one, `more` may give a pattern that counts as well.
 */
export type Scanner = (
  names: ReadonlySet<string>,
  more?: (file: ts.SourceFile) => RegExp | undefined,
) => (file: ts.SourceFile) => readonly ts.Node[];

/** Finds any of the names as a whole word. Absent if there is none. */
export function patternFor(names: ReadonlySet<string>): RegExp | undefined {
  const words = [...names].map((name) => (name === "default" ? DEFAULT_EXPORT : escapeForPattern(name)));
  return words.length ? new RegExp(`(?<![\\w$])(?:${words.join("|")})(?![\\w$])`) : undefined;
}

export function createScanner({ kinds }: Syntax): Scanner {
  const wanted = new Set([
    kinds.Decorator,
    kinds.CallExpression,
    kinds.NewExpression,
    kinds.VariableDeclaration,
    kinds.BindingElement,
  ]);
  const typesOnly = new Set([
    kinds.InterfaceDeclaration,
    kinds.TypeAliasDeclaration,
    kinds.TypeReference,
    kinds.ImportDeclaration,
  ]);
  return (names, more) => {
    const pattern = patternFor(names);
    return (file) => {
      const nodes: ts.Node[] = [];
      if (!pattern || file.isDeclarationFile || !hasMatch(file, pattern)) return nodes;
      walkAround(file, [pattern, ESCAPE, more?.(file)], (node) => {
        if (wanted.has(node.kind)) nodes.push(node);
        return !typesOnly.has(node.kind);
      });
      return nodes;
    };
  };
}
