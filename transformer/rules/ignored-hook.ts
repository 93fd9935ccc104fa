import { type BeanNode, isCustomScoped, isEagerSingleton, isSingleton, placeOfNode } from "../link/graph.js";
import { ownCodeOf } from "../link/own-code.js";
import { type Step, STEPS } from "../read/classes/options.js";
import { NEST_HOOKS, type NestHook } from "../read/life-cycle/nest-hooks.js";
import { plain, quote } from "../wording.js";
import { givesOtherBean, mayBeMade } from "./destroy-option.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

/** The option that takes a hook's place. Only an eager singleton has a start and a stop phase. */
function optionFor(node: BeanNode, hook: NestHook): Step {
  const step = NEST_HOOKS[hook];
  if (isEagerSingleton(node)) return step;
  return step === "init" || step === "start" ? "init" : "destroy";
}

function adviceFor(node: BeanNode, hooks: readonly NestHook[]): string[] {
  const { name, component, declaredIn, options } = node.bean;
  const steps = hooks.map((hook) => optionFor(node, hook));
  const isFree = steps.every((step, index) => steps.indexOf(step) === index && !options[step]);
  const decorator = `@Bean({ ${hooks.map((hook, index) => `${steps[index]}: "${hook}"`).join(", ")} })`;
  const byFunction = `${hooks.length > 1 ? "them" : "it"} from a function in the option ${[...new Set(steps)].map(quote).join(" or ")}`;
  if (!component) return [isFree ? `Write ${decorator}.` : `Call ${byFunction} of @Bean.`];

  const method = `${name}() { return autowire(${declaredIn}); }`;
  const isEditable = !component.declaration?.getSourceFile().isDeclarationFile;
  const isOnlyDestroyer = steps.every((step) => step === "destroy") && steps.length === 1;
  return [
    isFree ? `Declare it as ${decorator} ${method}.` : `Declare it as @Bean ${method}, and call ${byFunction}.`,
    ...(isEditable && isOnlyDestroyer ? ["Or rename the method to close(), which the container calls by itself."] : []),
    ...(isEditable && !isOnlyDestroyer && isEagerSingleton(node)
      ? ["Or let the class implement Lifecycle, and do that work in start() and stop()."]
      : []),
  ];
}

function checkBean(check: GraphCheck, node: BeanNode): void {
  const { name, options } = node.bean;
  const report = (subject: string, ...lines: string[]): void =>
    check.report(node, { rule: "ignored-hook", place: placeOfNode(node), subject, lines });

  for (const { name: className, uncalledHooks, unusedDestroyer, isUnstarted } of ownCodeOf(node)?.classes ?? []) {
    const hooks = uncalledHooks.filter(
      (hook) => options[NEST_HOOKS[hook]] !== false && STEPS.every((step) => options[step] !== hook),
    );
    if (hooks.length) {
      const list = hooks.map((hook) => `${hook}()`).join(" or ");
      const problem = `Nothing calls ${list} of ${plain(className)}, the class of the bean ${quote(name)}. Only Nest calls a method for having that name.`;
      report(className, problem, ...adviceFor(node, hooks));
    }
    if (
      unusedDestroyer &&
      isCustomScoped(node) &&
      options.destroy === undefined &&
      !givesOtherBean(check.scenario, node)
    ) {
      report(
        `${className} Outcome`,
        `${plain(className)}.${unusedDestroyer}() takes an Outcome, but it is not the destroyer of the bean ${quote(name)}, so the container never calls it.`,
        `Write @Bean({ destroy: "${unusedDestroyer}" }), or rename the method to close().`,
      );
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
    const isSuspect = ownCodeOf(node)?.classes.some(
      (each) => each.uncalledHooks.length || each.unusedDestroyer || each.isUnstarted,
    );
    if (isSuspect && mayBeMade(check.scenario, node)) checkBean(check, node);
  }
};
