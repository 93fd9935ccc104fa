import { type BeanNode, placeOfNode } from "../link/graph.js";
import { ownCodeOf } from "../link/own-code.js";
import type { Doubt } from "../read/life-cycle/destroyers.js";
import { plain, quote } from "../wording.js";
import { destroyFixes, givesOtherBean, lacksDestroyOption } from "./destroy-option.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";

const REASONS: Record<Doubt, string> = {
  private: "it is private",
  protected: "it is protected",
  parameter: "it declares a parameter, for which it would get nothing",
};

function complain(check: GraphCheck, node: BeanNode, className: string, method: string, doubt: Doubt): void {
  const { name, component, declaredIn } = node.bean;
  const advice = component
    ? `If it does not close the object, rename it, or declare the bean as @Bean({ destroy: false }) ${name}() { return autowire(${declaredIn}); }. If it does, write // beanwire-ignore guessed-destroyer.`
    : `Write @Bean({ destroy: false }) if it does not close the object, and destroy: "${method}" if it does.`;
  const lines = [
    `The container will call ${plain(className)}.${method}() to destroy the bean ${quote(name)}, only because of its name. But ${REASONS[doubt]}.`,
    advice,
  ];
  // The option can only name a method that the bean's declared type has.
  const isNameable = !!node.bean.type?.closing?.destroyedAs;
  const fixes = destroyFixes(node, isNameable ? [false, method] : [false]);
  check.report(node, { rule: "guessed-destroyer", place: placeOfNode(node), subject: className, lines, fixes });
}

export const guessedDestroyer: GraphRule = (check) => {
  const { graph, scenario } = check;
  for (const node of graph.nodes) {
    const { nature, options, type } = node.bean;
    if (nature.outcome || type?.closing?.isDisposable) continue;
    for (const { name, destroyers } of ownCodeOf(node)?.classes ?? []) {
      const inferred = destroyers.find(({ method }) => !nature.notDestroyers?.includes(method));
      if (!inferred?.doubt || inferred.method === options.stop || !lacksDestroyOption(scenario, node)) continue;
      if (!givesOtherBean(scenario, node)) complain(check, node, name, inferred.method, inferred.doubt);
    }
  }
};
