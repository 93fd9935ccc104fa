import type { BeanNode } from "../link/graph.js";
import type { ParameterModel } from "../read/parameters.js";
import { quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule } from "./graph-check.js";
import { injectedParameters } from "./injected-beans.js";
import { neededBy } from "./needed-by.js";

function fixFor(check: GraphCheck, model: ParameterModel, first: BeanNode): string {
  const arePrimary = check.scenario.isPrimary(first);
  const primary = arePrimary ? "Each of them is @Primary. Keep that on one" : "Mark one @Primary";
  // A library's parameter cannot be changed, and a configuration has no name.
  if (!model.place) return `${primary}${model.name ? `, or name one ${quote(model.name)}` : ""}.`;
  if (!first.names.length) return `${primary}, or give the parameter the type of one class.`;
  const named = `Named<${JSON.stringify(first.bean.name)}, ${check.wantedBy(model)}>`;
  return `${primary}${arePrimary ? "" : ", name the parameter after one"}, or choose with ${named}.`;
}

export const ambiguousBean: GraphRule = (check) => {
  const { graph, scenario } = check;
  // The winner may be among the beans that could not be read.
  if (graph.incomplete) return;
  const trace = neededBy(check);
  for (const [node, parameter] of injectedParameters(check)) {
    const choice = scenario.choose(node, parameter);
    if (choice.kind !== "ambiguous") continue;
    const { model } = parameter;
    const beans = choice.picks.map(({ holder }) => holder);
    const [first] = beans;
    // Beans of one name are the rule `duplicate-bean`'s to report.
    if (beans.every(({ names }) => names.some((name) => first.names.includes(name)))) continue;
    const lines = [
      `${choice.count} beans of type ${check.wantedBy(model)} fit ${describeParameter(node, model)}: ${check.list(beans, choice.count)}.`,
      trace(node),
      fixFor(check, model, first),
    ];
    check.report(node, { rule: "ambiguous-bean", place: model.place, lines, subject: describeParameter(node, model) });
  }
};
