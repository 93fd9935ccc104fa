import { placeOfNode } from "../link/graph.js";
import { proxyReadBy } from "../link/proxy-reads.js";
import { quote } from "../wording.js";
import type { GraphRule } from "./graph-check.js";

/** Reports `crossed-scopes` for a lazy singleton that reads a scoped proxy while it is made. */
export const proxyRead: GraphRule = (check) => {
  const { graph, scenario } = check;
  for (const node of graph.nodes) {
    const scoped = proxyReadBy(scenario, node);
    if (!scoped || scenario.presenceOf(node) === "no" || check.hasUnknownScope(scoped)) continue;
    const [name, scope] = [quote(node.bean.name), scoped.bean.options.scope!];
    const lines = [
      `The lazy singleton ${name} reads the proxy of the ${quote(scope)} bean ${quote(scoped.bean.name)} while it is made. What it takes from the first context would serve all the others.`,
      `Keep the proxy and read it at each use, or give ${name} the scope ${quote(scope)} too.`,
    ];
    check.report(node, { rule: "crossed-scopes", place: placeOfNode(node), subject: "proxy", lines });
  }
};
