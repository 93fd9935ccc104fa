// The other rules say nothing that depends on whether an optional entry of `beans` is passed. This one tries both ways.
import { type Finding, RULES } from "../diagnostics.js";
import { type BeanNode, placeOfNode } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import type { PluginOptions } from "../plugin-options.js";
import { describeList, quote } from "../wording.js";
import { ambiguousBean } from "./ambiguous-bean.js";
import { captiveDependency } from "./captive-dependency.js";
import { cycle } from "./cycle.js";
import type { GraphCheck } from "./graph-check.js";
import { missingBean } from "./missing-bean.js";
import { needsAsync } from "./needs-async.js";
import { unknownScope } from "./unknown-scope.js";

/** What `start()` refuses. */
const RULES_OF_START = [missingBean, ambiguousBean, cycle, captiveDependency, needsAsync, unknownScope];
/** Each further entry doubles the combinations. Of more, it tries only none and all. */
const MOST_COMBINED = 3;

function combinationsOf(entries: readonly BeanNode[]): BeanNode[][] {
  if (entries.length > MOST_COMBINED) return [[], [...entries]];
  return entries.reduce<BeanNode[][]>((sets, entry) => [...sets, ...sets.map((set) => [...set, entry])], [[]]);
}

function errorsUnder(check: GraphCheck, scenario: Scenario, options: PluginOptions): Map<string, Finding> {
  const errors = new Map<string, Finding>();
  const trial = check.under(scenario, (finding) => {
    const { rule, place, subject, cause } = finding;
    if (RULES[rule][1] === "error")
      errors.set([rule, cause ?? `${place?.file.fileName}:${place?.start}`, subject].join(), finding);
  });
  for (const rule of RULES_OF_START) rule(trial, options);
  return errors;
}

export function optionalEntry(check: GraphCheck, options: PluginOptions): void {
  const { graph, scenario } = check;
  const entries = graph.container.beans.some(({ optional }) => optional)
    ? graph.nodes.filter((node) => node.optional)
    : [];
  if (!entries.length) return;
  const known = new Set(errorsUnder(check, scenario, options).keys());
  for (const passed of combinationsOf(entries)) {
    const errors = errorsUnder(check, new Scenario(graph, scenario.profiles, new Set(passed)), options);
    for (const [key, { lines }] of errors) {
      if (known.has(key) || !known.add(key)) continue;
      const meant = passed.length ? passed : entries;
      const names = describeList(meant, ({ bean }) => quote(bean.name));
      const [what, is] = meant.length > 1 ? ["entries", "are"] : ["entry", "is"];
      check.report(meant[0], {
        rule: "optional-entry",
        place: placeOfNode(meant[0]),
        subject: key,
        lines: [
          `The container fails to start if the optional ${what} ${names} of 'beans' ${is} ${passed.length ? "passed" : "left out"}.`,
          lines[0],
          passed.length
            ? "Mend that, or take the entry out of the type of 'beans'."
            : "Mend that, or make the entry required.",
        ],
      });
    }
  }
}
