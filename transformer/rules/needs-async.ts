import { isCustomScoped, isEagerSingleton, isSingleton, labelOf } from "../link/graph.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphRule, nameParameter } from "./graph-check.js";

/** The other half of this rule, about `init`, needs no graph: see life-cycle-methods.ts. */
export const needsAsync: GraphRule = (check) => {
  for (const list of check.edges.values()) {
    for (const { from, to, kind, parameter, place, needsValue } of list) {
      if (!to.bean.nature.async || isEagerSingleton(to) || (kind === "call" && !needsValue) || parameter?.promise)
        continue;
      if (from.bean.nature.async && !parameter?.provider && !needsValue) continue;
      // Making it async would not help a singleton: that is the rule `captive-dependency`'s to report.
      if (check.hasUnknownScope(to) || (isCustomScoped(to) && isSingleton(from) && !parameter?.provider)) continue;
      const who = parameter
        ? describeParameter(from, parameter)
        : `${needsValue ? "a call in" : "@DependsOn of"} ${plain(labelOf(from))}`;
      const what = isSingleton(to) ? "is @Lazy" : `has the scope ${quote(to.bean.options.scope!)}`;
      const type = parameter && check.wantedBy(parameter);
      const fixes = [
        !parameter?.provider &&
          !needsValue &&
          from.bean.kind === "bean" &&
          !from.bean.component &&
          `make ${quote(from.bean.name)} async`,
        type && (parameter.provider ? `take a Provider<Promise<${type}>>` : `take a Promise<${type}>`),
        `make ${quote(to.bean.name)} an eager singleton`,
      ];
      const lines = [
        `${capitalize(who)} cannot wait for the async bean ${check.list([to])}, which ${what}.`,
        `${capitalize(fixes.filter(Boolean).join(", or "))}.`,
      ];
      check.report(from, { rule: "needs-async", place, lines, subject: parameter && nameParameter(from, parameter) });
    }
  }
};
