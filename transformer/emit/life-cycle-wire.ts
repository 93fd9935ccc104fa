import type { Wire } from "../../runtime/format.js";
import type { BeanNode } from "../link/graph.js";
import { proxyReadBy } from "../link/proxy-reads.js";
import type { Scenario } from "../link/scenario.js";

/** The fields of a bean's wire that tell how it is started, stopped and destroyed. */
export function lifeCycleWireOf(node: BeanNode, scenario: Scenario): Wire | undefined {
  const { lifecycle, outcome } = node.bean.nature;
  const readsProxy = proxyReadBy(scenario, node) && true;
  return lifecycle || outcome || readsProxy ? { lifecycle, outcome, readsProxy } : undefined;
}
