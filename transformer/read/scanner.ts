import type ts from "typescript";
import { memoize } from "../collections.js";
import { type Syntax, walk } from "../compiler/syntax.js";

const escapeForPattern = (text: string): string => text.replace(/[$.*+?^(){}|[\]\\]/g, "\\$&");

/** Gives the decorators, calls, `new` expressions and variables of a source file, if its text has one of the names. */
export type Scanner = (names: ReadonlySet<string>) => (file: ts.SourceFile) => readonly ts.Node[];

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
  const nodesOf = memoize((file: ts.SourceFile): ts.Node[] => {
    const nodes: ts.Node[] = [];
    walk(file, true, (node) => {
      const { kind } = node;
      if (wanted.has(kind)) nodes.push(node);
      return typesOnly.has(kind) ? undefined : true;
    });
    return nodes;
  });
  return (names) => {
    // `default` only links other names, and nearly every file has the word.
    const words = [...names].filter((name) => name !== "default").map(escapeForPattern);
    if (!words.length) return () => [];
    const pattern = new RegExp(`(?<![\\w$])(?:${words.join("|")})(?![\\w$])`);
    return (file) => (!file.isDeclarationFile && pattern.test(file.text) ? nodesOf(file) : []);
  };
}
