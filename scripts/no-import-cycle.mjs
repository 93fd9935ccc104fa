// An ESLint rule: no files import each other in a circle.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { isRelative, onRelativeImport, resolveImport } from "./imports.mjs";

/** An editor keeps the linter running, so each entry holds only until its file is written again. */
const scannedFiles = new Map();

function importsOf(file) {
  const modified = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return [];
  if (scannedFiles.get(file)?.modified !== modified) {
    const specifiers = ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
    const imports = specifiers.filter(isRelative).map((each) => resolveImport(file, each));
    scannedFiles.set(file, { modified, imports });
  }
  return scannedFiles.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. A failed search adds to `deadEnds`. */
function chainOf(from, to, deadEnds) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    if (deadEnds.has(file)) continue;
    for (const imported of importsOf(file)) if (!chains.has(imported)) chains.set(imported, [...chain, imported]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

export const noImportCycle = {
  create(context) {
    const deadEnds = new Set();
    return onRelativeImport(context, (node, imported) => {
      const chain = chainOf(imported, context.filename, deadEnds);
      if (!chain) return;
      const names = [context.filename, ...chain].map((file) => path.basename(file));
      context.report({ node, message: `These files import each other in a circle: ${names.join(" → ")}.` });
    });
  },
};
