// Thousands of decorators and annotations name a few things. Names that surely mean the same are asked about once.
import { memoize } from "../collections.js";
import type { Ast, NativeTypeScript } from "./native-api.js";

type AstModule = NativeTypeScript["ast"];

const WORDS = /[\p{ID_Continue}$]+/gu;

/** Whether the name is a use that no scope but its file's can declare. */
function isAtTop(ast: AstModule, name: Ast.Node): boolean {
  const { SyntaxKind } = ast;
  const isType = name.parent.kind === SyntaxKind.TypeReference;
  for (let node = name.parent, depth = 0; ; node = node.parent, depth++) {
    switch (node.kind) {
      case SyntaxKind.SourceFile:
        return true;
      case SyntaxKind.ArrayLiteralExpression:
      case SyntaxKind.CallExpression:
      case SyntaxKind.Decorator:
      case SyntaxKind.SpreadElement:
      case SyntaxKind.TypeReference:
        break;
      case SyntaxKind.Parameter:
        if (!isType) return false;
        break;
      case SyntaxKind.ClassDeclaration:
      case SyntaxKind.MethodDeclaration:
        if (!depth || (node as Ast.ClassDeclaration).typeParameters) return false;
        break;
      default:
        return false;
    }
  }
}

/** By local name, a text that is the same wherever an import surely gives the same thing. */
function importsOf(ast: AstModule, { fileName, statements, text }: Ast.SourceFile): Map<string, string> {
  const imports = new Map<string, string>();
  // A `var` in any block may declare a name for the whole file, and an escape may spell any name.
  if (/\bvar\b|\\u/.test(text)) return imports;
  // A specifier's meaning depends on the folder, and through the module format on the extension.
  const importer = fileName.replace(/[^/]*(?=\.\w+$)/, "*");
  const declared: string[] = [];
  for (const statement of statements) {
    if (ast.isImportDeclaration(statement)) {
      const { importClause, moduleSpecifier, attributes } = statement;
      const bindings = importClause?.namedBindings;
      if (attributes || !bindings || !ast.isNamedImports(bindings) || !ast.isStringLiteral(moduleSpecifier)) continue;
      const module = `${importer}\0${moduleSpecifier.text}`;
      for (const { name, propertyName = name } of bindings.elements)
        imports.set(name.text, `${module}\0${propertyName.text}`);
    } else if (ast.isVariableStatement(statement)) {
      for (const { name } of statement.declarationList.declarations)
        declared.push(...(ast.isIdentifier(name) ? [name.text] : (name.getText().match(WORDS) ?? [])));
    } else {
      declared.push((statement as { name?: Ast.Identifier }).name?.text ?? "");
    }
  }
  // A type may be imported and a value declared under one name.
  for (const name of declared) imports.delete(name);
  return imports;
}

/** @internal */
export class NativeNames {
  readonly importsOf = memoize((file: Ast.SourceFile) =>
    this.resolvesAlike ? importsOf(this.ast, file) : new Map<string, string>(),
  );

  private readonly firsts = new Map<string, Ast.Node>();

  /** `resolvesAlike` says that one set of options resolves the imports of all files. */
  constructor(
    private readonly ast: AstModule,
    private readonly resolvesAlike: boolean,
  ) {}

  /** The first node that was seen to have this one's symbol. */
  readonly firstLike = (node: Ast.Node): Ast.Node => {
    const { ast, firsts } = this;
    if (!ast.isIdentifier(node) || !isAtTop(ast, node)) return node;
    const file = node.getSourceFile();
    const { text } = node;
    const meaning = ast.isTypeReferenceNode(node.parent) ? "type" : "value";
    const key = `${meaning}\0${this.importsOf(file).get(text) ?? `${file.fileName}\0${text}`}`;
    if (!firsts.has(key)) firsts.set(key, node);
    return firsts.get(key)!;
  };
}
