import type ts from "typescript";
import type { Place } from "../place.js";
import type { Compiler } from "./compiler.js";
import { matchesIn } from "./text-search.js";

interface Nodes {
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrayType: ts.ArrayTypeNode;
  ArrowFunction: ts.ArrowFunction;
  AwaitExpression: ts.AwaitExpression;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  CallExpression: ts.CallExpression;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalExpression: ts.ConditionalExpression;
  ConditionalType: ts.ConditionalTypeNode;
  Constructor: ts.ConstructorDeclaration;
  Decorator: ts.Decorator;
  ElementAccessExpression: ts.ElementAccessExpression;
  ExportAssignment: ts.ExportAssignment;
  ExportDeclaration: ts.ExportDeclaration;
  ExpressionWithTypeArguments: ts.ExpressionWithTypeArguments;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  ImportDeclaration: ts.ImportDeclaration;
  ImportEqualsDeclaration: ts.ImportEqualsDeclaration;
  ImportType: ts.ImportTypeNode;
  IndexedAccessType: ts.IndexedAccessTypeNode;
  InferType: ts.InferTypeNode;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  IntersectionType: ts.IntersectionTypeNode;
  LiteralType: ts.LiteralTypeNode;
  MappedType: ts.MappedTypeNode;
  MethodDeclaration: ts.MethodDeclaration;
  NamedExports: ts.NamedExports;
  NamedImports: ts.NamedImports;
  NewExpression: ts.NewExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NumericLiteral: ts.NumericLiteral;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PrivateIdentifier: ts.PrivateIdentifier;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  PropertySignature: ts.PropertySignature;
  QualifiedName: ts.QualifiedName;
  RestType: ts.RestTypeNode;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringLiteral: ts.StringLiteral;
  TemplateExpression: ts.TemplateExpression;
  TemplateLiteralType: ts.TemplateLiteralTypeNode;
  TupleType: ts.TupleTypeNode;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeLiteral: ts.TypeLiteralNode;
  TypeOperator: ts.TypeOperatorNode;
  TypeParameter: ts.TypeParameterDeclaration;
  TypeQuery: ts.TypeQueryNode;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableStatement: ts.VariableStatement;
}
type Modifier = "Abstract" | "Declare" | "Default" | "Export" | "Private" | "Protected" | "Readonly" | "Static";

/** Questions about syntax that read the same on every compiler. */
export class Syntax {
  readonly kinds: Compiler["kinds"];
  private readonly constFlag: number;
  private readonly wrappers: Set<ts.SyntaxKind>;

  constructor({ kinds, nodeFlags }: Pick<Compiler, "kinds" | "nodeFlags">) {
    this.kinds = kinds;
    this.constFlag = nodeFlags.Const;
    this.wrappers = new Set([
      kinds.ParenthesizedExpression,
      kinds.AsExpression,
      kinds.SatisfiesExpression,
      kinds.NonNullExpression,
      kinds.TypeAssertionExpression,
    ]);
  }

  is<Kind extends keyof Nodes>(node: ts.Node | undefined, kind: Kind): node is Nodes[Kind] {
    return node?.kind === this.kinds[kind];
  }

  isClass(node: ts.Node | undefined): node is ts.ClassLikeDeclaration {
    return this.is(node, "ClassDeclaration") || this.is(node, "ClassExpression");
  }

  isClosure(node: ts.Node | undefined): node is ts.ArrowFunction | ts.FunctionExpression {
    return this.is(node, "ArrowFunction") || this.is(node, "FunctionExpression");
  }

  /** The expression inside parentheses and type assertions. */
  inner(node: ts.Node): ts.Node {
    while (this.wrappers.has(node.kind)) node = (node as ts.ParenthesizedExpression).expression;
    return node;
  }

  /** The expression with the parentheses and type assertions around it. */
  outer(node: ts.Node): ts.Node {
    while (this.wrappers.has(node.parent.kind)) node = node.parent;
    return node;
  }

  decoratorsOf(node: ts.Node): ts.Decorator[] {
    return this.modifiersOf(node).filter((modifier) => this.is(modifier, "Decorator"));
  }

  has(node: ts.Node, modifier: Modifier): boolean {
    const kind = this.kinds[`${modifier}Keyword`];
    return this.modifiersOf(node).some((each) => each.kind === kind);
  }

  /** The text of a name or literal key. A computed name has none. */
  textOf(name: ts.Node | undefined): string | undefined {
    const hasText =
      this.is(name, "Identifier") || this.is(name, "PrivateIdentifier") || this.is(name, "NumericLiteral");
    return hasText ? name.text : this.stringOf(name);
  }

  stringOf(node: ts.Node | undefined): string | undefined {
    return this.is(node, "StringLiteral") || this.is(node, "NoSubstitutionTemplateLiteral") ? node.text : undefined;
  }

  /** `c` in `c`, `a.b.c` or the type name `a.c`. */
  lastName(node: ts.Node): ts.Identifier | undefined {
    node = this.inner(node);
    if (this.is(node, "PropertyAccessExpression")) node = node.name;
    else if (this.is(node, "QualifiedName")) node = node.right;
    return this.is(node, "Identifier") ? node : undefined;
  }

  /** What a `const` declaration is set to. */
  constInitializer(declaration: ts.Node | undefined): ts.Expression | undefined {
    const isConst = this.is(declaration, "VariableDeclaration") && declaration.parent.flags & this.constFlag;
    return isConst ? declaration.initializer : undefined;
  }

  /** The one of a symbol's declarations that gives its value. A type of the same name may come before it. */
  valueAmong(declarations: readonly ts.Node[]): ts.Node | undefined {
    const isVariable = (node: ts.Node): boolean =>
      this.is(node, "VariableDeclaration") || this.is(node, "BindingElement");
    return declarations.find(isVariable) ?? declarations[0];
  }

  private modifiersOf(node: ts.Node): readonly ts.ModifierLike[] {
    return (node as { modifiers?: readonly ts.ModifierLike[] }).modifiers ?? [];
  }
}

/**
 * Visits a tree in source order and without recursion.
 * `visit` gives the state for the node's children, or `undefined` to skip them.
 */
export function walk<State>(
  root: ts.Node,
  state: State,
  visit: (node: ts.Node, state: State) => State | undefined,
): void {
  const nodes = [root];
  const states = [state];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const inner = visit(node, states.pop()!);
    if (inner === undefined) continue;
    node.forEachChild(collect);
    for (let child = children.pop(); child; child = children.pop()) {
      nodes.push(child);
      states.push(inner);
    }
  }
}

/**
 * Visits in source order the nodes in whose text a match of one of the patterns starts. `visit` tells whether to go inside.
 * TypeScript 7 makes a node only when it is reached, so the rest of the file costs nothing.
 */
export function walkAround(
  file: ts.SourceFile,
  patterns: readonly (RegExp | undefined)[],
  visit: (node: ts.Node, firstMatch: number) => boolean,
): void {
  const positions = patterns.flatMap((pattern) => (pattern ? matchesIn(file, pattern) : [])).sort((a, b) => a - b);
  walk(file, true, (node) => {
    const first = firstFrom(positions, node.pos);
    return (first < node.end && visit(node, first)) || undefined;
  });
}

function firstFrom(sorted: readonly number[], least: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length ? sorted[low] : Infinity;
}

/** The default of a type parameter. TypeScript 7 calls it `defaultType`. */
export const defaultTypeOf = (node: ts.TypeParameterDeclaration & { defaultType?: ts.TypeNode }): ts.Node | undefined =>
  node.default ?? node.defaultType;

/** Where a diagnostic about the node stands. Nothing stands in a library's declarations. */
export const placeOf = (node: ts.Node): Place | undefined =>
  node.getSourceFile().isDeclarationFile ? undefined : placeInAnyFile(node);

export function placeInAnyFile(node: ts.Node): Place {
  const file = node.getSourceFile();
  const start = node.getStart(file);
  return { file, start, length: node.end - start };
}
