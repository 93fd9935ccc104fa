import type { Fix } from "../fixes.js";
import { type BeanNode, placeOfNode } from "../link/graph.js";
import type { ParameterModel } from "../read/types/parameters.js";
import { quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { neededBy } from "./needed-by.js";

/** Only a bean method takes decorators. */
function primaryFix(node: BeanNode): Fix[] {
  const place = node.bean.kind === "bean" && !node.bean.component ? placeOfNode(node) : undefined;
  return place ? [{ kind: "primary", bean: place }] : [];
}

function fixFor(check: GraphCheck, model: ParameterModel, beans: readonly BeanNode[]): string {
  const [first] = beans;
  const arePrimary = check.scenario.isPrimary(first);
  const primary = arePrimary
    ? "Each of them is @Primary. Keep that on one"
    : beans.every(({ bean }) => bean.component)
      ? "Make one in a @Primary bean method instead"
      : "Mark one @Primary";
  // A library's parameter cannot be changed, and a configuration has no name.
  if (!model.place) return `${primary}${model.name ? `, or name one ${quote(model.name)}` : ""}.`;
  if (!first.names.length) return `${primary}, or give the parameter the type of one class.`;
  const named = `Named<${JSON.stringify(first.bean.name)}, ${check.wantedBy(model)}>`;
  return `${primary}${arePrimary ? "" : ", name the parameter after one"}, or choose with ${named}.`;
}

export const ambiguousBean: GraphRule = (check) => {
  const { scenario } = check;
  const trace = neededBy(check);
  for (const { node, parameter } of check.parameters) {
    const choice = scenario.choose(node, parameter);
    if (choice.kind !== "ambiguous") continue;
    // The winner may be among the beans that could not be read.
    if (mayHideBeans(check)) return;
    const { model } = parameter;
    const beans = choice.picks.map(({ holder }) => holder);
    const [first] = beans;
    // Beans of one name are the rule `duplicate-bean`'s to report.
    if (beans.every(({ names }) => names.some((name) => first.names.includes(name)))) continue;
    const lines = [
      `${choice.count} beans of type ${check.wantedBy(model)} fit ${describeParameter(node, model)}: ${check.list(beans, choice.count)}.`,
      trace(node),
      fixFor(check, model, beans),
    ];
    const fixes = choice.arePrimary ? [] : beans.flatMap(primaryFix);
    check.report(node, {
      rule: "ambiguous-bean",
      place: model.place,
      lines,
      subject: nameParameter(node, model),
      fixes,
    });
  }
};
