// Where a bean's object comes from, as far as its method's own syntax tells.
import type ts from "typescript";
import { type Syntax, walk } from "../compiler/syntax.js";
import { MAX_NESTING } from "../limits.js";
import type { DeclaredBean, DeclaredClass } from "./declared-class.js";

export interface Step {
  /** Absent for a call of the value itself, as of a provider. */
  readonly member?: string;
  readonly isCall: boolean;
}

/** A returned expression such as `this.db().withSchema(name)`, as its start and what follows. */
export interface Origin {
  /** `this`, or a parameter's name. Absent for any other expression. */
  readonly root?: string;
  readonly steps: readonly Step[];
}

const ELSEWHERE: readonly Origin[] = [{ steps: [] }];

/** A local that is declared twice, or in a pattern, has no known value. */
type Locals = Map<string, ts.VariableDeclaration | undefined>;

function readStatements(syntax: Syntax, body: ts.Node): { returned: ts.Node[]; locals: Locals } {
  const { ReturnStatement, ExpressionStatement } = syntax.kinds;
  const returned: ts.Node[] = [];
  const locals: Locals = new Map();
  walk(body, true, (node) => {
    if (node.kind === ReturnStatement) {
      const { expression } = node as ts.ReturnStatement;
      if (expression) returned.push(expression);
      return undefined;
    }
    if (syntax.is(node, "VariableDeclaration") || syntax.is(node, "BindingElement")) {
      const name = syntax.textOf(node.name);
      if (name) locals.set(name, syntax.is(node, "VariableDeclaration") && !locals.has(name) ? node : undefined);
    }
    const isFunction = node !== body && !!(node as ts.FunctionLikeDeclaration).body;
    return isFunction || node.kind === ExpressionStatement ? undefined : true;
  });
  return { returned, locals };
}

function originsIn(syntax: Syntax, method: ts.MethodDeclaration): readonly Origin[] {
  const { ThisKeyword, AwaitExpression, QuestionQuestionToken, BarBarToken } = syntax.kinds;
  const { returned, locals } = readStatements(syntax, method.body!);
  let budget = MAX_NESTING;

  function follow(expression: ts.Node, steps: readonly Step[]): readonly Origin[] {
    const node = syntax.inner(expression);
    const either = (...branches: ts.Node[]): Origin[] => branches.flatMap((branch) => follow(branch, steps));
    if (budget-- < 0) return ELSEWHERE;
    if (node.kind === ThisKeyword) return [{ root: "this", steps }];
    if (node.kind === AwaitExpression) return follow((node as ts.AwaitExpression).expression, steps);
    if (syntax.is(node, "ConditionalExpression")) return either(node.whenTrue, node.whenFalse);
    if (syntax.is(node, "BinaryExpression") && [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind))
      return either(node.left, node.right);
    if (syntax.is(node, "Identifier")) return followName(node.text, steps);

    const isCall = syntax.is(node, "CallExpression");
    const callee = isCall ? syntax.inner(node.expression) : node;
    if (syntax.is(callee, "PropertyAccessExpression"))
      return follow(callee.expression, [{ member: callee.name.text, isCall }, ...steps]);
    return isCall ? follow(callee, [{ isCall }, ...steps]) : ELSEWHERE;
  }

  function followName(name: string, steps: readonly Step[]): readonly Origin[] {
    if (!locals.has(name))
      return method.parameters.some((each) => syntax.textOf(each.name) === name) ? [{ root: name, steps }] : ELSEWHERE;
    const local = locals.get(name);
    const initial = local?.initializer ? follow(local.initializer, steps) : [];
    return syntax.constInitializer(local) ? initial : [...initial, ...ELSEWHERE];
  }

  return returned.flatMap((expression) => follow(expression, []));
}

/** One for each value that the bean's method may return. Absent if none starts at `this` or a parameter. */
export function readOrigins(
  syntax: Syntax,
  chain: readonly DeclaredClass[],
  owner: DeclaredClass,
  { node }: DeclaredBean,
): readonly Origin[] | undefined {
  if (!node) return undefined;
  const name = syntax.textOf(node.name);
  const overrides = (member: ts.Node): member is ts.MethodDeclaration =>
    syntax.is(member, "MethodDeclaration") && !!member.body && syntax.textOf(member.name) === name;
  // A subclass's method needs no @Bean to take the place of the base's.
  const heirs = syntax.is(node.name, "PrivateIdentifier") ? [] : chain.slice(0, chain.indexOf(owner));
  const method = heirs.flatMap((heir) => heir.node.members.filter(overrides))[0] ?? node;
  const origins = method.body ? originsIn(syntax, method) : [];
  return origins.some(({ root }) => root) ? origins : undefined;
}
