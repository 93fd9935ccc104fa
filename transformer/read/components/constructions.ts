// The classes that a bean method makes, with `new` or with `autowire`.
import type ts from "typescript";
import { type Syntax, walk } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import type { Classes } from "../classes/classes.js";
import type { DeclaredBean, DeclaredClass } from "../classes/declared-class.js";
import type { Context } from "../context.js";
import type { BeanModel } from "../model.js";
import { readStatements } from "../statements.js";
import type { BeanType } from "../types/bean-type.js";
import type { AutowireCall } from "./autowire-call.js";
import { identityAt, identityOf, identityOfNode } from "./class-identity.js";

/** The expressions that a method may return, through parentheses, `await`, constants and conditionals. */
export function returnedValues(syntax: Syntax, { body }: ts.MethodDeclaration): ts.Node[] {
  const { QuestionQuestionToken, BarBarToken } = syntax.kinds;
  if (!body) return [];
  const { returned, locals } = readStatements(syntax, body);
  let budget = MAX_NESTING + returned.length;
  function follow(expression: ts.Node): ts.Node[] {
    const node = syntax.inner(expression);
    if (budget-- < 0) return [node];
    if (syntax.is(node, "AwaitExpression")) return follow(node.expression);
    if (syntax.is(node, "ConditionalExpression")) return [node.whenTrue, node.whenFalse].flatMap(follow);
    if (syntax.is(node, "BinaryExpression") && [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind))
      return [node.left, node.right].flatMap(follow);
    const held = syntax.is(node, "Identifier") && syntax.constInitializer(locals.get(node.text));
    return held ? follow(held) : [node];
  }
  return returned.flatMap(follow);
}

/** The expression that names the class, if `value` is `new X()` or `autowire(X)`. */
export function constructedBy(syntax: Syntax, value: ts.Node, calls: readonly AutowireCall[]): ts.Node | undefined {
  if (syntax.is(value, "NewExpression")) return value.expression;
  return calls.find(({ node, plan }) => node === value && !plan.call)?.node.arguments[0];
}

/** The method whose body runs for a bean. A subclass's method needs no `@Bean` to take the place of the base's. */
export function runningMethod(
  syntax: Syntax,
  chain: readonly DeclaredClass[],
  owner: DeclaredClass,
  bean: DeclaredBean,
): ts.MethodDeclaration | undefined {
  if (owner === chain[0] || bean.private) return bean.node;
  const overrides = (member: ts.Node): member is ts.MethodDeclaration =>
    syntax.is(member, "MethodDeclaration") &&
    !!member.body &&
    syntax.textOf(member.name) === bean.method &&
    syntax.has(member, "Static") === !!bean.static;
  return chain.slice(0, chain.indexOf(owner)).flatMap(({ node }) => node.members.filter(overrides))[0] ?? bean.node;
}

function classesOfType(context: Context, classes: Classes, type: BeanType | undefined): unknown[] {
  return (type ? [...new Set([type.settled, type.provided])] : [])
    .flatMap((each) => context.lineages.alternativesOf(each))
    .filter((each) => classes.nodesOf(each).length)
    .map((each) => identityOf(context, classes, each));
}

/** Reads `BeanModel.constructs` and `BeanModel.returns`. `method` is absent for a library's bean. */
export function readConstructions(
  context: Context,
  classes: Classes,
  method: ts.MethodDeclaration | undefined,
  type: BeanType | undefined,
  calls: readonly AutowireCall[] = [],
): Pick<BeanModel, "constructs" | "returns"> {
  const { syntax } = context;
  const declared = (): unknown[] => classesOfType(context, classes, type);
  if (!method?.body) return { constructs: declared(), returns: declared() };

  const values = returnedValues(syntax, method);
  const isParameter = (value: ts.Node): boolean =>
    syntax.is(value, "Identifier") && method.parameters.some(({ name }) => syntax.textOf(name) === value.text);
  // An inferred type already says which class the only `return` makes, which spares a question to the checker.
  const inferredFrom = !method.type && values.length === 1 && !isAsserted(syntax, values[0]) ? values[0] : undefined;
  const [inferredClass] = inferredFrom && type ? classes.nodesOf(type.settled) : [];

  const made = new Map<ts.Node, unknown>();
  walk(method.body, true, (node) => {
    const named = constructedBy(syntax, node, calls);
    if (!named) return true;
    const isInferred =
      node === inferredFrom && !!inferredClass?.name && inferredClass.name.text === syntax.textOf(named);
    made.set(node, isInferred ? identityOfNode(inferredClass) : identityAt(context, classes, named));
    return true;
  });
  const returned = values.flatMap((value) =>
    made.has(value) ? [made.get(value)] : isParameter(value) ? [] : declared(),
  );
  const distinct = (identities: unknown[]): unknown[] => [...new Set(identities)].filter((each) => each !== undefined);
  return { constructs: distinct([...made.values(), ...returned]), returns: distinct(returned) };
}

const isAsserted = (syntax: Syntax, value: ts.Node): boolean => syntax.outer(value) !== value;
