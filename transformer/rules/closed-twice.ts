import { type BeanNode, isPrototype, placeOfNode } from "../link/graph.js";
import { ownCodeOf } from "../link/own-code.js";
import { sourceOf } from "../link/sources.js";
import { USUAL_DESTROYERS } from "../read/life-cycle/destroyers.js";
import { quote } from "../wording.js";
import { destroyFixes, lacksDestroyOption } from "./destroy-option.js";
import type { GraphRule } from "./graph-check.js";

/** Whether a call of `method` does to the bean what the container does too. */
function isClosedBy(node: BeanNode, method: string): boolean {
  const { kind, options, nature, type } = node.bean;
  if (kind !== "bean" || isPrototype(node) || options.proxy || nature.factory) return false;
  if (typeof options.destroy === "string") return options.destroy === method;
  const isInferred = !!type?.closing?.destroyedAs && options.destroy === undefined;
  return USUAL_DESTROYERS.includes(method) && (isInferred || options.destroy === true);
}

/** Reports `shared-destroyer` for a wrapper whose destroyer closes a bean that the container closes too. */
export const closedTwice: GraphRule = (check) => {
  const { graph, scenario } = check;
  for (const node of graph.nodes) {
    for (const { origin, method } of ownCodeOf(node)?.forwards ?? []) {
      const source = sourceOf(scenario, node, origin);
      if (!source || source.steps.length) continue;
      const inner = source.beans
        .map((each) => scenario.resolutionOf(each))
        .find(
          (resolution): resolution is BeanNode =>
            typeof resolution === "object" && resolution !== node && isClosedBy(resolution, method),
        );
      if (!inner || node.bean.nature.notDestroyers || !lacksDestroyOption(scenario, node)) continue;

      const call = method.startsWith("Symbol.") ? `[${method}]()` : `${method}()`;
      const lines = [
        `The destroyer of the bean ${quote(node.bean.name)} calls ${call} on ${check.list([inner])}, which the container closes too. So that is closed twice.`,
        node.bean.component
          ? "Remove that call, since the container closes each bean by itself."
          : "Remove that call, or write @Bean({ destroy: false }) if the wrapper has nothing of its own to close.",
      ];
      const fixes = destroyFixes(node, [false]);
      check.report(node, { rule: "shared-destroyer", place: placeOfNode(node), lines, fixes });
    }
  }
};
