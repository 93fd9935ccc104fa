// Where a bean is written, for the graph and the editor. Messages stand where its decorator or its listing is.
import type ts from "typescript";
import { placeOf } from "../compiler/syntax.js";
import type { Place } from "../diagnostics.js";
import { type BeanNode, declaredAt } from "../link/graph.js";
import type { Configuration } from "../read/configurations.js";

/** The method that runs, which may override the one that has `@Bean`. A library's is in a declaration file. */
export function methodOf(node: BeanNode): ts.MethodDeclaration | undefined {
  const { bean, configuration } = node.source ?? node;
  if (bean.kind !== "bean" || bean.component || bean.private) return undefined;
  const isIt = ({ name, modifiers }: ts.MethodDeclaration): boolean =>
    (name as ts.Identifier | undefined)?.text === bean.method &&
    [...(modifiers ?? [])].some((each) => each.getText() === "static") === !!bean.static;
  for (const declared of (configuration!.model as Configuration).chain) {
    // Of overloads, the last has the body.
    const method = ([...declared.node.members] as ts.MethodDeclaration[]).findLast(isIt);
    if (method) return method;
  }
  return undefined;
}

/** As `declaredAt`, but a method that overrides its base's `@Bean` method is found at its own line. */
export function implementedAt(node: BeanNode): Place | undefined {
  const method = node.bean.declaredIn === node.configuration?.model.name ? undefined : methodOf(node);
  return (method && placeOf(method.name)) ?? declaredAt(node);
}
