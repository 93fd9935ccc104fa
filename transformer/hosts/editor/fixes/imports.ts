// Imports a name in the way that the project already imports from its module.
import path from "node:path";
import type ts from "typescript";
import { memoize } from "../../../collections.js";
import type { Symbol } from "../../../compiler/compiler.js";
import { foldersAbove, isPackageRoot } from "../../../file-names.js";
import { saysType, standsFor, typeOnlyStepsOf } from "./aliases.js";
import { type FileChange, importsOf } from "./file-change.js";

/** A module that the changed file can import. */
interface Source {
  readonly specifier: string;
  readonly module: Symbol | undefined;
}

const EXTENSION = /(?:\.d)?\.([cm]?)[jt]sx?$/;

/** `example` is a relative specifier of the project, which shows how it writes extensions. */
function relativeSpecifier(from: string, to: string, example = "./example.js"): string {
  const relative = path.posix.relative(path.posix.dirname(from), to).replace(/^(?!\.\.\/)/, "./");
  if (/\.[cm]?tsx?$/.test(example) && !/\.d\.[cm]?ts$/.test(to)) return relative;
  return relative.replace(EXTENSION, (_, format: string) => (format || EXTENSION.test(example) ? `.${format}js` : ""));
}

/**
 * The modules that the file imports already, then the packages and path aliases that other files of its package import,
 * and last the file that declares the symbol. So no package is named that the project does not use itself.
 */
function* sourcesFor({ context, file }: FileChange, symbol: Symbol): Generator<Source> {
  const { view, syntax } = context;
  const packageOf = memoize((folder: string) => foldersAbove(`${folder}/file`).find(isPackageRoot));
  const isBeside = (other: ts.SourceFile): boolean =>
    !view.isInstalled(other) && packageOf(path.dirname(other.fileName)) === packageOf(path.dirname(file.fileName));
  const seen = new Set<string>();
  let example: string | undefined;
  for (const importer of new Set([file, ...view.compiler.files().filter(isBeside)])) {
    for (const { moduleSpecifier } of importsOf(context, importer)) {
      const specifier = syntax.stringOf(moduleSpecifier) ?? "";
      const isRelative = specifier.startsWith(".");
      if (isRelative && (EXTENSION.test(specifier) || !path.extname(specifier))) example ??= specifier;
      if (seen.has(specifier) || (isRelative && importer !== file)) continue;
      seen.add(specifier);
      yield { specifier, module: view.moduleAt(moduleSpecifier) };
    }
  }
  const home = view.compiler.declarationsOf(symbol)[0]?.getSourceFile();
  if (home && isBeside(home))
    yield { specifier: relativeSpecifier(file.fileName, home.fileName, example), module: view.moduleAt(home) };
}

/** Tells whether the file has an import that can take the name. */
function addToImport(change: FileChange, specifier: string, name: string, isValue: boolean): boolean {
  const { syntax } = change.context;
  for (const { moduleSpecifier, importClause } of importsOf(change.context, change.file)) {
    const bindings = importClause?.namedBindings;
    if (syntax.stringOf(moduleSpecifier) !== specifier || !syntax.is(bindings, "NamedImports")) continue;
    const isTypeOnly = saysType(importClause!);
    if ((isValue && isTypeOnly) || !bindings.elements.length) continue;
    const text = isValue || isTypeOnly ? name : `type ${name}`;
    const next = [...bindings.elements].find((each) => each.name.text.toLowerCase() > name.toLowerCase());
    if (next) change.prepend(next, text);
    else change.append(bindings.elements, text);
    return true;
  }
  return false;
}

function addStatement(change: FileChange, statement: string): void {
  const { text } = change.file;
  const lineBreak = /\r?\n/.exec(text)?.[0] ?? "\n";
  const last = importsOf(change.context, change.file).at(-1);
  if (last) {
    const [comment] = /^(?:[ \t]*\/\/.*)?/.exec(text.slice(last.end))!;
    change.insert(last.end + comment.length, lineBreak + statement + (text[last.end - 1] === ";" ? ";" : ""));
  } else {
    // These mean something only at the top of a file.
    const [directives] = /^(?:(?:#!|\/\/\/|\/\/ *@ts-|["']use ).*\r?\n)*/.exec(text)!;
    change.insert(directives.length, `${statement};${lineBreak}`);
  }
}

/** Fails if no module within reach exports the symbol. A type is imported as a type, which is right under any options. */
export function addImport(change: FileChange, symbol: Symbol, name: string, isValue: boolean): boolean {
  const { context } = change;
  if (change.imported.has(name)) return change.imported.get(name) === symbol;
  for (const { specifier, module } of sourcesFor(change, symbol)) {
    const exportName = [name, "default"].find((key) => {
      const exported = module && context.view.exportOf(module, key);
      return standsFor(context, exported, symbol) && !(isValue && typeOnlyStepsOf(context, exported).length);
    });
    if (!exportName) continue;
    change.imported.set(name, symbol);
    if (exportName === name && addToImport(change, specifier, name, isValue)) return true;
    const clause = `${isValue ? "" : "type "}${exportName === name ? `{ ${name} }` : name}`;
    addStatement(change, `import ${clause} from ${change.literal(specifier)}`);
    return true;
  }
  return false;
}

/** Turns `import type { A, B }` or `import { type A }` into an import of the value `A`. */
export function importAsValue(change: FileChange, typeOnly: ts.Node, name: string): void {
  const start = typeOnly.getStart();
  change.replace(start, start + /^type\s*/.exec(typeOnly.getText())![0].length, "");
  const { namedBindings } = typeOnly as ts.ImportClause;
  if (!change.context.syntax.is(namedBindings, "NamedImports")) return;
  for (const other of namedBindings.elements) if (other.name.text !== name) change.insert(other.getStart(), "type ");
}
