// Most methods' signatures can be read from their declarations, with fewer questions than through their class's type.
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { Question } from "./native-question.js";
import type { NativeQuestions, NativeSignature } from "./native-questions.js";

/** In a declaration the type `this` is a type parameter. Only the class's own property has the class in its place. */
const THIS = /\b(?:this|super)\b/;

const hasThisInHead = (node: Ast.MethodDeclaration): boolean =>
  THIS.test(node.getSourceFile().text.slice(node.name.end, node.body!.pos));

const mayInferThis = ({ type, body }: Ast.MethodDeclaration): boolean => !type && THIS.test(body!.getFullText());

/**
 * The signatures of methods, by their owners' types and their names.
 * @internal
 */
export type MethodsOf = (members: readonly (readonly [Sync.Type, string])[]) => (NativeSignature | undefined)[];

/** @internal */
export function nativeMethods({ ast, sync }: NativeTypeScript, questions: NativeQuestions): MethodsOf {
  const { trees, typeAt, symbolOf, declaredSignatureOf, returnTypeOf } = questions;

  /** Whether a method's annotations give all its parameters: none is optional. */
  const hasPlainParameters = ({ parameters }: Ast.MethodDeclaration): boolean =>
    parameters.every(
      ({ type, name, questionToken, initializer }) => type && !questionToken && !initializer && ast.isIdentifier(name),
    );
  const namesReturnType = ({ type }: Ast.MethodDeclaration): boolean => !!type && ast.isTypeReferenceNode(type);

  function readDeclared(nodes: readonly Ast.MethodDeclaration[]): NativeSignature[] {
    const plain = new Set(nodes.filter(hasPlainParameters));
    const annotated = new Set([...plain].filter(namesReturnType));
    const annotations = [...plain].flatMap((node) => [...node.parameters, ...(annotated.has(node) ? [node] : [])]);
    typeAt.all(annotations.map(({ type }) => type!));
    returnTypeOf.all(declaredSignatureOf.all(nodes.filter((node) => !annotated.has(node))));
    const others = questions.readSignatures(declaredSignatureOf.all(nodes.filter((node) => !plain.has(node))));
    let next = 0;
    return nodes.map((node) =>
      plain.has(node)
        ? {
            returned: annotated.has(node) ? typeAt.of(node.type!) : returnTypeOf.of(declaredSignatureOf.of(node)),
            parameters: node.parameters.map((declaration) => ({ type: typeAt.of(declaration.type!), declaration })),
          }
        : others[next++],
    );
  }

  /** Of a method that has no overloads and takes no type argument from a subclass. Absent if it may hold `this`. */
  const soleSignatureOf = new Question((nodes: Ast.MethodDeclaration[]): (NativeSignature | undefined)[] => {
    const readable = nodes.filter((node) => !hasThisInHead(node));
    const signatures = new Map(readDeclared(readable).map((signature, index) => [readable[index], signature]));
    const inferred = readable.filter(mayInferThis);
    const returned = inferred.map((node) => signatures.get(node)!.returned);
    const symbols = symbolOf.all(returned);
    inferred.forEach((node, index) => {
      if (!returned[index].isClassOrInterface() || !trees.isPlain(symbols[index])) signatures.delete(node);
    });
    return nodes.map((node) => signatures.get(node));
  });

  return (members) => {
    const sole = members.map(([type, name]) =>
      type.isClassOrInterface() ? trees.soleMethodsOf(symbolOf.of(type)).get(name) : undefined,
    );
    soleSignatureOf.all(sole.filter((node) => !!node));
    const declared = sole.map((node) => node && soleSignatureOf.of(node));
    const others = members.filter((_, index) => !declared[index]);
    const symbols = questions.propertiesOf
      .all(others.map(([type]) => type))
      .map((all, index) => all.get(others[index][1]));
    const signatures = questions.callSignatureOf.all(
      questions.typeOfSymbol
        .all(symbols.filter((symbol) => !!symbol))
        .map((type) => (type.flags & sync.TypeFlags.Union ? type.getNonNullableType() : type)),
    );
    let [nextSymbol, nextSignature] = [0, 0];
    return declared.map((signature) => signature ?? (symbols[nextSymbol++] && signatures[nextSignature++]));
  };
}
