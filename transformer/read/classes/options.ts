import type ts from "typescript";
import type { Type } from "../../compiler/compiler.js";
import { placeOf, walk } from "../../compiler/syntax.js";
import { didYouMean, oneLine, quote } from "../../wording.js";
import type { DecoratorName, OurDecorator } from "../api.js";
import { type Constant, FunctionValue, spreadAll, UNKNOWN } from "../values/constants.js";
import type { Context } from "../context.js";
import type { Options, Places } from "../model.js";
import { functionTakesOutcome } from "../types/outcome.js";
import { parseProfile } from "./profile-expression.js";

/** The options of `@Bean` that take a method's name or a function of the bean. */
export const STEPS = ["init", "start", "stop", "destroy"] as const;
export type Step = (typeof STEPS)[number];
const isStep = (key: string): key is Step => STEPS.includes(key as Step);

/** The argument of a `@Bean` that has a function for one of those steps, and the types of those functions. */
export interface LifeCycleFunctions extends Readonly<Partial<Record<Step, Type>>> {
  readonly argument: ts.Node;
}

export interface Decorated {
  readonly options: Options;
  readonly places: Places;
  /** The arguments of `@Conditional`, which run with the container. */
  readonly conditions: readonly ts.Node[];
  /** In source only. */
  readonly functions?: LifeCycleFunctions;
  /** An option was refused, so the graph is not what the user meant. */
  readonly flawed?: boolean;
}

class Invalid extends Error {}
/** A missing argument or the like, which the type checker reports. */
class LeftToChecker extends Error {}

const REPEATABLE: readonly DecoratorName[] = ["Import", "Components", "Scan", "Exports", "DependsOn", "Conditional"];
/** Their arguments are classes, which others read. */
const CLASS_LISTS: readonly DecoratorName[] = ["Import", "Components", "Scan", "Exports"];
/** Each gives a bean a different relation to another bean, so a bean has at most one of them. */
const ROLES = ["override", "default", "decorates"] as const;
const FLAGS = [...ROLES, "spread"] as const;
const isFlag = (key: string): key is (typeof FLAGS)[number] => (FLAGS as readonly string[]).includes(key);
const BEAN_OPTIONS = ["name", "aliases", ...STEPS, ...FLAGS];

interface Primitives {
  string: string;
  number: number;
  boolean: boolean;
}

function known(value: Constant, what: string): Constant {
  if (value !== UNKNOWN) return value;
  throw new Invalid(`${what} is not a compile-time constant. Use a literal, a const or an enum member.`);
}

function expect<Kind extends keyof Primitives>(value: Constant, kind: Kind, what: string): Primitives[Kind] {
  if (known(value, what) === undefined) throw new LeftToChecker();
  if (typeof value !== kind) throw new Invalid(`${what} must be a ${kind}.`);
  return value as Primitives[Kind];
}

function beanName(value: Constant, what: string): string {
  const name = expect(value, "string", what);
  if (!name) throw new Invalid(`${what} is empty. Give it at least one character.`);
  if (name[0] === "&")
    throw new Invalid(`${what} starts with '&', which asks for a FactoryBean itself. Remove the '&'.`);
  return name;
}

function fields(value: Constant, allowed: readonly string[], what: string): Map<string, Constant> {
  if (known(value, what) === undefined) return new Map();
  if (!(value instanceof Map)) throw new Invalid(`${what} must be an object.`);
  for (const key of value.keys()) {
    if (allowed.includes(key)) continue;
    throw new Invalid(
      `${what} has no option ${quote(key)}. ${didYouMean(key, allowed) ?? `Use ${allowed.join(", ")}.`}`,
    );
  }
  return new Map([...value].filter(([, each]) => each !== undefined));
}

function readBean(argument: Constant, options: Options): void {
  const value = typeof argument === "string" ? new Map([["name", argument]]) : argument;
  for (const [key, each] of fields(value, BEAN_OPTIONS, "The argument of @Bean")) {
    const what = `The option ${quote(key)} of @Bean`;
    if (key === "name") options.name = beanName(each, "The bean's name");
    else if (isStep(key) && each instanceof FunctionValue) options[key] = true;
    else if (key === "init") options.init = expect(each, "string", what);
    else if (isStep(key) && key !== "init") options[key] = each === false ? each : expect(each, "string", what);
    else if (isFlag(key)) options[key] = expect(each, "boolean", what) || undefined;
    else if (!Array.isArray(known(each, what))) throw new Invalid(`${what} must be an array.`);
    else options.aliases = (each as Constant[]).map((alias) => beanName(alias, "An alias"));
  }
  const [role, other] = ROLES.filter((each) => options[each]);
  if (other) throw new Invalid(`A bean cannot have both '${role}' and '${other}'. Keep one.`);
  if (options.spread && options.decorates)
    throw new Invalid("A decorator cannot be spread. The properties of a spread bean come from its wrapper already.");
}

function readScope([name, extra]: Constant[], options: Options): void {
  const scope = expect(name, "string", "The scope's name");
  if (!scope) throw new Invalid(`The scope's name is empty. Use "singleton", "prototype" or a key of 'scopes'.`);
  if (scope !== "singleton") options.scope = scope;
  const proxy = fields(extra, ["proxy"], "The second argument of @Scope").get("proxy") ?? false;
  if (!expect(proxy, "boolean", "The option 'proxy' of @Scope")) return;
  if (scope === "singleton") throw new Invalid("A singleton is one object, so it has no proxy. Remove 'proxy'.");
  options.proxy = true;
}

function readOne(name: DecoratorName, values: Constant[], options: Options): void {
  const [first] = values;
  if (name === "Bean") readBean(first, options);
  else if (name === "Scope") readScope(values, options);
  else if (name === "Primary") options.primary = true;
  else if (name === "Lazy") options.lazy = expect(first ?? true, "boolean", "The argument of @Lazy");
  else if (name === "DependsOn") {
    options.dependsOn = [...(options.dependsOn ?? []), ...values.map((each) => beanName(each, "A name in @DependsOn"))];
  } else if (name === "Order") {
    const order = expect(first, "number", "The position of @Order");
    if (!Number.isFinite(order)) throw new Invalid("The position of @Order must be a finite number.");
    options.order = order;
  } else if (name === "Profile") {
    const text = expect(first, "string", "The expression of @Profile");
    const parsed = parseProfile(text);
    if ("problem" in parsed) {
      throw new Invalid(
        `The profile expression ${quote(text)} is malformed: ${parsed.problem}. Write it like "prod & (eu | us)".`,
      );
    }
    options.profile = parsed.expression;
  }
}

/** Arguments with code in them move into a method of the class, where these words would mean something else. */
function checkMovable({ syntax }: Context, decorator: DecoratorName, argument: ts.Node): void {
  const {
    ThisKeyword,
    SuperKeyword,
    AwaitExpression,
    YieldExpression,
    ArrowFunction,
    FunctionExpression,
    MethodDeclaration,
  } = syntax.kinds;
  walk(argument, false, (node, isInArrow) => {
    const isArguments =
      syntax.is(node, "Identifier") && node.text === "arguments" && (node.parent as ts.NamedDeclaration).name !== node;
    const isPause = !isInArrow && (node.kind === AwaitExpression || node.kind === YieldExpression);
    if (isArguments || isPause || node.kind === ThisKeyword || node.kind === SuperKeyword) {
      const [word] = node.getText().split(/\W/);
      throw new Invalid(
        `The argument of @${decorator} runs later, with the container, so it cannot use '${word}'. Put the value in a const first.`,
      );
    }
    const hasOwnScope = node.kind === FunctionExpression || node.kind === MethodDeclaration || syntax.isClass(node);
    return hasOwnScope ? undefined : isInArrow || node.kind === ArrowFunction;
  });
}

function readFunctions(context: Context, [argument]: readonly ts.Node[], [value]: Constant[]): LifeCycleFunctions {
  if (context.syntax.is(argument, "SpreadElement")) {
    throw new Invalid("The options of @Bean hold a function, so they cannot be spread. Pass the object itself.");
  }
  checkMovable(context, "Bean", argument);
  const [init, start, stop, destroy] = STEPS.map((key) => (value as Map<string, Constant>).get(key)).map((each) =>
    each instanceof FunctionValue ? each.type : undefined,
  );
  return { argument, init, start, stop, destroy };
}

/** Reads the arguments of our decorators on one class or method. */
export function readOptions(context: Context, decorators: readonly OurDecorator[]): Decorated {
  const { compiler, syntax, report } = context;
  const options: Options = {};
  const places: Places = {};
  const conditions: ts.Node[] = [];
  let functions: LifeCycleFunctions | undefined;
  let flawed = false;
  decorators.forEach(({ name, node, args }, index) => {
    const place = placeOf(node);
    if (name === "Bean" || name === "Scope" || name === "DependsOn") places[name] ??= place;
    try {
      if (!REPEATABLE.includes(name) && decorators.findIndex((other) => other.name === name) < index) {
        throw new Invalid(`@${name} is given twice. Keep one.`);
      }
      if (name === "Conditional" || CLASS_LISTS.includes(name))
        for (const argument of args) checkMovable(context, name, argument);
      if (name === "Conditional") {
        if (!args.length) throw new LeftToChecker();
        conditions.push(args[0]);
        (options.conditions ??= []).push(oneLine(syntax.inner(args[0]).getText()));
      } else if (!CLASS_LISTS.includes(name)) {
        const values = spreadAll(context, args);
        readOne(name, values, options);
        if (name === "Bean" && STEPS.some((step) => options[step] === true)) {
          functions = readFunctions(context, args, values);
          if (functions.destroy && functionTakesOutcome(context, functions.destroy)) options.destroyTakesOutcome = true;
        }
      }
    } catch (error) {
      if (!(error instanceof Invalid || error instanceof LeftToChecker)) throw error;
      flawed = true;
      const isReported = error instanceof LeftToChecker || args.some((each) => compiler.isError(compiler.typeAt(each)));
      if (!isReported) report({ rule: "invalid-option", place, lines: [error.message] });
    }
  });
  return { options, places, conditions, functions, flawed };
}
