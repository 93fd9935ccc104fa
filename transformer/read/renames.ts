import type ts from "typescript";
import { append, reachable } from "../collections.js";
import type { Syntax } from "../compiler/syntax.js";
import type { Context } from "./context.js";

/** A name, and another that may stand for the same thing. */
type Rename = readonly [from: string, to: string];

function renamesIn(syntax: Syntax, file: ts.SourceFile): Rename[] {
  const renames: Rename[] = [];
  function add(from: ts.Node | string | undefined, to: ts.Node | string | undefined): void {
    const [source, target] = [from, to].map((name) => (typeof name === "string" ? name : syntax.textOf(name)));
    if (source && target) renames.push([source, target]);
  }
  function addSpecifiers(specifiers: readonly { propertyName?: ts.Node; name?: ts.Node }[]): void {
    for (const { propertyName, name } of specifiers) if (propertyName) add(propertyName, name);
  }

  for (const statement of file.statements) {
    if (syntax.is(statement, "ImportDeclaration")) {
      const bindings = statement.importClause?.namedBindings;
      if (statement.importClause?.name) add("default", statement.importClause.name);
      if (syntax.is(bindings, "NamedImports")) addSpecifiers(bindings.elements);
    } else if (syntax.is(statement, "ExportDeclaration")) {
      if (syntax.is(statement.exportClause, "NamedExports")) addSpecifiers(statement.exportClause.elements);
    } else if (syntax.is(statement, "ExportAssignment")) {
      add(syntax.lastName(statement.expression), "default");
    } else if (syntax.is(statement, "ImportEqualsDeclaration")) {
      add(syntax.lastName(statement.moduleReference), statement.name);
    } else if (syntax.is(statement, "ClassDeclaration")) {
      if (syntax.has(statement, "Default")) add(statement.name, "default");
    } else if (syntax.is(statement, "VariableStatement")) {
      for (const { name, initializer } of statement.declarationList.declarations) {
        if (syntax.is(name, "ObjectBindingPattern")) addSpecifiers(name.elements);
        else if (initializer) add(syntax.lastName(initializer), name);
      }
    }
  }
  return renames;
}

/**
 * Gives some names, and all that the renames at the top level of any file may make of them, by text alone.
 * They tell which names are worth asking the checker about, and which files are worth a walk.
 */
export function renameFollower(
  { compiler, syntax }: Context,
  files: () => readonly ts.SourceFile[],
): (names: Iterable<string>) => Set<string> {
  const inFile = compiler.memoize((file: ts.SourceFile) => renamesIn(syntax, file));
  const renames = compiler.memoize<void, Map<string, string[]>>(() => {
    const into = new Map<string, string[]>();
    for (const file of files()) for (const [from, to] of inFile(file)) append(into, from, to);
    return into;
  });
  return (names) => {
    const into = renames();
    return reachable(names, (name) => into.get(name) ?? []);
  };
}
