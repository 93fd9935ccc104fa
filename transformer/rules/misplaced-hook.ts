import { type BeanNode, isEagerSingleton, placeOfNode } from "../link/graph.js";
import { hasHooks } from "../link/hooks.js";
import { quote } from "../wording.js";
import type { GraphRule } from "./graph-check.js";

function adviceFor({ bean: { kind, component, options } }: BeanNode): string {
  if (component) return "List it in a configuration that is not @Lazy.";
  if (kind === "configuration") return "Remove @Lazy from the class, or move the hooks to a bean.";
  const eager = options.scope ? "Make it a singleton" : "Give it @Lazy(false)";
  return options.start || options.stop
    ? `${eager}, or use the options 'init' and 'destroy' instead.`
    : `${eager}, or write @Bean({ start: false, stop: false }) if your own code starts and stops it.`;
}

/** Reports `invalid-option` for a start or stop hook that the container would never call. */
export const misplacedHook: GraphRule = (check) => {
  for (const node of check.graph.nodes) {
    const { name, options, places, flawed } = node.bean;
    if (isEagerSingleton(node) || flawed || !hasHooks(node.bean) || check.hasUnknownScope(node)) continue;
    const what = options.start || options.stop ? "has a start or stop hook" : "is a Lifecycle";
    const how = options.scope ? `has the scope ${quote(options.scope)}` : "is lazy";
    const lines = [
      `The bean ${quote(name)} ${what}, but it ${how}. Only an eager singleton is started and stopped.`,
      adviceFor(node),
    ];
    check.report(node, { rule: "invalid-option", place: places.Bean ?? placeOfNode(node), subject: "hooks", lines });
  }
};
