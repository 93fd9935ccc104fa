// TypeScript infers a call's type arguments from the type that is expected of it too. An entry of `beans` is expected to
// be our `Value`, so an inline `pino()` is a `Logger<string>` there, though it is a `Logger<never>` in a const.
// `autowire` avoids that with a type parameter. `createContainer` cannot: TypeScript checks the arguments of a generic call
// before it types the variable that holds the result, so an entry could no longer mention that variable.
import type ts from "typescript";
import type { Signature, Type } from "../../compiler/compiler.js";
import { defaultTypeOf } from "../../compiler/syntax.js";
import { usesOfNames } from "../../match/written-uses.js";
import type { Context } from "../context.js";

type Call = ts.CallExpression | ts.NewExpression;

/** The type that an expression would have in a const, as far as that can be told. */
export function typeAsInConst(context: Context, expression: ts.Node): Type {
  const { compiler, syntax, lineages } = context;
  const type = compiler.typeAt(expression);
  let call = expression;
  while (syntax.is(call, "AwaitExpression") || call.kind === syntax.kinds.ParenthesizedExpression)
    call = (call as ts.AwaitExpression).expression;
  if ((!syntax.is(call, "CallExpression") && !syntax.is(call, "NewExpression")) || call.typeArguments) return type;
  const { symbol, typeArguments = [] } = lineages.declaredAs(type) ?? {};
  const isAnyValue = isValueType(context, type);
  if (!isAnyValue && !typeArguments.length) return type;

  const kind = syntax.is(call, "NewExpression") ? "construct" : "call";
  for (const signature of compiler.signaturesOf(compiler.typeAt(call.expression), kind)) {
    const returned = call === expression ? signature.returned : promisedBy(context, signature.returned);
    const preset = isAnyValue && defaultInPlaceOf(context, returned, type);
    if (preset) return preset;
    const generic = lineages.declaredAs(returned);
    if (!symbol || generic?.symbol !== symbol) continue;
    const inConst = typeArguments.map((argument, index) => {
      const parameter = generic.typeArguments[index];
      const isGiven = isInferredFromArguments(context, parameter, signature, call);
      return (!isGiven && defaultInPlaceOf(context, parameter, argument)) || argument;
    });
    const differs = inConst.some((argument, index) => argument !== typeArguments[index]);
    return (differs && findInProject(context, call, type, inConst)) || type;
  }
  return type;
}

/**
 * The inferred generic type with other type arguments. The checker cannot make it for us, but if anything takes it,
 * the project writes it or makes it somewhere.
 */
function findInProject(context: Context, call: Call, inferred: Type, typeArguments: readonly Type[]): Type | undefined {
  const { compiler, syntax, lineages } = context;
  const symbol = lineages.declaredAs(inferred)!.symbol!;
  const types = usesOfNames(context, [symbol.name, syntax.textOf(syntax.lastName(call.expression)) ?? symbol.name])
    .filter((node) => node !== call && !syntax.is(node.parent, "PropertyAssignment"))
    .map((node) => compiler.typeAt(node));
  // If the project has the inferred type elsewhere too, the call's own arguments may well have led to it.
  if (types.includes(inferred)) return undefined;
  return types.find((type) => {
    const declared = lineages.declaredAs(type);
    return declared?.symbol === symbol && declared.typeArguments.every((each, index) => each === typeArguments[index]);
  });
}

/** Whether the call passes an argument whose declared type is the type parameter, or a built-in collection of it. */
function isInferredFromArguments(
  { compiler, lineages }: Context,
  parameter: Type,
  signature: Signature,
  call: Call,
): boolean {
  return signature.parameters
    .slice(0, call.arguments?.length ?? 0)
    .flatMap(({ type }) => (type.flags & compiler.typeFlags.Union ? compiler.membersOf(type) : [type]))
    .some((type) => {
      const { symbol, typeArguments } = lineages.declaredAs(type) ?? {};
      return type === parameter || (!!symbol && compiler.isBuiltIn(symbol) && typeArguments!.includes(parameter));
    });
}

/** The checker's own `awaited` would wrap a type parameter in `Awaited`. */
function promisedBy({ lineages }: Context, type: Type): Type {
  const declared = lineages.declaredAs(type);
  return lineages.isBuiltIn(declared?.symbol, "Promise", "PromiseLike") ? declared!.typeArguments[0] : type;
}

/** The default of a type parameter, if `inferred` is what the parameter comes to when `Value` is all that is known of it. */
function defaultInPlaceOf(context: Context, parameter: Type, inferred: Type): Type | undefined {
  const { compiler, syntax, lineages } = context;
  const symbol = parameter.flags & compiler.typeFlags.TypeParameter && compiler.symbolOf(parameter);
  const declaration = symbol ? compiler.declarationsOf(symbol)[0] : undefined;
  const preset = syntax.is(declaration, "TypeParameter") && defaultTypeOf(declaration);
  if (!preset) return undefined;
  // The keys of a mapped type are inferred from the index signature of `Value`.
  const hasEveryKey = lineages.alternativesOf(inferred).some(({ flags }) => flags & compiler.typeFlags.String);
  const isFromValue = isValueType(context, inferred) || (hasEveryKey && !!declaration.constraint);
  return isFromValue ? compiler.typeAt(preset) : undefined;
}

function isValueType({ compiler }: Context, type: Type): boolean {
  const alias = type.flags & compiler.typeFlags.Union ? compiler.aliasOf(type)?.symbol : undefined;
  const isOurs = (node: ts.Node): boolean => /\/runtime\/api\/types\.(?:d\.)?ts$/.test(node.getSourceFile().fileName);
  return alias?.name === "Value" && compiler.declarationsOf(alias).some(isOurs);
}
