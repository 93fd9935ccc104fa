// The methods that Nest calls by their names alone, and that no container here does.
import type ts from "typescript";
import { walkAround } from "../../compiler/syntax.js";
import { hasMatch } from "../../compiler/text-search.js";
import type { Context } from "../context.js";

/** Each with the option of `@Bean` that does the same. */
export const NEST_HOOKS = {
  onModuleInit: "init",
  onApplicationBootstrap: "start",
  onModuleDestroy: "destroy",
  beforeApplicationShutdown: "stop",
  onApplicationShutdown: "destroy",
} as const;

export type NestHook = keyof typeof NEST_HOOKS;

/** Whether a mention may be of that member. One on an interface or on `any`, as in a post-processor, may be any. */
function mayMention({ compiler, syntax }: Context, node: ts.Node, hook: NestHook, member: ts.Node): boolean {
  // A string in a decorator speaks of that one bean, whose options tell the rule.
  if (syntax.stringOf(node) === hook) return !isInDecorator(syntax, node);
  if (!syntax.is(node, "PropertyAccessExpression") || node.name.text !== hook) return false;
  if (node.expression.kind === syntax.kinds.SuperKeyword) return false;
  const symbol = compiler.symbolAt(node.name);
  const declarations = symbol ? compiler.declarationsOf(symbol) : [];
  const isConcrete = (each: ts.Node): boolean => syntax.isClass(each.parent) && !syntax.has(each, "Abstract");
  return !declarations.length || declarations.some((each) => each.parent === member.parent || !isConcrete(each));
}

function isInDecorator(syntax: Context["syntax"], node: ts.Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent) if (syntax.is(outer, "Decorator")) return true;
  return false;
}

/** Nest calls the hooks of a bean that one of its factories fetches. */
function isHandedToNest(file: ts.SourceFile, className: string): boolean {
  if (!hasMatch(file, /useFactory/)) return false;
  return [...file.text.matchAll(/\.get[(<]([\w$]+)/g)].some(([, name]) => name === className);
}

function isCalled(context: Context, className: string, hook: NestHook, member: ts.Node): boolean {
  const mention = new RegExp(`(?<=[."'\`])${hook}`);
  return context.compiler.files().some((file) => {
    if (file.isDeclarationFile) return false;
    let isFound = isHandedToNest(file, className);
    if (!isFound && hasMatch(file, mention))
      walkAround(file, [mention], (node) => !(isFound ||= mayMention(context, node, hook, member)));
    return isFound;
  });
}

/** The hooks among a class's members that no code of the project mentions. */
export const uncalledNestHooks = (
  context: Context,
  className: string,
  members: ReadonlyMap<string, ts.Node>,
): NestHook[] =>
  (Object.keys(NEST_HOOKS) as NestHook[]).filter(
    (hook) => members.has(hook) && !isCalled(context, className, hook, members.get(hook)!),
  );
