// The fixes that add to a bean's or a configuration's decorators.
import type ts from "typescript";
import type { Symbol } from "../../../compiler/compiler.js";
import { quote } from "../../../wording.js";
import type { FileChange, FixContext } from "./file-change.js";
import { nameOf } from "./names.js";

interface Found {
  readonly decorator: ts.Decorator;
  readonly call: ts.CallExpression | undefined;
  readonly symbol: Symbol;
}

/** By what it resolves to, since it may be imported under another name. */
function findDecorator({ view, syntax }: FixContext, owner: ts.Node, name: string): Found | undefined {
  for (const decorator of syntax.decoratorsOf(owner)) {
    const call = syntax.is(decorator.expression, "CallExpression") ? decorator.expression : undefined;
    const written = syntax.lastName(call?.expression ?? decorator.expression);
    const symbol = written && view.compiler.symbolAt(written);
    if (symbol?.name === name) return { decorator, call, symbol };
  }
  return undefined;
}

/** How to spell another of our decorators, which is declared beside the one found. */
function siblingOf(change: FileChange, { decorator, symbol }: Found, name: string): string | undefined {
  const { view } = change.context;
  const module = view.moduleAt(view.compiler.declarationsOf(symbol)[0].getSourceFile());
  const sibling = module && view.exportOf(module, name);
  return sibling && nameOf(change, decorator, sibling, "Value");
}

export function isSpread(context: FixContext, method: ts.MethodDeclaration): boolean {
  const { compiler } = context.view;
  const [options] = findDecorator(context, method, "Bean")?.call?.arguments ?? [];
  return !!options && !!compiler.propertyOf(compiler.typeAt(options), "spread");
}

export function addPrimary(change: FileChange, method: ts.MethodDeclaration): string | undefined {
  const bean = findDecorator(change.context, method, "Bean");
  const primary = bean && siblingOf(change, bean, "Primary");
  if (!primary) return undefined;
  change.addDecorator(bean.decorator, primary);
  return `Add @Primary to ${quote(method.name.getText())}`;
}

export function setBeanOption(
  change: FileChange,
  method: ts.MethodDeclaration,
  key: string,
  value: string,
): string | undefined {
  const { view, syntax } = change.context;
  const bean = findDecorator(change.context, method, "Bean");
  if (!bean) return undefined;
  const option = `${key}: ${value}`;
  const [argument] = bean.call?.arguments ?? [];
  if (!bean.call) {
    change.insert(bean.decorator.end, `({ ${option} })`);
  } else if (!argument) {
    change.append(bean.call.arguments, `{ ${option} }`);
  } else if (syntax.is(argument, "ObjectLiteralExpression")) {
    const existing = [...argument.properties].find(({ name }) => syntax.textOf(name) === key);
    if (existing) change.replaceNode(existing, option);
    else if (argument.properties.length) change.append(argument.properties, option);
    else change.replaceNode(argument, `{ ${option} }`);
  } else {
    const isName = view.compiler.typeAt(argument).flags & view.compiler.typeFlags.StringLike;
    change.replaceNode(argument, `{ ${isName ? "name: " : "..."}${argument.getText()}, ${option} }`);
  }
  return `Set ${option} on ${quote(method.name.getText())}`;
}

export function listComponent(
  change: FileChange,
  owner: ts.ClassLikeDeclaration,
  component: Symbol,
): string | undefined {
  const { view, syntax } = change.context;
  const declaration = view.compiler.declarationsOf(component).find((node) => syntax.isClass(node));
  // A decorator cannot name a class that its file declares later.
  if (declaration?.getSourceFile() === change.file && declaration.pos > owner.pos) return undefined;
  const configuration = findDecorator(change.context, owner, "Configuration");
  const name = configuration && nameOf(change, configuration.decorator, component, "Value");
  if (!name) return undefined;
  const listing = findDecorator(change.context, owner, "Components")?.call;
  if (listing) {
    change.append(listing.arguments, name);
  } else {
    const components = siblingOf(change, configuration, "Components");
    if (!components) return undefined;
    change.addDecorator(configuration.decorator, `${components}(${name})`);
  }
  return `List ${name} in @Components${owner.name ? ` of ${owner.name.text}` : ""}`;
}
