import type { GraphCheck } from "./graph-check.js";

/**
 * Whether a mistake that is reported already may hide beans, so that what we would say is an echo of it.
 * A type can also fail to resolve in silence, as under `skipLibCheck`. Telling which is costly, so ask just before a report.
 */
export const mayHideBeans = ({ graph, types }: GraphCheck): boolean =>
  graph.incomplete && (!graph.isOnlyUnresolved || types.hasErrors());
