import type { Autowiring } from "../read/components/autowiring.js";
import type { Edit } from "./edits.js";
import { literal } from "./literals.js";

/** Gives a bean method its hidden parameter, and hands that to each `autowire` and `super` call in its body. */
export function autowireEdits({ source, needs }: Autowiring): Edit[] {
  const { method, calls, superCalls } = source!;
  const text = method.getText();
  let hidden = "autowired";
  while (text.includes(hidden)) hidden += "_";
  // With nothing to inject the container passes no array, and the method keeps its own parameters.
  if (!needs.length) hidden = "undefined";
  const padding = (given: number, wanted: number): string => "undefined, ".repeat(wanted - given);
  const edits = [
    ...calls.map(({ node, plan }): Edit => ({
      kind: "add-arguments",
      node,
      code: [`${padding(node.arguments.length, 2)}${hidden}, `, ...literal(plan)],
    })),
    ...superCalls.map(({ node, base, offset }): Edit => ({
      kind: "add-arguments",
      node,
      code: [padding(node.arguments.length, base.position) + (offset ? `${hidden}?.slice(${offset})` : hidden)],
    })),
  ];
  return needs.length ? [{ kind: "add-parameter", node: method, name: hidden }, ...edits] : edits;
}
