// Each question to TypeScript 7's checker is a round trip to its process, and those would be most of a build.
// So every answer is kept, and many keys can go in one trip.
import { memoize, NONE } from "../collections.js";
import { followImports, leadsOn } from "./imported-names.js";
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

/** @internal */
export function nativeQuestions({ api, ast, sync }: NativeTypeScript, checker: Sync.Checker) {
  const { SignatureKind, SymbolFlags } = sync;
  const batched = <Key, Answer>(
    ask: (key: Key) => Sync.APIRequestGenerator<Answer>,
    tell?: (key: Key) => Answer | undefined,
  ): Question<Key, Answer> => new Question((keys) => api.batch(...keys.map(ask)) as Answer[], tell);

  const typeAt = new Question((nodes: Ast.Node[]) => checker.getTypeAtLocation(nodes));
  const typeOfSymbol = new Question((symbols: Sync.Symbol[]) => checker.getTypeOfSymbol(symbols));
  const declaredTypeOf = batched((symbol: Sync.Symbol) => checker.getDeclaredTypeOfSymbol.gen(symbol));
  const aliased = batched((symbol: Sync.Symbol) => checker.getAliasedSymbol.gen(symbol));
  const propertiesOf = batched(function* (type: Sync.Type) {
    return new Map((yield* checker.getPropertiesOfType.gen(type)).map((symbol) => [symbol.name, symbol]));
  });
  const awaited = batched((type: Sync.Type) => checker.getAwaitedType.gen(type));
  const typeArgumentsOf = batched(
    (type: Sync.Type): Sync.APIRequestGenerator<readonly Sync.Type[]> =>
      type.isClassOrInterface()
        ? type.getTypeParameters.gen()
        : checker.getTypeArguments.gen(type as Sync.TypeReference),
    (type) => (type.isTypeReference() ? undefined : NONE),
  );
  const printed = batched((type: Sync.Type) => checker.typeToString.gen(type));
  const apparent = batched((type: Sync.Type) => type.getApparentType.gen());
  const propertyOf = new PairQuestion((pairs: (readonly [Sync.Type, string])[]) => {
    const owners = apparent.all(pairs.map(([type]) => type));
    return api.batch(...pairs.map(([, name], index) => checker.getPropertyOfType.gen(owners[index], name)));
  });
  const isAssignable = new PairQuestion((pairs: (readonly [Sync.Type, Sync.Type])[]) =>
    api.batch(...pairs.map((pair) => checker.isTypeAssignableTo.gen(...pair))),
  );

  const enums = { SyntaxKind: ast.SyntaxKind, SymbolFlags };
  const meaningOf = (name: Ast.Node, symbol: Sync.Symbol | undefined): Sync.Symbol | undefined =>
    followImports(enums, name, symbol, (each) => aliased.of(each));

  const symbolAt = new Question((nodes: Ast.Node[]) => {
    const symbols = checker.getSymbolAtLocation(nodes);
    aliased.all(symbols.filter((symbol, at) => symbol && leadsOn(enums, nodes[at], symbol)) as Sync.Symbol[]);
    return symbols.map((symbol, at) => meaningOf(nodes[at], symbol));
  });

  const symbolOf = new Question((types: Sync.Type[]) => {
    const symbols = api.batch(...types.map((type) => type.getSymbol.gen()));
    types.forEach(
      (type, at) => symbols[at] && type.isClassOrInterface() && declaredTypeOf.answers.set(symbols[at], type),
    );
    return symbols;
  });

  const baseTypesOf = batched(
    function* (type: Sync.Type) {
      return (yield* type.getBaseTypes.gen()) ?? NONE;
    },
    (type) => (type.isClassOrInterface() ? undefined : NONE),
  );

  const declarationsOf = memoize((symbol: Sync.Symbol | undefined): Ast.Node[] =>
    (symbol?.declarations ?? NONE).flatMap((handle) => handle.resolve() ?? []),
  );

  const returnTypeOf = batched((signature: Sync.Signature) => checker.getReturnTypeOfSignature.gen(signature));
  const parametersOf = batched(
    (signature: Sync.Signature) => signature.getParameters.gen(),
    ({ parameters }) => (parameters.length ? undefined : NONE),
  );

  function readSignatures(signatures: readonly Sync.Signature[]): NativeSignature[] {
    const returned = returnTypeOf.all(signatures);
    const parameters = parametersOf.all(signatures);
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

  /** The signatures of methods, by their owners' types and their names. */
  function methodsOf(members: readonly (readonly [Sync.Type, string])[]): (NativeSignature | undefined)[] {
    const symbols = propertiesOf.all(members.map(([type]) => type)).map((all, index) => all.get(members[index][1]));
    const found = callSignatureOf.all(
      typeOfSymbol
        .all(symbols.filter((symbol) => !!symbol))
        .map((type) => (type.flags & sync.TypeFlags.Union ? type.getNonNullableType() : type)),
    );
    let next = 0;
    return symbols.map((symbol) => symbol && found[next++]);
  }

  return {
    ...{ symbolAt, typeAt, symbolOf, typeOfSymbol, declaredTypeOf, baseTypesOf, declarationsOf, propertiesOf },
    ...{ awaited, printed, typeArgumentsOf, propertyOf, isAssignable, callSignatureOf, methodsOf },
    constructSignatureOf: signatures(SignatureKind.Construct),
    callOverloadsOf: overloads(SignatureKind.Call),
    constructOverloadsOf: overloads(SignatureKind.Construct),
    readSignatures,
    meaningOf,
  };
}
