import type { BeanNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import { sourceOf } from "../link/sources.js";
import type { Step } from "../read/bodies/origin.js";
import type { GraphCheck } from "./graph-check.js";

export interface View {
  readonly viewed: BeanNode;
  /** A call of that bean's method, or of a function that takes it. */
  readonly step: Step;
}

/** The first other bean that a bean may be a view of, among those that pass the test. */
export function viewedBean(scenario: Scenario, node: BeanNode, test: (other: BeanNode) => boolean): View | undefined {
  for (const origin of node.bean.origins ?? []) {
    const source = sourceOf(scenario, node, origin);
    const step = source?.steps[0];
    if (!step) continue;
    // `then` is a method of an async bean's promise.
    const isMethod = step.isCall && step.member && step.member !== "then";
    const viewed = (isMethod || step.handedTo) && source.beans.find(test);
    if (viewed) return { viewed, step };
  }
  return undefined;
}

export const describeView = (check: GraphCheck, { viewed, step }: View): string =>
  step.handedTo
    ? `a call of ${step.handedTo} with ${check.list([viewed])}`
    : `${step.member}() of ${check.list([viewed])}`;
