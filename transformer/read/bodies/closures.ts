import type ts from "typescript";
import { walk } from "../../compiler/syntax.js";
import type { Context } from "../context.js";

const EAGER_METHODS =
  /^(map|flatMap|forEach|filter|find\w*|some|every|reduce\w*|sort|toSorted|from|groupBy|replace\w*)$/;
/** The built-in types on which those methods call a callback before they return. */
const EAGER_TYPES = /^(Readonly)?(\w*Array|Map|Set)$|^(Array|Object|Map)Constructor$|^String$/;

function isEagerMethod({ compiler, syntax }: Context, callee: ts.Node): boolean {
  const name = syntax.is(callee, "PropertyAccessExpression") ? callee.name : undefined;
  const symbol = name && EAGER_METHODS.test(name.text) && compiler.symbolAt(name);
  if (!symbol || !compiler.isBuiltIn(symbol)) return false;
  const owner = compiler.declarationsOf(symbol)[0]?.parent;
  return syntax.is(owner, "InterfaceDeclaration") && EAGER_TYPES.test(owner.name.text);
}

/** The call that runs `node` on the spot: `f()`, `f.call(…)`, `items.map(f)` or `new Promise(f)`. */
export function immediateCall(context: Context, node: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const { compiler, syntax, lineages } = context;
  const value = syntax.outer(node);
  const { parent } = value;
  if (syntax.is(parent, "CallExpression")) {
    return parent.expression === value || isEagerMethod(context, syntax.inner(parent.expression)) ? parent : undefined;
  }
  if (syntax.is(parent, "NewExpression")) {
    const name = syntax.lastName(parent.expression);
    return name?.text === "Promise" && lineages.isBuiltIn(compiler.symbolAt(name), "Promise") ? parent : undefined;
  }
  const isInvoker = syntax.is(parent, "PropertyAccessExpression") && ["call", "apply"].includes(parent.name.text);
  return isInvoker && syntax.is(parent.parent, "CallExpression") && parent.parent.expression === parent
    ? parent.parent
    : undefined;
}

/** The names that a block calls while it runs. */
function namesCalledIn(context: Context, block: ts.Node): Set<string> {
  const { syntax } = context;
  const names = new Set<string>();
  walk(block, true, (node) => {
    if (syntax.is(node, "Identifier") && immediateCall(context, node)) names.add(node.text);
    if (syntax.isClosure(node)) return immediateCall(context, node) && true;
    return syntax.is(node, "FunctionDeclaration") || syntax.is(node, "MethodDeclaration") || syntax.isClass(node)
      ? undefined
      : true;
  });
  return names;
}

/** Gives a test of whether a function runs while the code around it does, and not at some later time. */
export function closureTiming(context: Context): (closure: ts.Node) => boolean {
  const { syntax } = context;
  const calledIn = context.compiler.memoize((block: ts.Node) => namesCalledIn(context, block));
  return (closure) => {
    if ((closure as ts.FunctionLikeDeclaration).asteriskToken) return false;
    if (syntax.isClosure(closure) && immediateCall(context, closure)) return true;

    // A local function runs now if the block that declares it calls it.
    const isDeclaration = syntax.is(closure, "FunctionDeclaration");
    const holder = isDeclaration ? closure : syntax.outer(closure).parent;
    if (!isDeclaration && !syntax.constInitializer(holder)) return false;
    const name = syntax.textOf((holder as ts.NamedDeclaration).name);
    return calledIn(isDeclaration ? holder.parent : holder.parent.parent.parent).has(name ?? "");
  };
}
