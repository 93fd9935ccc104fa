// Asks ahead, for a whole program at once, what the analysis will ask about each configuration.
// It is a guess and changes no answer: whatever it misses is asked later, one by one.
import { getOrMake } from "../collections.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { askNames, askTypes } from "./native-prefetch-types.js";
import { askAutowired, askLookups, askValues } from "./native-prefetch-values.js";
import type { NativeQuestions, NativeSignature } from "./native-questions.js";

type AstModule = NativeTypeScript["ast"];

const decoratorsOf = (ast: AstModule, node: Ast.Node): Ast.Expression[] =>
  [...((node as Ast.ClassDeclaration).modifiers ?? [])].filter(ast.isDecorator).map(({ expression }) => expression);

const calleeOf = (ast: AstModule, node: Ast.Expression): Ast.Node =>
  ast.isCallExpression(node) ? node.expression : node;

/** The decorators on a file's top-level classes and their members share a scope, so each name is asked about once. */
function askDecorators(ast: AstModule, questions: NativeQuestions, classes: readonly Ast.ClassDeclaration[]): void {
  const firsts = new Map<Ast.Node, Map<string, Ast.Node>>();
  const pairs = classes.flatMap((owner) => {
    const byText = getOrMake(firsts, owner.parent, () => new Map<string, Ast.Node>());
    return [owner, ...owner.members]
      .flatMap((node) => decoratorsOf(ast, node))
      .map((expression) => calleeOf(ast, expression))
      .filter(ast.isIdentifier)
      .map((name) => [name, getOrMake(byText, name.text, () => name)]);
  });
  const symbols = questions.symbolAt.all(pairs.map(([, first]) => first));
  pairs.forEach(([name], index) => questions.symbolAt.answers.set(name, symbols[index]));
}

/** The constructors of listed classes, and of those that listed namespaces export. */
function askConstructors(
  { sync }: NativeTypeScript,
  questions: NativeQuestions,
  listed: readonly Sync.Type[],
): NativeSignature[] {
  const symbols = questions.symbolOf.all(listed);
  const namespaces = listed.filter((_, index) => (symbols[index]?.flags ?? 0) & sync.SymbolFlags.ValueModule);
  const properties = questions.propertiesOf.all(namespaces);
  questions.propertyOf.all(
    namespaces.flatMap((namespace, index) => [...properties[index].keys()].map((name) => [namespace, name] as const)),
  );
  const exported = questions.typeOfSymbol.all(properties.flatMap((each) => [...each.values()]));
  questions.symbolOf.all(exported);
  return questions.constructSignatureOf.all([...listed, ...exported]).filter((each) => !!each);
}

/**
 * Gives the types of the beans that it has found.
 * @internal
 */
export function prefetch(
  native: NativeTypeScript,
  questions: NativeQuestions,
  all: readonly Ast.SourceFile[],
): Sync.Type[] {
  const { ast } = native;
  const sources = all.filter((file) => !file.isDeclarationFile);
  const files = sources.filter((file) => file.text.includes("Configuration"));
  const decorated = files
    .flatMap((file) => [...file.statements].filter(ast.isClassDeclaration))
    .filter((node) => decoratorsOf(ast, node).length);
  askDecorators(ast, questions, decorated);
  const named = (name: string, node: Ast.Node): Ast.Expression[] =>
    decoratorsOf(ast, node).filter((each) => questions.symbolAt.answers.get(calleeOf(ast, each))?.name === name);
  const classes = decorated.filter((node) => named("Configuration", node).length);
  const argumentsOf = (name: string): Ast.Node[] =>
    classes
      .flatMap((node) => named(name, node))
      .flatMap((each) => (ast.isCallExpression(each) ? [...each.arguments] : []));
  askValues(ast, questions, argumentsOf("Import"));

  const instances = questions.typeAt.all(classes);
  const statics = questions.typeOfSymbol.all(questions.symbolOf.all(instances).filter((symbol) => !!symbol));
  const methods = classes.flatMap(({ members }, index) =>
    [...members].flatMap((member) => {
      const name = ast.isMethodDeclaration(member) && decoratorsOf(ast, member).length ? member.name : undefined;
      return name && ast.isIdentifier(name) ? [[instances[index], name.text] as const] : [];
    }),
  );
  const listed = [...askValues(ast, questions, argumentsOf("Components")), ...askAutowired(ast, questions, files)];
  const makers = [
    ...askConstructors(native, questions, listed),
    ...questions.methodsOf(methods).filter((each) => !!each),
  ];
  const constructors = questions.constructSignatureOf.all(statics).filter((each) => !!each);
  const parameters = [...constructors, ...makers].flatMap((signature) => signature.parameters);
  askNames(
    ast,
    questions,
    parameters.flatMap(({ declaration }) => (declaration as Ast.ParameterDeclaration | undefined)?.type ?? []),
  );
  const wanted = [...parameters.map(({ type }) => type), ...askLookups(ast, questions, sources)];
  return askTypes(
    ast,
    questions,
    makers.map(({ returned }) => returned),
    wanted,
  );
}
