// What the option `only` names must be there.
import { didYouMean, quote } from "../wording.js";
import type { GraphRule } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { checkLookupByType } from "./lookups-by-type.js";
import { inactiveHint } from "./near-misses.js";
import { hiddenNameHint } from "./unreached-beans.js";

export const onlyOption: GraphRule = (check) => {
  const { graph, scenario } = check;
  for (const { name, parameter, place = graph.container.place } of graph.only ?? []) {
    if (parameter) {
      const verdict = checkLookupByType(check, parameter, "the option 'only'");
      if (verdict && verdict.rule !== "needs-async" && !mayHideBeans(check)) check.reportLookup({ ...verdict, place });
      continue;
    }
    const named = graph.byName.get(name!) ?? [];
    if (scenario.resolutionAmong(named) !== "none" || graph.container.open || mayHideBeans(check)) continue;
    const lines = [
      `No bean named ${quote(name!)} for the option 'only'.`,
      inactiveHint(check, named) ??
        hiddenNameHint(check, name!) ??
        didYouMean(name!, graph.byName.keys()) ??
        "Name a bean of this container, or give its class.",
    ];
    check.reportLookup({ rule: "missing-bean", place, lines });
  }
};
