// Asks ahead what matching will ask about the types of beans and of parameters.
import { isDeclaration } from "../file-names.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import type { NativeQuestions } from "./native-questions.js";

type AstModule = NativeTypeScript["ast"];

/** A generic type may extend one that takes a larger instance of itself, and so on for ever. */
const MAX_LEVELS = 6;

/**
 * A symbol's declarations, unless one is in a declaration file. Such a file may be large, and is fetched only when it is needed.
 * @internal
 */
export const sourceDeclarationsOf = (questions: NativeQuestions, symbol: Sync.Symbol | undefined): Ast.Node[] =>
  symbol?.declarations.some(({ path }) => isDeclaration(path)) ? [] : questions.declarationsOf(symbol);

/**
 * What some annotations name.
 * @internal
 */
export function askNames(ast: AstModule, questions: NativeQuestions, annotations: readonly Ast.Node[]): void {
  const names = annotations.filter(ast.isTypeReferenceNode).map(({ typeName }) => typeName);
  questions.symbolAt.all(names.map((name) => (ast.isQualifiedName(name) ? name.right : name)));
}

/** Asks about all that the types descend from or take as arguments. Gives each declared type's own supertypes. */
function askLineages(
  ast: AstModule,
  questions: NativeQuestions,
  types: readonly Sync.Type[],
): Map<Sync.Type, Sync.Type[]> {
  const supertypes = new Map<Sync.Type, Sync.Type[]>();
  const seen = new Set<Sync.Type>();
  for (let depth = 0, level = types; level.length && depth < MAX_LEVELS; depth++) {
    const fresh = [...new Set(level)].filter((type) => type.isObjectType() && !seen.has(type));
    for (const type of fresh) seen.add(type);
    questions.symbolOf.all(fresh);
    const declared = fresh.filter((type) => type.isClassOrInterface());
    const heritage = declared.map((type) =>
      sourceDeclarationsOf(questions, questions.symbolOf.of(type)).flatMap((node) => [
        ...((node as Ast.ClassDeclaration).heritageClauses ?? []),
      ]),
    );
    const implemented = heritage.map((clauses) =>
      clauses.flatMap(({ token, types }) => (token === ast.SyntaxKind.ImplementsKeyword ? [...types] : [])),
    );
    questions.typeAt.all(heritage.flat().flatMap(({ types }) => [...types]));
    questions.typeArgumentsOf.all(declared);
    const bases = questions.baseTypesOf.all(declared);
    declared.forEach((type, at) => supertypes.set(type, [...bases[at], ...questions.typeAt.all(implemented[at])]));
    const generic = fresh.filter((type) => type.isTypeReference() && !type.isClassOrInterface());
    const symbols = questions.symbolOf.all(generic).filter((symbol) => !!symbol);
    level = [
      ...declared.flatMap((type) => supertypes.get(type)!),
      ...questions.declaredTypeOf.all(symbols),
      ...questions.typeArgumentsOf.all(generic).flat(),
    ];
  }
  return supertypes;
}

/**
 * `returned` are the types that bean methods return. Gives them as they are once they have settled.
 * @internal
 */
export function askTypes(
  ast: AstModule,
  questions: NativeQuestions,
  returned: readonly Sync.Type[],
  wanted: readonly Sync.Type[],
): Sync.Type[] {
  const supertypes = askLineages(ast, questions, [...returned, ...wanted]);
  const isPromise = (type: Sync.Type): boolean => questions.symbolOf.answers.get(type)?.name === "Promise";
  const awaited = questions.awaited.all(returned.filter(isPromise)).filter((type) => !!type);
  const settled = [...new Set([...returned.filter((type) => !isPromise(type)), ...awaited])];
  const isWanted = new Set(wanted);
  questions.isAssignable.all(
    settled.flatMap((type) =>
      (supertypes.get(type) ?? []).flatMap((each) => (isWanted.has(each) ? [[type, each] as const] : [])),
    ),
  );
  return settled.filter((type) => type.isObjectType());
}
