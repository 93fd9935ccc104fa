// Where a file uses our decorators and functions.
import type ts from "typescript";
import { placeOf } from "../compiler/syntax.js";
import { hasMatch } from "../compiler/text-search.js";
import { type DecoratorName, DECORATORS } from "./api.js";
import { refuseAutowire } from "./components/autowire-call.js";
import type { Configuration } from "./configurations.js";
import type { Context } from "./context.js";
import type { DeclaredClass } from "./classes/declared-class.js";
import { patternFor, type Scanner } from "./scanner.js";
import { lastWord } from "./values/member-access.js";

/** A class in source that has any of our decorators. A configuration has its model. */
export interface DecoratedClass {
  readonly declared: DeclaredClass;
  readonly configuration?: Configuration;
}

/** Only a decorator that stands on its class or method can be read and erased. Any other would run, and throw. */
function checkDecoratorCall({ syntax, api, report }: Context, call: ts.CallExpression): void {
  const name = syntax.is(syntax.outer(call).parent, "Decorator") ? undefined : api.resolve(call.expression);
  if (!DECORATORS.includes(name as DecoratorName)) return;
  const lines = [
    `${name}(…) is called as a function, but the compiler reads it only where it stands as a decorator.`,
    `Write @${name}(…) on each class or method. Its arguments can be shared in a const.`,
  ];
  report({ rule: "invalid-option", place: placeOf(call), lines });
}

/** The names that our functions and decorators may have in a program. */
export interface Names {
  readonly creators: ReadonlySet<string>;
  readonly autowires: ReadonlySet<string>;
  readonly decorators: ReadonlySet<string>;
}

/** Gives the nodes for `findUses`. A function may give any name to a decorator or to `createContainer`. */
export function usesScanner(scan: Scanner, { creators, autowires, decorators }: Names): ReturnType<Scanner> {
  const creator = patternFor(creators);
  return scan(new Set([...creators, ...autowires, ...decorators]), (file) =>
    creator && hasMatch(file, creator) ? /[@(=:]/ : /@/,
  );
}

interface FileUses {
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly creations: readonly ts.CallExpression[];
  readonly autowireCalls: readonly ts.CallExpression[];
}

export function findUses(context: Context, nodes: readonly ts.Node[], names: Names): FileUses {
  const { syntax, api } = context;
  const creators = new Set(names.creators);
  const classes = new Set<ts.ClassLikeDeclaration>();
  const creations: ts.CallExpression[] = [];
  const autowireCalls: ts.CallExpression[] = [];
  for (const node of nodes) {
    if (syntax.is(node, "Decorator")) {
      const owner = syntax.isClass(node.parent) ? node.parent : node.parent.parent;
      if (syntax.isClass(owner) && !classes.has(owner) && api.decoratorsOf(node.parent).length) classes.add(owner);
    } else if (syntax.is(node, "CallExpression")) {
      if (api.isCallOf(node, "createContainer", creators)) creations.push(node);
      else if (api.isCallOf(node, "autowire", names.autowires)) autowireCalls.push(node);
      else if (names.decorators.has(syntax.lastName(node.expression)?.text ?? "")) checkDecoratorCall(context, node);
    } else if (syntax.is(node, "VariableDeclaration") || syntax.is(node, "BindingElement")) {
      // A rename inside a function, which comes before its uses.
      const { name, propertyName, initializer } = node as ts.BindingElement;
      const source = propertyName ?? initializer;
      if (source && creators.has(lastWord(syntax, source) ?? "") && syntax.is(name, "Identifier"))
        creators.add(name.text);
    }
  }
  return { classes: [...classes], creations, autowireCalls };
}

/** A class reads the `autowire` calls in its own bean methods. No other could be served. */
export function checkAutowirePlaces(
  context: Context,
  calls: readonly ts.CallExpression[],
  decorated: readonly DecoratedClass[],
): void {
  const autowirings = decorated.flatMap(({ configuration }) => [...(configuration?.autowirings.values() ?? [])]);
  const served = new Set(autowirings.flatMap(({ source }) => source?.nodes ?? []));
  // A class with a misplaced decorator has been reported, and may be meant to have this bean.
  const flawed = new Set<ts.Node>(decorated.flatMap(({ declared }) => (declared.incomplete ? declared.node : [])));
  for (const call of calls) {
    let owner: ts.Node | undefined = call;
    while (owner && !context.syntax.isClass(owner)) owner = owner.parent;
    if (served.has(call) || flawed.has(owner!)) continue;
    refuseAutowire(
      context,
      call,
      "autowire stands outside the body of a bean method, so there is no bean whose needs its parameters could be.",
      "Call it in the @Bean method itself, and pass the result on. Elsewhere, use new.",
    );
  }
}
