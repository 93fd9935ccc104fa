// The fixes that add to a bean's or a configuration's decorators.
import type ts from "typescript";
import { quote } from "../../../wording.js";
import type { FileChange, FixContext } from "./file-change.js";
import { resolved, valueText } from "./names.js";

interface Found {
  readonly decorator: ts.Decorator;
  readonly call: ts.CallExpression | undefined;
  readonly symbol: ts.Symbol;
}

/** By what it resolves to, since it may be imported under another name. */
function findDecorator(context: FixContext, owner: ts.HasDecorators, name: string): Found | undefined {
  const { typescript, checker } = context;
  for (const decorator of typescript.getDecorators(owner) ?? []) {
    const call = typescript.isCallExpression(decorator.expression) ? decorator.expression : undefined;
    const written = checker.getSymbolAtLocation(call?.expression ?? decorator.expression);
    const symbol = written && resolved(context, written);
    if (symbol?.name === name) return { decorator, call, symbol };
  }
  return undefined;
}

/** How to spell another of our decorators, which is declared beside the one found. */
function siblingOf(change: FileChange, { decorator, symbol }: Found, name: string): string | undefined {
  const { checker } = change.context;
  const module = checker.getSymbolAtLocation(symbol.declarations![0].getSourceFile());
  const sibling = module && checker.tryGetMemberInModuleExports(name, module);
  return sibling && valueText(change, decorator, sibling);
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
  const { typescript, checker } = change.context;
  const bean = findDecorator(change.context, method, "Bean");
  if (!bean) return undefined;
  const option = `${key}: ${value}`;
  const [argument] = bean.call?.arguments ?? [];
  if (!bean.call) {
    change.insert(bean.decorator.end, `({ ${option} })`);
  } else if (!argument) {
    change.append(bean.call.arguments, `{ ${option} }`);
  } else if (typescript.isObjectLiteralExpression(argument)) {
    const existing = argument.properties.find(({ name }) => (name as ts.Identifier | undefined)?.text === key);
    if (existing) change.replaceNode(existing, option);
    else if (argument.properties.length) change.append(argument.properties, option);
    else change.replaceNode(argument, `{ ${option} }`);
  } else {
    const isName = checker.isTypeAssignableTo(checker.getTypeAtLocation(argument), checker.getStringType());
    change.replaceNode(argument, `{ ${isName ? "name: " : "..."}${argument.getText()}, ${option} }`);
  }
  return `Set ${option} on ${quote(method.name.getText())}`;
}

export function listComponent(
  change: FileChange,
  owner: ts.ClassLikeDeclaration,
  component: ts.Symbol,
): string | undefined {
  const declaration = component.valueDeclaration;
  // A decorator cannot name a class that its file declares later.
  if (declaration?.getSourceFile() === change.file && declaration.pos > owner.pos) return undefined;
  const configuration = findDecorator(change.context, owner, "Configuration");
  const name = configuration && valueText(change, configuration.decorator, component);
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
