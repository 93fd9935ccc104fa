// Asks ahead about the classes that expressions name: in lists, in `autowire` calls and in lookups.
import type ts from "typescript";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { askNames, sourceDeclarationsOf } from "./native-prefetch-types.js";
import type { NativeQuestions } from "./native-questions.js";
import { walkAround } from "./syntax.js";

type AstModule = NativeTypeScript["ast"];

/**
 * Asks about all that some expressions name or list, also through constants, and gives the types at the end.
 * @internal
 */
export function askValues(ast: AstModule, questions: NativeQuestions, expressions: readonly Ast.Node[]): Sync.Type[] {
  const open = (node: Ast.Node): Ast.Node[] => {
    if (ast.isArrayLiteralExpression(node)) return [...node.elements].flatMap(open);
    if (ast.isSpreadElement(node) || ast.isAsExpression(node) || ast.isSatisfiesExpression(node))
      return open(node.expression);
    return ast.isIdentifier(node) || ast.isPropertyAccessExpression(node) ? [node] : [];
  };
  const seen = new Set<Ast.Node>();
  const ends: Ast.Node[] = [];
  for (let level = expressions.flatMap(open); level.length;) {
    const fresh = [...new Set(level)].filter((node) => !seen.has(node));
    const symbols = questions.symbolAt.all(
      fresh.map((node) => (ast.isPropertyAccessExpression(node) ? node.name : node)),
    );
    level = fresh.flatMap((node, index) => {
      seen.add(node);
      const [declaration] = sourceDeclarationsOf(questions, symbols[index]);
      const held = declaration && ast.isVariableDeclaration(declaration) && declaration.initializer;
      const inner = held ? open(held) : [];
      if (!inner.length) ends.push(node);
      return inner;
    });
  }
  return questions.typeAt.all(ends);
}

/** The calls in a file with a match of the pattern in their callee. */
function callsNamed(ast: AstModule, file: Ast.SourceFile, pattern: RegExp): Ast.CallExpression[] {
  const calls: Ast.CallExpression[] = [];
  if (!pattern.test(file.text)) return calls;
  walkAround(file as unknown as ts.SourceFile, [pattern], (each, position) => {
    const node = each as unknown as Ast.Node;
    if (ast.isCallExpression(node) && position < node.expression.end) calls.push(node);
    return true;
  });
  return calls;
}

/**
 * Gives what the `autowire` calls name.
 * @internal
 */
export function askAutowired(
  ast: AstModule,
  questions: NativeQuestions,
  files: readonly Ast.SourceFile[],
): Sync.Type[] {
  const calls = files
    .flatMap((file) => callsNamed(ast, file, /\bautowire\s*[(<]/))
    .filter(({ expression }) => ast.isIdentifier(expression));
  questions.symbolAt.all(calls.map(({ expression }) => expression));
  return askValues(
    ast,
    questions,
    calls.flatMap((call) => call.arguments[0] ?? []),
  );
}

/**
 * Asks about the classes that `new` expressions name.
 * @internal
 */
export function askConstructed(ast: AstModule, questions: NativeQuestions, files: readonly Ast.SourceFile[]): void {
  const names: Ast.Node[] = [];
  for (const file of files) {
    walkAround(file as unknown as ts.SourceFile, [/\bnew\b/], (each) => {
      const node = each as unknown as Ast.Node;
      const callee = ast.isNewExpression(node) ? node.expression : undefined;
      if (callee) names.push(ast.isPropertyAccessExpression(callee) ? callee.name : callee);
      return true;
    });
  }
  questions.symbolAt.all(names.filter(ast.isIdentifier));
}

/**
 * Whose `get` or `has` it is, for the calls that may be a container's.
 * @internal
 */
export function askLookups(ast: AstModule, questions: NativeQuestions, files: readonly Ast.SourceFile[]): Sync.Type[] {
  const calls = files
    .flatMap((file) => callsNamed(ast, file, /\.(?:get|has)(?:<|\(["'`A-Z])/))
    .filter(
      ({ expression }) => ast.isPropertyAccessExpression(expression) && /^(?:get|has)$/.test(expression.name.text),
    );
  const methods = questions.symbolOf.all(questions.typeAt.all(calls.map(({ expression }) => expression)));
  const isOurs = (declaration: Ast.Node | undefined): boolean =>
    !!declaration && ast.isInterfaceDeclaration(declaration.parent) && declaration.parent.name.text === "Container";
  const lookups = calls.filter((_, index) => isOurs(questions.declarationsOf(methods[index])[0]));
  const annotations = lookups.flatMap((call) => call.typeArguments?.[0] ?? []);
  askNames(ast, questions, annotations);
  questions.printed.all(questions.typeAt.all(annotations));
  askValues(
    ast,
    questions,
    lookups.map(({ expression }) => (expression as Ast.PropertyAccessExpression).expression),
  );
  const classes = askValues(
    ast,
    questions,
    lookups.flatMap((call) => call.arguments[0] ?? []),
  );
  questions.constructSignatureOf.all(classes);
  const byClass = lookups.filter((call) => call.arguments.length === 1 && ast.isIdentifier(call.arguments[0]));
  return questions.typeAt.all([...annotations, ...byClass]);
}
