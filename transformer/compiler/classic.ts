import type ts from "typescript";
import { memoize } from "../collections.js";
import { isNamed } from "./compiler.js";
import type { Compiler, Signature, Symbol, Type } from "./compiler.js";
import { followImports } from "./imported-names.js";
import { spreadTuple, type TupleElements, widestOverload, withRequired } from "./overloads.js";

/** The host's own instance of TypeScript 4.9 to 6. */
export type TypeScript = typeof ts;

type CheckedProgram = ts.Program & { getBindAndCheckDiagnostics(file: ts.SourceFile): readonly ts.Diagnostic[] };

const full = (type: Type): ts.Type => type as ts.Type;
const fullSymbol = (symbol: Symbol): ts.Symbol => symbol as ts.Symbol;

export function classicCompiler(typescript: TypeScript, program: ts.Program): Compiler {
  const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = typescript;
  const checker = program.getTypeChecker();
  const objectFlags = (type: Type): ts.ObjectFlags =>
    type.flags & TypeFlags.Object ? (type as ts.ObjectType).objectFlags : 0;
  const typeArgumentsOf = (type: Type): readonly Type[] =>
    objectFlags(type) & ObjectFlags.Reference ? checker.getTypeArguments(type as ts.TypeReference) : [];

  function tupleTargetOf(type: Type): ts.TupleType | undefined {
    const target = objectFlags(type) & ObjectFlags.Reference ? (type as ts.TupleTypeReference).target : undefined;
    return target && target.objectFlags & ObjectFlags.Tuple ? target : undefined;
  }

  const overloadsOf = (type: Type, kind: "call" | "construct"): readonly ts.Signature[] =>
    checker.getSignaturesOfType(full(type), kind === "call" ? SignatureKind.Call : SignatureKind.Construct);
  function elementsOf(type: Type): TupleElements | undefined {
    const target = tupleTargetOf(type);
    return (
      target && { types: typeArgumentsOf(type), flags: target.elementFlags, labels: target.labeledElementDeclarations }
    );
  }
  const read = (signature: ts.Signature, required?: number): Signature =>
    spreadTuple(
      {
        required,
        returned: checker.getReturnTypeOfSignature(signature),
        parameters: signature.parameters.map((symbol) => ({
          type: checker.getTypeOfSymbol(symbol),
          declaration: symbol.declarations?.find(typescript.isParameter),
        })),
      },
      elementsOf,
    );

  function signatureOf(type: Type, kind: "call" | "construct"): Signature | undefined {
    const widest = widestOverload(overloadsOf(type, kind));
    return widest && read(widest.signature, widest.required);
  }

  /** TypeScript 4.9 looks up the `f` of the expression `f<T>` as a type, and reports an error if it finds none. */
  const isMisreadAsType = (node: ts.Node): node is ts.Identifier =>
    typescript.version.startsWith("4.") &&
    typescript.isIdentifier(node) &&
    typescript.isExpressionWithTypeArguments(node.parent) &&
    !typescript.isHeritageClause(node.parent.parent);

  const compiler: Compiler = {
    kinds: typescript.SyntaxKind,
    nodeFlags: typescript.NodeFlags,
    typeFlags: TypeFlags,
    symbolFlags: SymbolFlags,
    memoize,

    files: () =>
      program
        .getSourceFiles()
        .filter((file) =>
          file.isDeclarationFile
            ? !program.isSourceFileDefaultLibrary(file) && file.text.includes("beanwire")
            : !file.fileName.endsWith(".json"),
        ),
    hasSyntaxErrors: (file) => program.getSyntacticDiagnostics(file).length > 0,
    hasTypeErrors: () =>
      program.getSourceFiles().some(
        (file) =>
          !program.isSourceFileDefaultLibrary(file) &&
          // Hosts add our own findings to `getSemanticDiagnostics`, so that would start the analysis again.
          (program as CheckedProgram)
            .getBindAndCheckDiagnostics(file)
            .some(({ category }) => category === typescript.DiagnosticCategory.Error),
      ),

    symbolAt(node) {
      if (typescript.isSourceFile(node)) return checker.getSymbolAtLocation(node);
      const symbol = typescript.isShorthandPropertyAssignment(node.parent)
        ? checker.getShorthandAssignmentValueSymbol(node.parent)
        : isMisreadAsType(node)
          ? checker.resolveName(node.text, node, SymbolFlags.Value, false)
          : checker.getSymbolAtLocation(node);
      return followImports(typescript, node, symbol, (each) => checker.getAliasedSymbol(each));
    },
    declarationsOf: (symbol) => fullSymbol(symbol).declarations ?? [],
    isBuiltIn: (symbol) =>
      !!fullSymbol(symbol).declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile())),
    typeOfSymbol: (symbol) => checker.getTypeOfSymbol(fullSymbol(symbol)),
    declaredTypeOf: (symbol) => checker.getDeclaredTypeOfSymbol(fullSymbol(symbol)),

    typeAt: (node) => checker.getTypeAtLocation(node),
    symbolOf: (type) => full(type).symbol,
    aliasOf(type) {
      const { aliasSymbol, aliasTypeArguments = [] } = full(type);
      return aliasSymbol && { symbol: aliasSymbol, typeArguments: aliasTypeArguments };
    },
    isInstance: (type) => !!(objectFlags(type) & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference)),
    typeArgumentsOf,
    baseTypesOf: (declared) =>
      objectFlags(declared) & ObjectFlags.ClassOrInterface ? checker.getBaseTypes(declared as ts.InterfaceType) : [],
    membersOf: (type) => (type as ts.UnionOrIntersectionType).types,
    tupleOf(type) {
      const target = tupleTargetOf(type);
      if (!target || target.elementFlags.some((flags) => flags !== typescript.ElementFlags.Required)) return undefined;
      return { elements: typeArgumentsOf(type).slice(0, target.fixedLength), isReadonly: target.readonly };
    },
    isTuple: (type) => !!tupleTargetOf(type),
    isComputed: (type) => !!(objectFlags(type) & (ObjectFlags.Mapped | ObjectFlags.Instantiated)),
    enumOf: (type) =>
      type.flags & TypeFlags.EnumLike ? checker.getBaseTypeOfLiteralType(full(type)).symbol : undefined,
    literalOf(type) {
      if (type.flags & TypeFlags.BooleanLiteral) return checker.typeToString(full(type)) === "true";
      return type.flags & TypeFlags.StringOrNumberLiteral ? (type as ts.StringLiteralType).value : undefined;
    },
    constraintOf: (type) => checker.getBaseConstraintOfType(full(type)),
    withoutNullish: (type) => (type.flags & TypeFlags.Union ? checker.getNonNullableType(full(type)) : type),
    awaited: (type) => checker.getAwaitedType(full(type)) ?? type,
    widened: (type) => checker.getWidenedType(full(type)),
    propertiesOf: (type) => checker.getPropertiesOfType(full(type)),
    propertiesNamed: (type, names) => compiler.propertiesOf(type).filter(isNamed(names)),
    propertyOf: (type, name) => checker.getPropertyOfType(checker.getApparentType(full(type)), name),
    hasStringIndex: (type) => !!checker.getIndexInfoOfType(full(type), typescript.IndexKind.String),
    signatureOf,
    signaturesOf: (type, kind) => overloadsOf(type, kind).map((signature) => withRequired(compiler, read(signature))),
    resolvedSignatureOf(call) {
      const signature = checker.getResolvedSignature(call);
      return signature && withRequired(compiler, read(signature));
    },
    methodsOf: (type, names) =>
      names.map((name) => {
        const symbol = checker.getPropertyOfType(full(type), name);
        return symbol && signatureOf(checker.getNonNullableType(checker.getTypeOfSymbol(symbol)), "call");
      }),
    isError: (type) =>
      !!(type.flags & TypeFlags.Any) &&
      ["error", "unresolved"].includes((type as { intrinsicName?: string }).intrinsicName ?? ""),
    isAssignable: (source, target) => checker.isTypeAssignableTo(full(source), full(target)),
    accepts: (target, sources) => sources.map((source) => compiler.isAssignable(source, target)),
    print: (type) => checker.typeToString(full(type)),
  };
  return compiler;
}
