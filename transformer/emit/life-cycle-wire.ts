import type { Wire } from "../../runtime/format.js";
import type { BeanNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";

/** The fields of a bean's wire that tell how it is started, stopped and destroyed. */
export function lifeCycleWireOf({ bean }: BeanNode, _scenario: Scenario): Wire | undefined {
  const { lifecycle, outcome } = bean.nature;
  return lifecycle || outcome ? { lifecycle, outcome } : undefined;
}
