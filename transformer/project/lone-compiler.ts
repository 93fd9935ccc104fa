// A compiler that sees one file and none that it imports. It starts in a small part of the time that a program takes.
import type ts from "typescript";
import { type Syntax, walk, walkAround } from "../compiler/syntax.js";
import type { CompiledFile } from "./project.js";

export interface LoneFile {
  readonly file: ts.SourceFile;
  readonly hasSyntaxErrors: boolean;
  /** The same as `Project.compile` gives, unless that depends on another file. */
  compile(format: "module" | "commonjs"): CompiledFile;
}

export interface LoneCompiler {
  readonly syntax: Syntax;
  /** `options` are those of `ProjectReads`. Parsing needs none. */
  open(fileName: string, text: string, options: object): LoneFile;
  close(): void;
}

export const LONE_OPTIONS = { noResolve: true, noLib: true, lib: undefined, types: [], plugins: undefined };

/** All in a TypeScript file that decides where the compiler looks for other files. */
export function referencesIn(syntax: Syntax, file: ts.SourceFile): string {
  const { text, statements, externalModuleIndicator } = file as ts.SourceFile & { externalModuleIndicator?: unknown };
  if (text.includes("resolution-mode")) return text;
  const { kinds } = syntax;
  const holders = [
    kinds.ImportDeclaration,
    kinds.ExportDeclaration,
    kinds.ExternalModuleReference,
    kinds.ModuleDeclaration,
  ];
  // The comments at the top may hold references and pragmas.
  const found: unknown[] = [!!externalModuleIndicator, text.slice(0, statements[0]?.getStart(file))];
  walkAround(file, [/["'`]/], (node) => {
    const { parent } = node;
    const specifier = syntax.stringOf(node);
    if (specifier === undefined) return true;
    const isDynamic = syntax.is(parent, "CallExpression") && parent.expression.kind === kinds.ImportKeyword;
    const isDeferred = syntax.is(parent, "CallExpression") && parent.expression.kind === kinds.MetaProperty;
    if (isDynamic || isDeferred || holders.includes(parent.kind) || parent.parent.kind === kinds.ImportType)
      found.push(parent.kind, specifier);
    return false;
  });
  return JSON.stringify(found);
}

/** The names in a file's imports. In CommonJS, a default import is spelled `default`. */
export function importedNamesIn(syntax: Syntax, file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  for (const statement of file.statements) {
    if (!syntax.is(statement, "ImportDeclaration") && !syntax.is(statement, "ImportEqualsDeclaration")) continue;
    if (syntax.is(statement, "ImportDeclaration") && statement.importClause?.name) names.add("default");
    walk(statement, true, (node) => (syntax.is(node, "Identifier") ? void names.add(node.text) : true));
  }
  return names;
}

/** It may find too many. */
export const CONST_ENUM = /\bconst\s*(?:enum\b|\/\*)/;

export function constEnumMembersIn(syntax: Syntax, file: ts.SourceFile): string[] {
  const names: string[] = [];
  walkAround(file, [CONST_ENUM], (node) => {
    if (node.kind !== syntax.kinds.EnumDeclaration) return true;
    for (const { name } of (node as ts.EnumDeclaration).members)
      names.push(syntax.textOf(syntax.is(name, "ComputedPropertyName") ? name.expression : name) ?? "");
    return false;
  });
  return names;
}
