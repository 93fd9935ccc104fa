// Where a bean's object comes from, as far as its method's own syntax tells.
import type ts from "typescript";
import type { Syntax } from "../../compiler/syntax.js";
import { MAX_NESTING } from "../../limits.js";
import type { AutowireCall } from "../components/autowire-call.js";
import type { DeclaredBean, DeclaredClass } from "../classes/declared-class.js";
import { readStatements, type Statements } from "../statements.js";
import type { Origin, Step } from "./origin.js";

const ELSEWHERE: readonly Origin[] = [{ steps: [] }];

const isInSight = ({ root }: Origin): boolean => root !== undefined;

/** The names of a bean's method, or of a function that it gives to `autowire`. */
interface Scope extends Statements {
  readonly parameters: readonly ts.ParameterDeclaration[];
  readonly ofParameter: (index: number, steps: readonly Step[]) => readonly Origin[];
  readonly outer?: Scope;
}

function originsIn(syntax: Syntax, method: ts.MethodDeclaration, calls: readonly AutowireCall[]): readonly Origin[] {
  const { ThisKeyword, AwaitExpression, QuestionQuestionToken, BarBarToken } = syntax.kinds;
  let budget = MAX_NESTING;

  function follow(scope: Scope, expression: ts.Node, steps: readonly Step[]): readonly Origin[] {
    const node = syntax.inner(expression);
    const either = (...branches: ts.Node[]): Origin[] => branches.flatMap((branch) => follow(scope, branch, steps));
    if (budget-- < 0) return ELSEWHERE;
    if (node.kind === ThisKeyword) return [{ root: "this", steps }];
    if (node.kind === AwaitExpression) return either((node as ts.AwaitExpression).expression);
    if (syntax.is(node, "ConditionalExpression")) return either(node.whenTrue, node.whenFalse);
    if (syntax.is(node, "BinaryExpression") && [QuestionQuestionToken, BarBarToken].includes(node.operatorToken.kind))
      return either(node.left, node.right);
    if (syntax.is(node, "Identifier")) return followName(scope, node, steps);
    if (syntax.is(node, "PropertyAccessExpression"))
      return follow(scope, node.expression, [{ member: node.name.text, isCall: false }, ...steps]);
    if (!syntax.is(node, "CallExpression")) return ELSEWHERE;
    const autowired = calls.find((call) => call.node === node);
    return autowired ? followAutowire(scope, autowired, steps) : followCall(scope, node, steps);
  }

  function followCall(scope: Scope, call: ts.CallExpression, steps: readonly Step[]): readonly Origin[] {
    const callee = syntax.inner(call.expression);
    const ofCallee = syntax.is(callee, "PropertyAccessExpression")
      ? follow(scope, callee.expression, [{ member: callee.name.text, isCall: true }, ...steps])
      : follow(scope, callee, [{ isCall: true }, ...steps]);
    const handed = handTo(callee, steps);
    return [...ofCallee, ...call.arguments.flatMap((argument) => follow(scope, argument, handed)).filter(isInSight)];
  }

  function followAutowire(scope: Scope, { node, plan }: AutowireCall, steps: readonly Step[]): readonly Origin[] {
    if (!plan.call) return ELSEWHERE;
    const [target, given] = node.arguments.map((argument) => syntax.inner(argument));
    const ofParameter: Scope["ofParameter"] = (index, rest) =>
      [plan.from[index] ?? []].flat().flatMap((from): readonly Origin[] => {
        if (typeof from === "number") return [{ root: from, steps: rest }];
        const value = givenValue(syntax, given, from);
        return value ? follow(scope, value, rest) : ELSEWHERE;
      });
    if (syntax.isClosure(target)) return followFunction(target, ofParameter, steps, scope);
    const handed = handTo(target, steps);
    return [...ELSEWHERE, ...plan.from.flatMap((_, index) => ofParameter(index, handed)).filter(isInSight)];
  }

  function followName(scope: Scope, use: ts.Identifier, steps: readonly Step[]): readonly Origin[] {
    const { locals, assignments, parameters, outer } = scope;
    const index = parameters.findIndex(({ name }) => syntax.textOf(name) === use.text);
    if (index < 0 && !locals.has(use.text)) return outer ? followName(outer, use, steps) : ELSEWHERE;
    const local = locals.get(use.text);
    if (locals.has(use.text) && !local) return ELSEWHERE;

    const initial = local
      ? local.initializer && follow(scope, local.initializer, steps)
      : scope.ofParameter(index, steps);
    const assigned = assignments
      .filter(({ name, value }) => name === use.text && value.end <= use.pos)
      .flatMap(({ value }) => follow(scope, value, steps));
    return [...(initial ?? []), ...assigned, ...(local && !syntax.constInitializer(local) ? ELSEWHERE : [])];
  }

  function followFunction(
    node: ts.MethodDeclaration | ts.ArrowFunction | ts.FunctionExpression,
    ofParameter: Scope["ofParameter"],
    steps: readonly Step[],
    outer?: Scope,
  ): readonly Origin[] {
    const parameters = parametersOf(node);
    const scope = { ...readStatements(syntax, node.body!), parameters, ofParameter, outer };
    return scope.returned.flatMap((expression) => follow(scope, expression, steps));
  }

  function handTo(callee: ts.Node, steps: readonly Step[]): readonly Step[] {
    return [{ isCall: false, handedTo: syntax.lastName(callee)?.text ?? "a function" }, ...steps];
  }

  function parametersOf({ parameters }: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
    return parameters.filter(({ name }) => syntax.textOf(name) !== "this");
  }

  const names = parametersOf(method).map(({ name }) => syntax.textOf(name));
  return followFunction(method, (index, steps) => [{ root: names[index], steps }], []);
}

/** What the second argument of `autowire` has for a parameter, if it is written out. */
function givenValue(syntax: Syntax, given: ts.Node | undefined, name: string): ts.Node | undefined {
  if (!syntax.is(given, "ObjectLiteralExpression")) return undefined;
  const property = given.properties.find((each) => syntax.textOf(each.name) === name);
  if (syntax.is(property, "PropertyAssignment")) return property.initializer;
  return syntax.is(property, "ShorthandPropertyAssignment") ? property.name : undefined;
}

/** The usual bean method, which needs no following. */
function returnsNewAtOnce(syntax: Syntax, { statements }: ts.Block): boolean {
  const only = statements.length === 1 ? statements[0] : undefined;
  return (
    only?.kind === syntax.kinds.ReturnStatement && syntax.is((only as ts.ReturnStatement).expression, "NewExpression")
  );
}

/** One for each value that the bean's method may return. Absent if none starts at `this` or a parameter. */
export function readOrigins(
  syntax: Syntax,
  chain: readonly DeclaredClass[],
  owner: DeclaredClass,
  { node }: DeclaredBean,
  autowireCalls: readonly AutowireCall[] = [],
): readonly Origin[] | undefined {
  if (!node) return undefined;
  const name = syntax.textOf(node.name);
  const overrides = (member: ts.Node): member is ts.MethodDeclaration =>
    syntax.is(member, "MethodDeclaration") && !!member.body && syntax.textOf(member.name) === name;
  // A subclass's method needs no @Bean to take the place of the base's.
  const heirs = syntax.is(node.name, "PrivateIdentifier") ? [] : chain.slice(0, chain.indexOf(owner));
  const method = heirs.flatMap((heir) => heir.node.members.filter(overrides))[0] ?? node;
  if (!method.body || returnsNewAtOnce(syntax, method.body)) return undefined;
  const origins = originsIn(syntax, method, autowireCalls);
  return origins.some(isInSight) ? origins : undefined;
}
