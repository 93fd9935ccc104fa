// How code at one place can spell a declared name. What it cannot reach yet is imported, if it is exported.
import type ts from "typescript";
import type { Symbol } from "../../../compiler/compiler.js";
import { mentionsOf } from "../syntax.js";
import { standsFor, typeOnlyStepsOf } from "./aliases.js";
import { type FileChange, importsOf } from "./file-change.js";
import { addImport, importAsValue } from "./imports.js";

type Meaning = "Value" | "Type" | "Namespace";

/** The names that a file's imports declare. */
function importedNames({ context, file }: FileChange): { names: string[]; namespaces: string[] } {
  const names: string[] = [];
  const namespaces: string[] = [];
  for (const { importClause } of importsOf(context, file)) {
    const { name, namedBindings } = importClause ?? {};
    if (name) names.push(name.text);
    if (!namedBindings) continue;
    if (context.syntax.is(namedBindings, "NamedImports"))
      names.push(...[...namedBindings.elements].map((each) => each.name.text));
    else namespaces.push(namedBindings.name.text);
  }
  return { names, namespaces };
}

/** The namespace or the enum that has the declaration as a member. */
function ownerOf({ context: { view, syntax } }: FileChange, { parent }: ts.Node): Symbol | undefined {
  const { ModuleBlock, EnumDeclaration } = syntax.kinds;
  const owner = parent?.kind === ModuleBlock ? parent.parent : parent?.kind === EnumDeclaration ? parent : undefined;
  const name = (owner as ts.NamedDeclaration | undefined)?.name;
  return syntax.is(name, "Identifier") ? view.compiler.symbolAt(name) : undefined;
}

export function nameOf(change: FileChange, at: ts.Node, symbol: Symbol, meaning: Meaning): string | undefined {
  const { context, file } = change;
  const { view, syntax } = context;
  const flags = view.compiler.symbolFlags;
  const isValue = meaning === "Value";
  const [declaration] = view.compiler.declarationsOf(symbol);
  const name = syntax.textOf((declaration as ts.NamedDeclaration | undefined)?.name);
  if (!name) return undefined;
  const { names, namespaces } = importedNames(change);

  /** `aliases` lead from the local name to the symbol. */
  function makeUsable(local: string, ...aliases: Symbol[]): boolean {
    const steps = isValue ? aliases.flatMap((alias) => typeOnlyStepsOf(context, alias)) : [];
    if (steps.some((step) => step.getSourceFile() !== file)) return false;
    for (const step of steps) importAsValue(change, step, local);
    return true;
  }
  for (const local of new Set([name, ...names])) {
    const found = view.resolveName(local, at, flags[meaning]);
    if (standsFor(context, found, symbol)) return makeUsable(local, found) ? local : undefined;
  }
  for (const local of namespaces) {
    const namespace = view.resolveName(local, at, flags.Value | flags.Namespace);
    const module = namespace && namespace.flags & flags.Alias ? view.nextAlias(namespace) : undefined;
    const found = module && view.exportOf(module, name);
    if (standsFor(context, found, symbol) && makeUsable(local, namespace!, found)) return `${local}.${name}`;
  }

  // An import must not clash with a name of the file, or hide a global that the file uses.
  const anyMeaning = flags.Value | flags.Type | flags.Namespace | flags.Alias;
  const isTaken = !!view.resolveName(name, at, anyMeaning) && mentionsOf(syntax, file, name).length > 0;
  if (!isTaken && addImport(change, symbol, name, isValue)) return name;
  const owner = ownerOf(change, declaration);
  const outer = owner && nameOf(change, at, owner, isValue ? "Value" : "Namespace");
  return outer && `${outer}.${name}`;
}
