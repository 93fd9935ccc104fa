// What the linter's rules about imports share. Imports of types count too: a reader has to follow them like any other.
import path from "node:path";

export const isRelative = (specifier) => typeof specifier === "string" && specifier.startsWith(".");

export const resolveImport = (importer, specifier) =>
  path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));

/** The ESLint listeners that call `check(specifierNode, importedFile)` for each relative import, in any form. */
export function onRelativeImport(context, check) {
  const listener = ({ source }) => {
    if (isRelative(source?.value)) check(source, resolveImport(context.filename, source.value));
  };
  return {
    ImportDeclaration: listener,
    ExportNamedDeclaration: listener,
    ExportAllDeclaration: listener,
    ImportExpression: listener,
    TSImportType: listener,
  };
}
