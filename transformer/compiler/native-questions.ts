// Each question to TypeScript 7's checker is a round trip to its process, and those would be most of a build.
// So every answer is kept, many keys can go in one trip, and what the syntax already tells is not asked.
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { widestOverload } from "./overloads.js";

/** Keeps a batch within the number of arguments that a call can have. */
const BATCH_SIZE = 5000;

/** @internal */
export interface NativeSignature {
  readonly returned: Sync.Type;
  readonly required?: number;
  readonly parameters: readonly { readonly type: Sync.Type; readonly declaration?: Ast.Node }[];
}

/** @internal */
export class Question<Key, Answer> {
  readonly answers = new Map<Key, Answer>();

  constructor(private readonly ask: (keys: Key[]) => readonly Answer[]) {}

  all(keys: readonly Key[]): Answer[] {
    const open = [...new Set(keys.filter((key) => !this.answers.has(key)))];
    for (let start = 0; start < open.length; start += BATCH_SIZE) {
      const part = open.slice(start, start + BATCH_SIZE);
      this.ask(part).forEach((answer, index) => this.answers.set(part[index], answer));
    }
    return keys.map((key) => this.answers.get(key)!);
  }

  of(key: Key): Answer {
    return this.answers.get(key) ?? this.all([key])[0];
  }
}

/** @internal */
export type NativeQuestions = ReturnType<typeof nativeQuestions>;

/**
 * `fetched` has the paths of the files whose syntax trees are here.
 * @internal
 */
export function nativeQuestions(
  { api, ast, sync }: NativeTypeScript,
  checker: Sync.Checker,
  fetched: ReadonlySet<string>,
) {
  const { SignatureKind, SymbolFlags, TypeFlags } = sync;
  const batched = <Key, Answer>(ask: (key: Key) => Sync.APIRequestGenerator<Answer>): Question<Key, Answer> =>
    new Question((keys) => api.batch(...keys.map(ask)) as Answer[]);

  const typeAt = new Question((nodes: Ast.Node[]) => checker.getTypeAtLocation(nodes));
  const typeOfSymbol = new Question((symbols: Sync.Symbol[]) => checker.getTypeOfSymbol(symbols));
  const declaredTypeOf = batched((symbol: Sync.Symbol) => checker.getDeclaredTypeOfSymbol.gen(symbol));
  const aliased = batched((symbol: Sync.Symbol) => checker.getAliasedSymbol.gen(symbol));
  const propertiesOf = batched(function* (type: Sync.Type) {
    return new Map((yield* checker.getPropertiesOfType.gen(type)).map((symbol) => [symbol.name, symbol]));
  });

  const symbolAt = new Question((nodes: Ast.Node[]) => {
    const symbols = checker.getSymbolAtLocation(nodes);
    const isAlias = (symbol: Sync.Symbol | undefined): boolean => !!symbol && !!(symbol.flags & SymbolFlags.Alias);
    aliased.all(symbols.filter(isAlias) as Sync.Symbol[]);
    return symbols.map((symbol) => (isAlias(symbol) ? aliased.of(symbol!) : symbol));
  });

  const symbolOf = batched(function* (type: Sync.Type) {
    const symbol = yield* type.getSymbol.gen();
    if (symbol && type.isClassOrInterface()) declaredTypeOf.answers.set(symbol, type);
    return symbol;
  });

  /** The `extends` and `implements` clauses of a class or interface, if all its declarations are here. */
  function heritageOf(declared: Sync.Type): Ast.HeritageClause[] | undefined {
    const declarations = symbolOf.of(declared)?.declarations ?? [];
    if (!declarations.length || !declarations.every(({ path }) => fetched.has(path))) return undefined;
    return declarations.flatMap((handle) => [...((handle.resolve() as Ast.ClassDeclaration).heritageClauses ?? [])]);
  }

  const baseTypesOf = new Question((types: Sync.Type[]) => {
    const mayExtend = (type: Sync.Type): boolean =>
      type.isClassOrInterface() &&
      (heritageOf(type)?.some(({ token }) => token === ast.SyntaxKind.ExtendsKeyword) ?? true);
    const heirs = types.filter(mayExtend);
    const bases = new Map(
      api.batch(...heirs.map((type) => type.getBaseTypes.gen())).map((each, at) => [heirs[at], each]),
    );
    return types.map((type) => bases.get(type) ?? []);
  });

  function readSignatures(signatures: readonly Sync.Signature[]): NativeSignature[] {
    const returned = api.batch(...signatures.map((signature) => checker.getReturnTypeOfSignature.gen(signature)));
    const parameters = api.batch(...signatures.map((signature) => signature.getParameters.gen()));
    typeOfSymbol.all(parameters.flat());
    const read = (symbol: Sync.Symbol): NativeSignature["parameters"][number] => ({
      type: typeOfSymbol.of(symbol),
      declaration: symbol.declarations.find(({ kind }) => kind === ast.SyntaxKind.Parameter)?.resolve(),
    });
    return signatures.map((_, index) => ({ returned: returned[index], parameters: parameters[index].map(read) }));
  }

  function signatures(kind: Sync.SignatureKind): Question<Sync.Type, NativeSignature | undefined> {
    return new Question((types) => {
      const found = api.batch(...types.map((type) => checker.getSignaturesOfType.gen(type, kind))).map(widestOverload);
      const present = readSignatures(found.flatMap((each) => each?.signature ?? []));
      let next = 0;
      return found.map((each) => each && { ...present[next++], required: each.required });
    });
  }
  const overloads = (kind: Sync.SignatureKind): Question<Sync.Type, NativeSignature[]> =>
    new Question((types) => {
      const lists = api.batch(...types.map((type) => checker.getSignaturesOfType.gen(type, kind)));
      const read = readSignatures(lists.flat());
      let next = 0;
      return lists.map((list) => list.map(() => read[next++]));
    });
  const callSignatureOf = signatures(SignatureKind.Call);

  /** The declaration of a method whose annotations are its whole signature: no overload, no type argument, nothing optional. */
  function plainMethod({ flags, declarations }: Sync.Symbol): Ast.MethodDeclaration | undefined {
    if (flags & SymbolFlags.Transient || declarations.length !== 1 || !fetched.has(declarations[0].path))
      return undefined;
    const node = declarations[0].resolve();
    if (!node || !ast.isMethodDeclaration(node) || !node.type || !ast.isTypeReferenceNode(node.type)) return undefined;
    const isPlain = ({ type, name, questionToken, initializer }: Ast.ParameterDeclaration): boolean =>
      !!type && !questionToken && !initializer && ast.isIdentifier(name) && name.text !== "this";
    return node.parameters.every(isPlain) ? node : undefined;
  }

  const methodOf = new Question((symbols: Sync.Symbol[]): (NativeSignature | undefined)[] => {
    const plain = symbols.map(plainMethod);
    typeAt.all(plain.flatMap((node) => (node ? [node, ...node.parameters].map(({ type }) => type!) : [])));
    const others = callSignatureOf.all(
      typeOfSymbol
        .all(symbols.filter((_, index) => !plain[index]))
        .map((type) => (type.flags & TypeFlags.Union ? type.getNonNullableType() : type)),
    );
    let next = 0;
    return plain.map((node) =>
      node
        ? {
            returned: typeAt.of(node.type!),
            parameters: node.parameters.map((declaration) => ({ type: typeAt.of(declaration.type!), declaration })),
          }
        : others[next++],
    );
  });

  return {
    ...{ symbolAt, typeAt, symbolOf, typeOfSymbol, declaredTypeOf, baseTypesOf, heritageOf, propertiesOf, methodOf },
    callSignatureOf,
    constructSignatureOf: signatures(SignatureKind.Construct),
    callOverloadsOf: overloads(SignatureKind.Call),
    constructOverloadsOf: overloads(SignatureKind.Construct),
    readSignatures,
  };
}
