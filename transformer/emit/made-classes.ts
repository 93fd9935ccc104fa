// `Definition.makes`: the classes that a configuration's own methods return, for a lookup by a class in a variable.
import type ts from "typescript";
import { getOrMake } from "../collections.js";
import { type Syntax, walk } from "../compiler/syntax.js";
import { memberKey } from "../read/classes/declared-class.js";
import { constructedBy, returnedValues, runningMethod } from "../read/components/constructions.js";
import type { Configuration } from "../read/configurations.js";
import type { Context } from "../read/context.js";
import type { BeanType } from "../read/types/bean-type.js";
import { literal, Verbatim } from "./literals.js";

/** A `namespace` surely has a value once its file has loaded, so its members can be read. A `value` may not. */
type Binding = "namespace" | "value";

/** The names that a file, block or function declares for good. Reading a global or a `let` could throw or mislead. */
function bindingsIn(syntax: Syntax, scope: ts.Node): Map<string, Binding> {
  const { ModuleDeclaration } = syntax.kinds;
  const bindings = new Map<string, Binding>();
  const add = (name: ts.Node | undefined, binding: Binding): void => {
    if (syntax.is(name, "Identifier")) bindings.set(name.text, binding);
  };
  for (const { name } of (scope as ts.FunctionLikeDeclaration).parameters ?? []) add(name, "value");
  for (const statement of (scope as ts.Block).statements ?? []) {
    if (syntax.has(statement, "Declare")) continue;
    if (syntax.is(statement, "ImportDeclaration")) {
      const { name, namedBindings } = statement.importClause ?? {};
      const named = syntax.is(namedBindings, "NamedImports") ? [...namedBindings.elements] : [namedBindings];
      for (const each of [name, ...named.map((element) => element?.name)]) add(each, "namespace");
    } else if (syntax.is(statement, "ImportEqualsDeclaration") || statement.kind === ModuleDeclaration) {
      add((statement as ts.ModuleDeclaration).name, "namespace");
    } else if (syntax.is(statement, "ClassDeclaration")) {
      add(statement.name, "namespace");
    } else if (syntax.is(statement, "VariableStatement")) {
      for (const declaration of statement.declarationList.declarations) {
        if (!syntax.constInitializer(declaration)) continue;
        const { name } = declaration;
        const names = syntax.is(name, "ObjectBindingPattern") ? name.elements.map((each) => each.name) : [name];
        for (const each of names) add(each, "value");
      }
    }
  }
  return bindings;
}

function declaresName(syntax: Syntax, method: ts.MethodDeclaration, name: string): boolean {
  const declaring = ["Parameter", "VariableDeclaration", "BindingElement", "FunctionDeclaration"] as const;
  let isDeclared = false;
  walk(method, true, (node) => {
    const isDeclaration = syntax.isClass(node) || declaring.some((kind) => syntax.is(node, kind));
    isDeclared ||= isDeclaration && syntax.textOf((node as ts.NamedDeclaration).name) === name;
    return true;
  });
  return isDeclared;
}

/** The code of `Definition.makes`, if it has something to tell. */
export function madeClasses(
  { compiler, syntax }: Context,
  { chain, beans, autowirings }: Configuration,
): Verbatim | undefined {
  const scopes = new Map<ts.Node, Map<string, Binding>>();
  const bindingsOf = (scope: ts.Node): Map<string, Binding> =>
    getOrMake(scopes, scope, () => bindingsIn(syntax, scope));

  function bindingOf(name: string, method: ts.MethodDeclaration): Binding | undefined {
    if (declaresName(syntax, method, name)) return undefined;
    for (let scope: ts.Node | undefined = method.parent; scope; scope = scope.parent) {
      const binding = bindingsOf(scope).get(name);
      if (binding) return binding;
    }
    return undefined;
  }

  /** The same `a.b.C`, if it means the same outside the method. */
  function nameOutside(expression: ts.Node, method: ts.MethodDeclaration): Verbatim | undefined {
    let root = syntax.inner(expression);
    if (syntax.is(root, "ExpressionWithTypeArguments")) root = root.expression;
    let members = "";
    for (; syntax.is(root, "PropertyAccessExpression"); root = syntax.inner(root.expression))
      members = `.${root.name.text}${members}`;
    const binding = syntax.is(root, "Identifier") ? bindingOf(root.text, method) : undefined;
    return binding === "namespace" || (binding && !members) ? new Verbatim([root, members]) : undefined;
  }

  /** `Pool` in `Pool.connect()`, if the bean is a `Pool`. */
  function factoryClassOf(value: ts.Node, type: BeanType | undefined): ts.Node | undefined {
    const callee = syntax.is(value, "CallExpression") ? value.expression : undefined;
    if (!type || !syntax.is(callee, "PropertyAccessExpression")) return undefined;
    const symbol = compiler.symbolOf(type.settled);
    const name = syntax.lastName(callee.expression);
    const isClass = !!symbol && !!(symbol.flags & compiler.symbolFlags.Class);
    return isClass && name?.text === symbol.name && compiler.symbolAt(name) === symbol ? callee.expression : undefined;
  }

  const models = new Map(beans.map((bean) => [memberKey(bean.method, bean.static), bean]));
  const made = new Map<string, Verbatim[]>();
  for (const owner of chain) {
    for (const bean of owner.beans) {
      const key = memberKey(bean.method, bean.static);
      const method = bean.private || made.has(key) ? undefined : runningMethod(syntax, chain, owner, bean);
      if (method?.parent !== chain[0].node) continue;
      const calls = autowirings.get(key)?.source?.calls ?? [];
      const names = returnedValues(syntax, method).flatMap((value) => {
        const named = constructedBy(syntax, value, calls) ?? factoryClassOf(value, models.get(key)?.type);
        return (named && nameOutside(named, method)) ?? [];
      });
      // An empty list hides what the base's method makes.
      if (names.length || owner !== chain[0]) made.set(key, names);
    }
  }
  return made.size ? new Verbatim(["() => (", ...literal(made), ")"]) : undefined;
}
