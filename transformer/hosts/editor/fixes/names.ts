// How code at one place can spell a type or a value. What it cannot reach yet is imported, if it is exported.
import type ts from "typescript";
import type { FileChange, FixContext } from "./file-change.js";

export const resolved = ({ typescript, checker }: FixContext, symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & typescript.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function declaredName({ typescript }: FixContext, symbol: ts.Symbol): string {
  const name = typescript.getNameOfDeclaration(symbol.declarations?.[0]);
  return name && typescript.isIdentifier(name) ? name.text : symbol.name;
}

/** Its export from any module under its own name, or else its own module's default export. */
function exportOf(context: FixContext, symbol: ts.Symbol, name: string): ts.Symbol | undefined {
  const { checker, program } = context;
  const home = symbol.declarations?.[0]?.getSourceFile();
  const moduleOf = (file: ts.SourceFile | undefined): ts.Symbol | undefined =>
    file && checker.getSymbolAtLocation(file);
  const among = (modules: (ts.Symbol | undefined)[], key: string): ts.Symbol | undefined =>
    modules
      .map((module) => module && checker.tryGetMemberInModuleExports(key, module))
      .find((exported) => exported && resolved(context, exported) === symbol);
  const modules = [...program.getSourceFiles().map(moduleOf), ...checker.getAmbientModules()];
  return among(modules, name) ?? among([moduleOf(home)], "default");
}

/** Turns `import type { A, B }` or `import { type A }` into an import of the value `A`. */
function importAsValue(change: FileChange, declaration: ts.Node): void {
  const { isImportSpecifier, isImportClause, findAncestor } = change.context.typescript;
  const dropType = (node: ts.Node): void => {
    const start = node.getStart();
    change.replace(start, start + /^type\s*/.exec(node.getText())![0].length, "");
  };
  if (isImportSpecifier(declaration) && declaration.isTypeOnly) return dropType(declaration);
  dropType(findAncestor(declaration, isImportClause)!);
  const others = isImportSpecifier(declaration)
    ? declaration.parent.elements.filter((each) => each !== declaration)
    : [];
  for (const other of others) change.insert(other.getStart(), "type ");
}

function nameOf(change: FileChange, at: ts.Node, symbol: ts.Symbol, meaning: ts.SymbolFlags): string | undefined {
  const { context } = change;
  const { typescript, checker } = context;
  const { Value, Type, Namespace, Alias } = typescript.SymbolFlags;
  const isValue = meaning === Value;
  const [first] = checker.getAccessibleSymbolChain(symbol, at, meaning, false) ?? [];
  if (first) {
    const typeOnly = isValue && first.flags & Alias ? checker.getTypeOnlyAliasDeclaration(first) : undefined;
    if (typeOnly && typeOnly.getSourceFile() !== change.file) return undefined;
    if (typeOnly) importAsValue(change, typeOnly);
    return checker.symbolToString(symbol, at, meaning);
  }

  const name = declaredName(context, symbol);
  const exported = exportOf(context, symbol, name);
  if (exported) {
    // The name may be taken by something else.
    if (checker.resolveName(name, at, Value | Type | Namespace | Alias, true)) return undefined;
    change.addImport(exported, isValue);
    return name;
  }
  const { parent } = symbol as { parent?: ts.Symbol };
  const outer = parent && !parent.name.startsWith('"') && nameOf(change, at, parent, isValue ? Value : Namespace);
  return outer ? `${outer}.${name}` : undefined;
}

export const valueText = (change: FileChange, at: ts.Node, symbol: ts.Symbol): string | undefined =>
  nameOf(change, at, symbol, change.context.typescript.SymbolFlags.Value);

export function typeText(change: FileChange, at: ts.Node, type: ts.Type): string | undefined {
  const { typescript, checker } = change.context;
  const { NodeBuilderFlags, SymbolFlags, factory } = typescript;
  const flags = NodeBuilderFlags.NoTruncation | NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
  // Built for no place in particular, each name is bare and carries its symbol.
  const bare = checker.typeToTypeNode(type, undefined, flags);
  if (!bare) return undefined;

  let isComplete = true;
  function respell(name: ts.EntityName, meaning: ts.SymbolFlags): ts.EntityName {
    const { symbol } = (typescript.isQualifiedName(name) ? name.right : name) as { symbol?: ts.Symbol };
    if (!symbol) return name;
    const isBound = symbol.flags & SymbolFlags.TypeParameter;
    const text = isBound ? symbol.name : nameOf(change, at, symbol, meaning);
    isComplete &&= text !== undefined;
    return factory.createIdentifier(text ?? "");
  }
  function visit(original: ts.Node): ts.Node {
    const node = typescript.visitEachChild(original, visit, undefined);
    isComplete &&= !typescript.isImportTypeNode(node);
    if (typescript.isTypeQueryNode(node))
      return factory.createTypeQueryNode(respell(node.exprName, SymbolFlags.Value), node.typeArguments);
    return typescript.isTypeReferenceNode(node)
      ? factory.createTypeReferenceNode(respell(node.typeName, SymbolFlags.Type), node.typeArguments)
      : node;
  }
  const text = typescript.createPrinter().printNode(typescript.EmitHint.Unspecified, visit(bare), change.file);
  return isComplete ? text : undefined;
}
