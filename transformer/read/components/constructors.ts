// The parameters to fill for a component, where the type of its constructor does not tell them as they are.
import type ts from "typescript";
import type { Parameter, Signature } from "../../compiler/compiler.js";
import { isOptional, isRest } from "../../compiler/overloads.js";
import { walk } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import { defaultArgumentsOf } from "../../match/default-arguments.js";
import type { Context } from "../context.js";
import type { ConstructorDoubt } from "../model.js";
import { readStatements } from "../statements.js";
import { stepFrom } from "../values/fixed-values.js";

/** The arguments of the function calls that are being followed, by parameter. */
type Arguments = ReadonlyMap<ts.Node, { readonly value: ts.Node; readonly outer: Arguments }>;

type Arity = Omit<Signature, "returned">;

const NO_PARAMETERS: Arity = { parameters: [] };

/** Whether the signature is `(...args: any[])` or `(...args: any)`. */
function isErased({ compiler }: Context, { parameters }: Signature): boolean {
  if (parameters.length !== 1 || !isRest(parameters[0])) return false;
  const { type } = parameters[0];
  const [element = type] = compiler.isInstance(type) ? compiler.typeArgumentsOf(type) : [];
  return !!(element.flags & compiler.typeFlags.Any) && !compiler.isError(element);
}

function mentionsAny({ syntax }: Context, { declaration }: Parameter, names: ReadonlySet<string | undefined>): boolean {
  let isMentioned = false;
  if (!names.size || !declaration?.type) return false;
  walk(declaration.type, true, (node) => {
    isMentioned ||= syntax.is(node, "Identifier") && names.has(node.text);
    return true;
  });
  return isMentioned;
}

/** Whether a parameter's type has a type parameter of a function around it, which only a call would fill in. */
function isOpen(context: Context, parameter: Parameter): boolean {
  const names = new Set<string>();
  for (let outer = parameter.declaration?.parent.parent.parent; outer; outer = outer.parent)
    for (const { name } of (outer as ts.FunctionDeclaration).typeParameters ?? []) names.add(name.text);
  return mentionsAny(context, parameter, names);
}

/**
 * The parameters of the constructor that really takes the arguments, for a class or a constant whose type has erased them.
 * Absent if the source does not tell.
 */
function realConstructor(context: Context, definition: ts.Node): Arity | undefined {
  const { compiler, syntax } = context;
  let budget = MAX_NESTING;

  function ofDefinition(node: ts.Node | undefined, args: Arguments): Arity | undefined {
    if (syntax.isClass(node)) return ofClass(node, args);
    const passed = node && args.get(node);
    if (passed) return ofValue(passed.value, passed.outer);
    const value = syntax.is(node, "ExportAssignment") ? node.expression : syntax.constInitializer(node);
    return value && ofValue(value, args);
  }

  function ofValue(expression: ts.Node, args: Arguments): Arity | undefined {
    const value = syntax.inner(expression);
    if (budget-- < 0) return undefined;
    const signature = compiler.signatureOf(compiler.typeAt(value), "construct");
    if (signature && !isErased(context, signature) && !syntax.is(stepFrom(context, value).declaration, "Parameter"))
      return signature.parameters.some((each) => isOpen(context, each)) ? undefined : signature;
    if (syntax.isClass(value)) return ofClass(value, args);
    if (syntax.is(value, "CallExpression")) return ofCall(value, args);
    return ofDefinition(stepFrom(context, value).declaration, args);
  }

  function ofClass(node: ts.ClassLikeDeclaration, args: Arguments): Arity | undefined {
    const own = node.members.filter((each) => syntax.is(each, "Constructor")).at(-1);
    const base = node.heritageClauses?.find(({ token }) => token === syntax.kinds.ExtendsKeyword)?.types[0].expression;
    if (own && !own.body) return undefined;
    // A constructor that keeps its arguments to itself is the real one.
    if (own && !(base && passesOn(own))) return base ? undefined : NO_PARAMETERS;
    return base ? ofValue(base, args) : NO_PARAMETERS;
  }

  function ofCall(call: ts.CallExpression, outer: Arguments): Arity | undefined {
    const { declaration, held } = stepFrom(context, syntax.inner(call.expression));
    const callee = (held ?? declaration) as ts.FunctionLikeDeclaration | undefined;
    const returned = callee?.body ? readStatements(syntax, callee.body).returned : [];
    if (returned.length !== 1) return undefined;
    // A function inside another can name the parameters of both.
    const args = new Map(outer);
    callee!.parameters.forEach((parameter, index) => {
      const value = call.arguments[index] ?? parameter.initializer;
      if (value) args.set(parameter, { value, outer });
    });
    return ofValue(returned[0], args);
  }

  function passesOn({ parameters: [rest], body }: ts.ConstructorDeclaration): boolean {
    let isPassed = false;
    walk(body!, true, (node) => {
      if (syntax.is(node, "CallExpression") && node.expression.kind === syntax.kinds.SuperKeyword) {
        const [first] = node.arguments;
        isPassed =
          syntax.is(first, "SpreadElement") &&
          syntax.textOf(syntax.inner(first.expression)) === syntax.textOf(rest?.name);
      }
      return syntax.isClass(node) ? undefined : true;
    });
    return isPassed;
  }

  return ofDefinition(definition, new Map());
}

interface Constructor {
  readonly signature: Signature;
  readonly doubt?: ConstructorDoubt;
}

/** A parameter whose type is a type parameter takes its default. One such as `Store<T>` has no type that we could name. */
function withDefaultArguments(context: Context, signature: Signature): Constructor {
  const { compiler, lineages } = context;
  const defaults = defaultArgumentsOf(compiler, signature.returned);
  if (!defaults) return { signature };
  const { Union, Undefined } = compiler.typeFlags;
  const names = new Set([...defaults.keys()].map((each) => compiler.symbolOf(each)?.name));
  let doubt: ConstructorDoubt | undefined;
  const parameters = signature.parameters.map((parameter) => {
    const { type } = parameter;
    const members = type.flags & Union && isOptional(parameter) ? compiler.membersOf(type) : [type];
    const [only, ...others] = members.filter(({ flags }) => !(flags & Undefined));
    const preset = others.length ? undefined : defaults.get(only);
    const term = preset && lineages.bind(preset.type, preset.bindings);
    if (term && !term.bindings) return { ...parameter, type: term.type };
    // A library's class often has options of a generic type, and nobody means to inject those.
    const mayMatter = !isOptional(parameter) || !parameter.declaration?.getSourceFile().isDeclarationFile;
    if (mayMatter && mentionsAny(context, parameter, names)) doubt = "generic";
    return parameter;
  });
  return { signature: { ...signature, parameters }, doubt };
}

/** `definition` is the class, or the constant that holds it. */
export function constructorOf(context: Context, declared: Signature, definition: ts.Node | undefined): Constructor {
  if (!isErased(context, declared)) return withDefaultArguments(context, declared);
  const real = definition && realConstructor(context, definition);
  return real ? { signature: { ...real, returned: declared.returned } } : { signature: declared, doubt: "erased" };
}
