import type ts from "typescript";
import { type Syntax, walk } from "../compiler/syntax.js";

/** In a body, every type comes after one of these. */
const MAY_WRITE_TYPE = /[<:=]|\b(?:as|satisfies)\b/;

/** The names of the types that a method writes in its return type, or with none in its body. */
export function typeNamesIn(syntax: Syntax, method: ts.MethodDeclaration): string[] | undefined {
  const names = new Set<string>();
  const root = method.type ?? method.body;
  if (root && (method.type || MAY_WRITE_TYPE.test(root.getFullText())))
    walk(root, true, (node) => {
      const name = syntax.is(node, "TypeReference") && syntax.textOf(syntax.lastName(node.typeName));
      if (name) names.add(name);
      return true;
    });
  return names.size ? [...names] : undefined;
}
