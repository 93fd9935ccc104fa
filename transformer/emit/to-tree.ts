// Applies edits as a transformer of the classic compiler's syntax tree.
import type ts from "typescript";
import { postOrder } from "../../runtime/post-order.js";
import { append, reachable } from "../collections.js";
import type { TypeScript } from "../compiler/classic.js";
import { checkEdits } from "./check-edits.js";
import type { Code, Edit } from "./edits.js";

/** Parses generated code into nodes that belong to no file, with the user's own nodes in their places. */
function parse(
  typescript: TypeScript,
  context: ts.TransformationContext,
  code: Code,
  visit: (node: ts.Node) => ts.Node,
): ts.Statement[] {
  const own = new Map<string, ts.Node>();
  const text = code.map((part, index) => {
    if (typeof part === "string") return part;
    // Generated code names nothing that starts like this, and a user's names are only in its strings.
    const placeholder = `__beanwire${index}`;
    own.set(placeholder, part);
    return typescript.isSpreadElement(part) ? `...${placeholder}` : placeholder;
  });
  const source = text.join("");
  const file = typescript.createSourceFile("generated.ts", source, typescript.ScriptTarget.Latest);

  const detachList = (list: ts.NodeArray<ts.Node>): void => {
    list.forEach(detach);
    Object.assign(list, { pos: -1, end: -1 });
  };
  function detach(node: ts.Node): void {
    typescript.forEachChild(node, detach, detachList);
    if (typescript.isStringLiteral(node) && source[node.end - 1] === "'") Object.assign(node, { singleQuote: true });
    const mutable = node as { pos: number; end: number; flags: ts.NodeFlags };
    mutable.pos = mutable.end = -1;
    mutable.flags |= typescript.NodeFlags.Synthesized;
  }
  const statements = [...file.statements];
  statements.forEach(detach);

  function fill(node: ts.Node): ts.Node {
    const name = typescript.isTypeReferenceNode(node)
      ? node.typeName
      : typescript.isSpreadElement(node)
        ? node.expression
        : node;
    const original = typescript.isIdentifier(name) && own.get(name.text);
    if (original) return visit(original);
    // `typeof a.b` takes a qualified name, and the user's node is a property access.
    if (typescript.isTypeQueryNode(node)) {
      const typeArguments = node.typeArguments?.map(fill) as ts.TypeNode[] | undefined;
      return context.factory.createTypeQueryNode(entityName(fill(node.exprName)), typeArguments);
    }
    return typescript.visitEachChild(node, fill, context);
  }
  function entityName(node: ts.Node): ts.EntityName {
    const { factory } = context;
    return typescript.isPropertyAccessExpression(node)
      ? factory.createQualifiedName(entityName(node.expression), node.name.text)
      : factory.createIdentifier((node as ts.Identifier).text);
  }
  return own.size ? (statements.map(fill) as ts.Statement[]) : statements;
}

function withMembers(
  typescript: TypeScript,
  factory: ts.NodeFactory,
  node: ts.ClassLikeDeclaration,
  added: readonly ts.ClassElement[],
): ts.Node {
  const { modifiers, name, typeParameters, heritageClauses } = node;
  const members = typescript.setTextRange(factory.createNodeArray([...node.members, ...added]), node.members);
  return typescript.isClassDeclaration(node)
    ? factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, members)
    : factory.updateClassExpression(node, modifiers, name, typeParameters, heritageClauses, members);
}

function withParameter(factory: ts.NodeFactory, method: ts.MethodDeclaration, added: string): ts.Node {
  const { modifiers, asteriskToken, name, questionToken, typeParameters, parameters, type, body } = method;
  const omitted = factory.createIdentifier("undefined");
  const parameter = factory.createParameterDeclaration(undefined, undefined, added, undefined, undefined, omitted);
  const all = parameters.toSpliced(parameters.at(-1)?.dotDotDotToken ? -1 : parameters.length, 0, parameter);
  return factory.updateMethodDeclaration(
    method,
    modifiers,
    asteriskToken,
    name,
    questionToken,
    typeParameters,
    all,
    type,
    body,
  );
}

/** Applies the edits to a file's tree, or to the tree of its declarations. Other transformers may have run first. */
export function applyToTree(
  typescript: TypeScript,
  context: ts.TransformationContext,
  file: ts.SourceFile,
  edits: readonly Edit[],
): ts.SourceFile {
  checkEdits(typescript.getOriginalNode(file) as ts.SourceFile, edits);
  const { factory } = context;
  const byNode = new Map<ts.Node, Edit[]>();
  for (const edit of edits) append(byNode, edit.node, edit);
  const touched = reachable(byNode.keys(), ({ parent }) => (parent ? [parent] : []));
  const results = new Map<ts.Node, ts.Node | undefined>();
  const resultOf = (node: ts.Node): ts.Node | undefined => (results.has(node) ? results.get(node) : node);
  const keep = (node: ts.Node): ts.Node => resultOf(node)!;

  function apply(node: ts.Node, edit: Edit): ts.Node {
    switch (edit.kind) {
      case "erase":
        return node;
      case "route":
        return factory.createElementAccessExpression(node as ts.Expression, factory.createStringLiteral(edit.property));
      case "rename":
        return typescript.setSourceMapRange(factory.createPrivateIdentifier(edit.name), edit.node);
      case "add-members": {
        if (!typescript.isClassLike(node)) return node;
        const [{ members }] = parse(
          typescript,
          context,
          ["class Generated {\n", ...edit.code, "}"],
          keep,
        ) as ts.ClassDeclaration[];
        return withMembers(typescript, factory, node, members);
      }
      case "add-statement":
        return factory.updateSourceFile(node as ts.SourceFile, [
          ...(node as ts.SourceFile).statements,
          ...parse(typescript, context, edit.code, keep),
        ]);
      case "add-imports": {
        const { statements } = node as ts.SourceFile;
        const after = edit.node.statements[edit.after];
        const position = statements.findLastIndex((each) => typescript.getOriginalNode(each) === after) + 1;
        const all = statements.toSpliced(position, 0, ...parse(typescript, context, edit.code, keep));
        return factory.updateSourceFile(
          node as ts.SourceFile,
          typescript.setTextRange(factory.createNodeArray(all), statements),
        );
      }
      case "add-parameter":
        return withParameter(factory, node as ts.MethodDeclaration, edit.name);
      case "add-arguments": {
        const [{ expression }] = parse(
          typescript,
          context,
          ["generated(", ...edit.code, ")"],
          keep,
        ) as ts.ExpressionStatement[];
        const call = node as ts.CallExpression;
        const all = [...call.arguments, ...(expression as ts.CallExpression).arguments];
        return factory.updateCallExpression(call, call.expression, call.typeArguments, all);
      }
    }
  }

  // A node that another transformer made or changed may have any of ours under it.
  function childrenToEdit(node: ts.Node): ts.Node[] {
    const children: ts.Node[] = [];
    typescript.forEachChild(node, (child) => {
      if (touched.has(child) || !child.parent || typescript.getOriginalNode(child) !== child) children.push(child);
    });
    return children;
  }

  // From the leaves up and without recursion: an expression may be thousands of operators deep.
  for (const node of postOrder<ts.Node>([file], childrenToEdit)) {
    const own = byNode.get(typescript.getOriginalNode(node)) ?? [];
    const isErased = own.some(({ kind }) => kind === "erase");
    results.set(node, isErased ? undefined : own.reduce(apply, typescript.visitEachChild(node, resultOf, context)));
  }
  return keep(file) as ts.SourceFile;
}
