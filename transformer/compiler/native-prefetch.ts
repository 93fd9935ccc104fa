// Asks ahead, for a whole program at once, what the analysis will ask about each configuration.
// It is a guess and changes no answer: whatever it misses is asked later, one by one.
import { memoize } from "../collections.js";
import { foldersOf, isExclusion, scanPath } from "../scan-paths.js";
import { isNamed } from "./compiler.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { askNames, askTypes, sourceDeclarationsOf } from "./native-prefetch-types.js";
import { askAutowired, askConstructed, askLookups, askValues } from "./native-prefetch-values.js";
import type { NativeQuestions, NativeSignature } from "./native-questions.js";

type AstModule = NativeTypeScript["ast"];

/** A class or a member, with the expressions of its decorators. */
interface Decorated {
  readonly node: Ast.Node;
  readonly decorators: readonly Ast.Expression[];
  /** Those that have decorators. */
  readonly members: readonly Decorated[];
}

function decoratedAmong(ast: AstModule, nodes: readonly Ast.Node[]): Decorated[] {
  return [...nodes].flatMap((node) => {
    const modifiers = [...((node as Ast.ClassDeclaration).modifiers ?? [])];
    const decorators = modifiers.filter(ast.isDecorator).map(({ expression }) => expression);
    if (!decorators.length) return [];
    return { node, decorators, members: ast.isClassDeclaration(node) ? decoratedAmong(ast, node.members) : [] };
  });
}

const calleeOf = (ast: AstModule, node: Ast.Expression): Ast.Node =>
  ast.isCallExpression(node) ? node.expression : node;

/** The constructors of listed classes, and of those that listed namespaces export. */
function askConstructors(
  { ast, sync }: NativeTypeScript,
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
  // A re-exported class is known by the name in its declaration.
  const specifiers = properties
    .flatMap((each) => [...each.values()])
    .flatMap((symbol) => (symbol.flags & sync.SymbolFlags.Class ? [] : sourceDeclarationsOf(questions, symbol)));
  questions.symbolAt.all(specifiers.filter(ast.isExportSpecifier).map(({ name }) => name));
  return questions.constructSignatureOf.all([...listed, ...exported]).filter((each) => !!each);
}

/** The modules among `wanted` that a literal path of a `@Scan` names, anywhere in the program. */
function askScanned(
  ast: AstModule,
  questions: NativeQuestions,
  wanted: readonly Ast.SourceFile[],
  program: readonly Ast.SourceFile[],
): Sync.Type[] {
  const folders = memoize<void, Set<string>>(() => foldersOf(program.map(({ fileName }) => fileName)));
  const paths = program
    .filter((file) => !file.isDeclarationFile && file.text.includes("Scan("))
    .flatMap(({ fileName, statements }) =>
      decoratedAmong(ast, statements)
        .flatMap(({ decorators }) => decorators.filter(ast.isCallExpression))
        .filter(({ expression }) => expression.getText().endsWith("Scan"))
        .flatMap((call) => [...call.arguments].filter(ast.isStringLiteral))
        .filter(({ text }) => text && !isExclusion(text))
        .map(({ text }) => scanPath(text, fileName, (folder) => folders().has(folder))),
    );
  const files = wanted.filter(({ fileName }) => paths.some((path) => path.matches(fileName) && !path.isTest(fileName)));
  return questions.typeOfSymbol.all(questions.symbolAt.all(files).filter((symbol) => !!symbol));
}

/**
 * Gives the types of the beans that it has found in `all`, which are some of the files of `program`.
 * @internal
 */
export function prefetch(
  native: NativeTypeScript,
  questions: NativeQuestions,
  all: readonly Ast.SourceFile[],
  program: readonly Ast.SourceFile[],
): Sync.Type[] {
  const { ast } = native;
  const sources = all.filter((file) => !file.isDeclarationFile);
  const files = sources.filter(({ text }) => text.includes("Configuration"));
  const decorated = files.flatMap(({ statements }) => decoratedAmong(ast, statements));
  const decorators = decorated.flatMap((each) => [each, ...each.members]).flatMap((each) => each.decorators);
  questions.symbolAt.all(decorators.map((each) => calleeOf(ast, each)).filter(ast.isIdentifier));
  const named = (name: string, { decorators }: Decorated): Ast.Expression[] =>
    decorators.filter((each) => questions.symbolAt.answers.get(calleeOf(ast, each))?.name === name);
  const classes = decorated.filter((each) => named("Configuration", each).length);
  const argumentsOf = (name: string): Ast.Node[] =>
    classes
      .flatMap((node) => named(name, node))
      .flatMap((each) => (ast.isCallExpression(each) ? [...each.arguments] : []));
  askValues(ast, questions, argumentsOf("Import"));

  const instances = questions.typeAt.all(classes.map(({ node }) => node));
  const statics = questions.typeOfSymbol.all(questions.symbolOf.all(instances).filter((symbol) => !!symbol));
  const methods = classes.flatMap(({ members }, index) =>
    members.flatMap(({ node }) =>
      ast.isMethodDeclaration(node) && ast.isIdentifier(node.name) ? [[instances[index], node.name.text] as const] : [],
    ),
  );
  askConstructed(ast, questions, files);
  const listed = [
    ...askValues(ast, questions, [...argumentsOf("Components"), ...argumentsOf("Scan")]),
    ...askScanned(ast, questions, sources, program),
    ...askAutowired(ast, questions, files),
  ];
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

/**
 * Asks about the members of these names in all the types, and about their signatures.
 * @internal
 */
export function prefetchMembers(
  questions: NativeQuestions,
  types: readonly Sync.Type[],
  names: readonly string[],
): void {
  const members = questions.propertiesOf.all(types).flatMap((all) => [...all.values()].filter(isNamed(names)));
  questions.callOverloadsOf.all(questions.typeOfSymbol.all(members).filter((each) => each.isObjectType()));
}
