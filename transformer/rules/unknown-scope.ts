import { labelOf } from "../link/graph.js";
import { nearest, plain, quote } from "../wording.js";
import type { GraphRule } from "./graph-check.js";

export const unknownScope: GraphRule = (check) => {
  const { scopes = [] } = check.graph.container;
  // A scope that was left out is one mistake, however many beans have it.
  const reported = new Set<string>();
  for (const node of check.edges.keys()) {
    const scope = node.bean.options.scope!;
    if (!check.hasUnknownScope(node) || reported.has(scope)) continue;
    const right = nearest(scope, ["singleton", "prototype", ...scopes]);
    if (!right) reported.add(scope);
    const lines = [
      `${plain(labelOf(node))} has the scope ${quote(scope)}, which the container's 'scopes' lacks.`,
      right
        ? `Did you mean ${quote(right)}?`
        : `Pass it to createContainer, as in { scopes: { ${JSON.stringify(scope)}: new AsyncScope() } }.`,
    ];
    const place = node.bean.places.Scope;
    const fixes = place && right ? [{ kind: "respell", place, wrong: scope, right } as const] : undefined;
    check.report(node, { rule: "unknown-scope", place, lines, fixes });
  }
};
