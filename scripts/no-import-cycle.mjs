// An ESLint rule. Imports of types count too: a reader has to follow them like any other.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const resolve = (importer, specifier) => path.resolve(path.dirname(importer), specifier.replace(/\.js$/, ".ts"));

function importsOf(file) {
  if (!existsSync(file)) return [];
  const specifiers = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((each) => each.startsWith(".")).map((each) => resolve(file, each));
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainOf(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const imported of importsOf(file)) if (!chains.has(imported)) chains.set(imported, [...chain, imported]);
  }
  return undefined;
}

export const noImportCycle = {
  create(context) {
    const check = ({ source }) => {
      const chain = source?.value.startsWith(".") && chainOf(resolve(context.filename, source.value), context.filename);
      if (!chain) return;
      const names = [context.filename, ...chain].map((file) => path.basename(file));
      context.report({ node: source, message: `These files import each other in a circle: ${names.join(" → ")}.` });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
