// Each question to TypeScript 7's checker is a round trip to its process, and those would be most of a build.
// So every answer is kept, many keys can go in one trip, and what the syntax already tells is not asked.
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { PairQuestion, Question } from "./native-question.js";
import { widestOverload } from "./overloads.js";

/** @internal */
export interface NativeSignature {
  readonly returned: Sync.Type;
  readonly required?: number;
  readonly parameters: readonly { readonly type: Sync.Type; readonly declaration?: Ast.Node }[];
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
  const awaited = batched((type: Sync.Type) => checker.getAwaitedType.gen(type));
  const typeArgumentsOf = batched(function* (type: Sync.Type): Sync.APIRequestGenerator<readonly Sync.Type[]> {
    if (type.isClassOrInterface()) return yield* type.getTypeParameters.gen();
    return type.isTypeReference() ? yield* checker.getTypeArguments.gen(type) : [];
  });
  const printed = batched((type: Sync.Type) => checker.typeToString.gen(type));
  const apparent = batched((type: Sync.Type) => type.getApparentType.gen());
  const propertyOf = new PairQuestion((pairs: (readonly [Sync.Type, string])[]) => {
    const owners = apparent.all(pairs.map(([type]) => type));
    return api.batch(...pairs.map(([, name], index) => checker.getPropertyOfType.gen(owners[index], name)));
  });
  const isAssignable = new PairQuestion((pairs: (readonly [Sync.Type, Sync.Type])[]) =>
    api.batch(...pairs.map((pair) => checker.isTypeAssignableTo.gen(...pair))),
  );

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

  /** A symbol's declarations, if they are all here. */
  function declarationsAtHand(symbol: Sync.Symbol | undefined): Ast.Node[] | undefined {
    const declarations = symbol?.declarations ?? [];
    const isHere = declarations.length > 0 && declarations.every(({ path }) => fetched.has(path));
    return isHere ? declarations.map((handle) => handle.resolve()!) : undefined;
  }

  /** The `extends` and `implements` clauses of a class or interface, if all its declarations are here. */
  const heritageOf = (declared: Sync.Type): Ast.HeritageClause[] | undefined =>
    declarationsAtHand(symbolOf.of(declared))?.flatMap((node) => [
      ...((node as Ast.ClassDeclaration).heritageClauses ?? []),
    ]);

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
    ...{ awaited, printed, typeArgumentsOf, propertyOf, isAssignable, declarationsAtHand, callSignatureOf },
    constructSignatureOf: signatures(SignatureKind.Construct),
    callOverloadsOf: overloads(SignatureKind.Call),
    constructOverloadsOf: overloads(SignatureKind.Construct),
    readSignatures,
  };
}
