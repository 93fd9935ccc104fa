import { type BeanNode, isSingleton, placeOfNode } from "../link/graph.js";
import { ownCodeOf } from "../link/own-code.js";
import { STEPS } from "../read/classes/options.js";
import { NEST_HOOKS, type NestHook } from "../read/life-cycle/nest-hooks.js";
import { plain, quote } from "../wording.js";
import { mayBeMade } from "./destroy-option.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

function adviceFor(node: BeanNode, hooks: readonly NestHook[]): string {
  const steps = hooks.map((hook) => NEST_HOOKS[hook]);
  const method = (step: string): string => (step === "init" || step === "start" ? "start()" : "stop()");
  if (node.bean.component) {
    const calls = hooks.map((hook, index) => `${hook}() from ${method(steps[index])}`);
    return `Add 'implements Lifecycle' to the class, and call ${calls.join(" and ")}.`;
  }
  // Only an eager singleton has a start and a stop phase.
  const hasPhases = isSingleton(node) && !node.bean.options.lazy;
  const options = steps.map((step) => (hasPhases ? step : method(step) === "start()" ? "init" : "destroy"));
  const isFree = options.every((each, index) => options.indexOf(each) === index && !node.bean.options[each]);
  return isFree
    ? `Write @Bean({ ${hooks.map((hook, index) => `${options[index]}: "${hook}"`).join(", ")} }).`
    : `Call ${hooks.length > 1 ? "them" : "it"} from a function in the option ${[...new Set(options)].map(quote).join(" or ")} of @Bean.`;
}

function checkBean(check: GraphCheck, node: BeanNode): void {
  const { name, options } = node.bean;
  const report = (subject: string, ...lines: string[]): void =>
    check.report(node, { rule: "ignored-hook", place: placeOfNode(node), subject, lines });

  for (const { name: className, uncalledHooks, isUnstarted } of ownCodeOf(node)?.classes ?? []) {
    const hooks = uncalledHooks.filter(
      (hook) => options[NEST_HOOKS[hook]] !== false && STEPS.every((step) => options[step] !== hook),
    );
    if (hooks.length) {
      const list = hooks.map((hook) => `${hook}()`).join(" or ");
      const problem = `Nothing calls ${list} of ${plain(className)}, the class of the bean ${quote(name)}. Only Nest calls a method for having that name.`;
      report(className, problem, adviceFor(node, hooks));
    }
    if (isUnstarted && isSingleton(node) && options.start === undefined && options.stop === undefined) {
      report(
        `${className} Lifecycle`,
        `Nothing starts or stops the bean ${quote(name)}. Its class ${plain(className)} implements Lifecycle, but its method may also return something that does not.`,
        "Let all that it returns implement Lifecycle, or give @Bean functions as 'start' and 'stop'.",
      );
    }
  }
}

export const ignoredHook: GraphRule = (check) => {
  for (const node of check.graph.nodes) {
    const isSuspect = ownCodeOf(node)?.classes.some((each) => each.uncalledHooks.length || each.isUnstarted);
    if (isSuspect && mayBeMade(check.scenario, node)) checkBean(check, node);
  }
};
