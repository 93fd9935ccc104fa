import { type BeanNode, isCustomScoped, isPrototype, placeOfNode } from "../link/graph.js";
import type { PluginOptions } from "../plugin-options.js";
import { quote } from "../wording.js";
import { destroyFixes, lacksDestroyOption } from "./destroy-option.js";
import type { GraphCheck } from "./graph-check.js";
import { scopeOrder } from "./scope-order.js";
import { describeView, viewedBean } from "./views.js";

export function sharedDestroyer(check: GraphCheck, options: PluginOptions): void {
  const { scenario, graph } = check;
  for (const node of graph.nodes) {
    const classes = node.bean.type?.closing?.destroyedAs;
    if (!classes || !isCustomScoped(node) || check.hasUnknownScope(node) || !lacksDestroyOption(scenario, node))
      continue;

    const mayOutlive = (other: BeanNode): boolean =>
      !isCustomScoped(other) ? !isPrototype(other) : ["longer", "unknown"].includes(scopeOrder(options, other, node));
    const isShared = (other: BeanNode): boolean =>
      mayOutlive(other) && classes.includes(other.bean.type?.closing?.destroyedAs?.[0] as (typeof classes)[number]);
    const view = viewedBean(scenario, node, isShared);
    if (!view) continue;

    const name = quote(node.bean.name);
    const lines = [
      `The bean ${name} is destroyed when its ${quote(node.bean.options.scope!)} context ends, but comes from ${describeView(check, view)}, which lives longer.`,
      "If the two share a connection or a stream, that closes both.",
      `Write @Bean({ destroy: false }). If ${name} has resources of its own, name its destroyer there instead.`,
    ];
    check.report(node, {
      rule: "shared-destroyer",
      place: placeOfNode(node),
      lines,
      fixes: destroyFixes(node, [false]),
    });
  }
}
