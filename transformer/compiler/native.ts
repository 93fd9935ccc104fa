import type ts from "typescript";
import { memoize } from "../collections.js";
import { type Compiler, isNamed, type Signature, type Symbol, type Type } from "./compiler.js";
import type { Ast, NativeTypeScript, Sync } from "./native-api.js";
import { prefetch, prefetchMembers } from "./native-prefetch.js";
import { nativeQuestions, type NativeSignature } from "./native-questions.js";
import { spreadTuple, type TupleElements, withRequired } from "./overloads.js";

const full = (type: Type): Sync.Type => type as unknown as Sync.Type;
const fullSymbol = (symbol: Symbol): Sync.Symbol => symbol as unknown as Sync.Symbol;
const remote = (node: ts.Node): Ast.Node => node as unknown as Ast.Node;
const classic = <Classic>(value: unknown): Classic => value as Classic;

/**
 * TypeScript 7.1, whose checker is in another process. `fileNames` are the files that `files` gives.
 * @internal
 */
export function nativeCompiler(
  native: NativeTypeScript,
  program: Sync.Program,
  fileNames: readonly string[],
): Compiler {
  const { sync, ast } = native;
  const { TypeFlags, ObjectFlags, SymbolFlags } = sync;
  const { checker } = program.getProject();
  const files = fileNames.map((name) => program.getSourceFile(name)!);
  const questions = nativeQuestions(native, checker);
  /** The types of the beans that `prefetch` has found. Their members are asked about with the first type's. */
  let beanTypes: Sync.Type[] = [];
  const objectFlags = (type: Type): number =>
    type.flags & TypeFlags.Object ? (type as unknown as Sync.ObjectType).objectFlags : 0;
  const typeArgumentsOf = (type: Type): readonly Type[] => classic(questions.typeArgumentsOf.of(full(type)));
  const broken = memoize<void, Set<unknown>>(
    () => new Set(program.getSyntacticDiagnostics().map(({ fileName }) => fileName)),
  );

  const elementsOf = (type: Type): TupleElements | undefined => {
    const tuple = full(type);
    if (!tuple.isTupleType()) return undefined;
    const { elementFlags, labeledElementDeclarations } = tuple.getTarget();
    const labels = labeledElementDeclarations?.map((handle) => handle?.resolve());
    return { types: typeArgumentsOf(type), flags: elementFlags, labels };
  };
  const read = (signature: NativeSignature): Signature => spreadTuple(classic(signature), elementsOf);
  const readIfAny = (signature: NativeSignature | undefined): Signature | undefined => signature && read(signature);

  const compiler: Compiler = {
    kinds: classic(ast.SyntaxKind),
    nodeFlags: classic(ast.NodeFlags),
    typeFlags: classic(TypeFlags),
    symbolFlags: classic(SymbolFlags),
    memoize,

    files: () => classic(files),
    prefetch(wanted) {
      beanTypes = prefetch(native, questions, classic(wanted), files);
    },
    hasSyntaxErrors: (file) => broken().has(file.fileName),
    hasTypeErrors: () =>
      program.getSemanticDiagnostics().some(({ category }) => category === sync.DiagnosticCategory.Error),

    symbolAt(node) {
      const { parent } = remote(node);
      if (!parent || !ast.isShorthandPropertyAssignment(parent)) return classic(questions.symbolAt.of(remote(node)));
      return classic(questions.meaningOf(remote(node), checker.getShorthandAssignmentValueSymbol(parent)));
    },
    declarationsOf: (symbol) => classic(questions.declarationsOf(fullSymbol(symbol))),
    isBuiltIn: (symbol) =>
      fullSymbol(symbol).declarations.some(({ path }) => program.getSourceFileMetadataByPath(path)?.isDefaultLibrary),
    typeOfSymbol: (symbol) => classic(questions.typeOfSymbol.of(fullSymbol(symbol))),
    declaredTypeOf: (symbol) => classic(questions.declaredTypeOf.of(fullSymbol(symbol))),

    typeAt: (node) => classic(questions.typeAt.of(remote(node))),
    symbolOf: (type) => classic(questions.symbolOf.of(full(type))),
    aliasOf(type) {
      const symbol = full(type).getAliasSymbol();
      return symbol && classic({ symbol, typeArguments: full(type).getAliasTypeArguments() });
    },
    isInstance: (type) => !!(objectFlags(type) & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)),
    typeArgumentsOf,
    baseTypesOf: (declared) => classic(questions.baseTypesOf.of(full(declared))),
    membersOf: (type) => classic((full(type) as Sync.UnionType).getTypes()),
    tupleOf(type) {
      const tuple = full(type);
      if (!tuple.isTupleType()) return undefined;
      const target = tuple.getTarget();
      if (target.elementFlags.some((flags) => flags !== sync.ElementFlags.Required)) return undefined;
      return { elements: typeArgumentsOf(type).slice(0, target.fixedLength), isReadonly: target.readonly };
    },
    isTuple: (type) => full(type).isTupleType(),
    isComputed: (type) => !!(objectFlags(type) & (ObjectFlags.Mapped | ObjectFlags.Instantiated)),
    enumOf: (type) =>
      type.flags & TypeFlags.EnumLike
        ? classic(questions.symbolOf.of(checker.getBaseTypeOfLiteralType(full(type))))
        : undefined,
    literalOf: (type) =>
      type.flags & (TypeFlags.StringOrNumberLiteral | TypeFlags.BooleanLiteral)
        ? classic((full(type) as Sync.LiteralType).value)
        : undefined,
    constraintOf: (type) => classic(checker.getBaseConstraintOfType(full(type))),
    withoutNullish: (type) => (type.flags & TypeFlags.Union ? classic(full(type).getNonNullableType()) : type),
    awaited: (type) => classic(questions.awaited.of(full(type)) ?? type),
    widened: (type) => classic(checker.getWidenedType(full(type))),
    propertiesOf: (type) => classic([...questions.propertiesOf.of(full(type)).values()]),
    propertiesNamed(type, names) {
      prefetchMembers(questions, beanTypes.splice(0), names);
      return compiler.propertiesOf(type).filter(isNamed(names));
    },
    propertyOf: (type, name) => classic(questions.propertyOf.of(full(type), name)),
    hasStringIndex: (type) => !!checker.getIndexInfoOfType(full(type), sync.IndexKind.String),
    signatureOf: (type, kind) => readIfAny(questions[`${kind}SignatureOf`].of(full(type))),
    signaturesOf: (type, kind) =>
      questions[`${kind}OverloadsOf`].of(full(type)).map((signature) => withRequired(compiler, read(signature))),
    resolvedSignatureOf(call) {
      const signature = checker.getResolvedSignature(remote(call));
      return signature && withRequired(compiler, read(questions.readSignatures([signature])[0]));
    },
    methodsOf: (type, names) => questions.methodsOf(names.map((name) => [full(type), name])).map(readIfAny),
    isError: (type) =>
      !!(type.flags & TypeFlags.Any) &&
      ["error", "unresolved"].includes((full(type) as Sync.IntrinsicType).intrinsicName),
    isAssignable: (source, target) => questions.isAssignable.of(full(source), full(target)),
    accepts: (target, sources) => questions.isAssignable.all(sources.map((source) => [full(source), full(target)])),
    print: (type) => questions.printed.of(full(type)),
  };
  return compiler;
}
