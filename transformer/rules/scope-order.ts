import type { BeanNode } from "../link/graph.js";
import type { PluginOptions } from "../plugin-options.js";

/** How long one bean of a custom scope lives beside another, by the plugin option `scopes`. */
export function scopeOrder(
  { scopes }: PluginOptions,
  node: BeanNode,
  other: BeanNode,
): "same" | "longer" | "shorter" | "unknown" {
  const [own, others] = [node.bean.options.scope!, other.bean.options.scope!];
  if (own === others) return "same";
  if (!scopes.includes(own) || !scopes.includes(others)) return "unknown";
  return scopes.indexOf(own) < scopes.indexOf(others) ? "longer" : "shorter";
}
