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
    return change.addImport(exported, isValue) ? name : undefined;
  }
  const { parent } = symbol as { parent?: ts.Symbol };
  const outer = parent && !parent.name.startsWith('"') && nameOf(change, at, parent, isValue ? Value : Namespace);
  return outer ? `${outer}.${name}` : undefined;
}

export const valueText = (change: FileChange, at: ts.Node, symbol: ts.Symbol): string | undefined =>
  nameOf(change, at, symbol, change.context.typescript.SymbolFlags.Value);

/** Built for no place in particular, each name in it is bare and carries its symbol. */
function bareNodeOf({ typescript, checker }: FixContext, type: ts.Type): ts.TypeNode | undefined {
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = typescript.NodeBuilderFlags;
  return checker.typeToTypeNode(type, undefined, NoTruncation | UseAliasDefinedOutsideCurrentScope);
}

const symbolOf = ({ typescript }: FixContext, name: ts.EntityName): ts.Symbol | undefined =>
  ((typescript.isQualifiedName(name) ? name.right : name) as { symbol?: ts.Symbol }).symbol;

function print({ context: { typescript }, file }: FileChange, node: ts.Node): string {
  return typescript.createPrinter().printNode(typescript.EmitHint.Unspecified, node, file);
}

/** Without those at the end that only repeat their defaults, which often name a library's inner types. */
function neededArguments(change: FileChange, reference: ts.TypeReferenceNode): ts.TypeNode[] {
  const typeArguments = [...(reference.typeArguments ?? [])];
  const { context } = change;
  const declarations = (symbolOf(context, reference.typeName)?.declarations ?? []) as ts.InterfaceDeclaration[];
  const parameters = declarations.find(({ typeParameters }) => typeParameters)?.typeParameters;
  const lastNeeded = typeArguments.findLastIndex((argument, position) => {
    const written = parameters?.[position]?.default;
    const byDefault = written && bareNodeOf(context, context.checker.getTypeFromTypeNode(written));
    return !byDefault || print(change, byDefault) !== print(change, argument);
  });
  return typeArguments.slice(0, lastNeeded + 1);
}

export function typeText(change: FileChange, at: ts.Node, type: ts.Type): string | undefined {
  const { context } = change;
  const { typescript } = context;
  const { SymbolFlags, factory } = typescript;
  let isComplete = true;

  function spell(name: ts.EntityName, meaning: ts.SymbolFlags): ts.EntityName {
    const symbol = symbolOf(context, name);
    if (!symbol || symbol.flags & SymbolFlags.TypeParameter) {
      isComplete &&= !!context.checker.resolveName(print(change, name), at, meaning, false);
      return name;
    }
    const text = nameOf(change, at, symbol, meaning);
    isComplete &&= text !== undefined;
    return factory.createIdentifier(text ?? "");
  }
  function visit(node: ts.Node): ts.Node {
    isComplete &&= !typescript.isImportTypeNode(node);
    if (typescript.isTypeQueryNode(node)) return factory.createTypeQueryNode(spell(node.exprName, SymbolFlags.Value));
    if (!typescript.isTypeReferenceNode(node)) return typescript.visitEachChild(node, visit, undefined);
    const typeArguments = neededArguments(change, node).map(visit) as ts.TypeNode[];
    return factory.createTypeReferenceNode(spell(node.typeName, SymbolFlags.Type), typeArguments);
  }
  const bare = bareNodeOf(context, type);
  const text = bare && print(change, visit(bare));
  return isComplete ? text : undefined;
}
