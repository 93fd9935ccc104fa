// The part of `passed-over` about a copy's bean that takes the place of a scanned class. A copy is meant as a second one.
import { type BeanNode, isScanned } from "../link/graph.js";
import { isInside } from "../link/visibility.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphRule } from "./graph-check.js";
import { typeOf } from "./unused-beans.js";

export const displacedClasses: GraphRule = (check) => {
  const { graph, scenario, types } = check;
  if (!graph.configurations.some(({ copy }) => copy)) return;
  const offered = [...graph.nodes.filter(isScanned), ...graph.unscanned.map(({ node }) => node)];
  const search = types.index(
    offered.filter(({ configuration, hiddenBy }) => !configuration!.copy && !hiddenBy),
    typeOf,
  );
  const reported = new Set<BeanNode>();
  for (const { node, parameter } of offered.length ? check.parameters : []) {
    const { model } = parameter;
    const choice = !model.all && !model.named && scenario.choose(node, parameter);
    if (!choice || choice.kind !== "found" || !choice.tier) continue;
    const [{ node: bean }] = choice.picks;
    const copy = bean.configuration?.copy;
    if (!copy || isInside(node.configuration, copy) || bean.names.includes(model.name!) || reported.has(bean)) continue;
    const displaced = search.matching(model.wanted).find(({ offer }) => offer !== node)?.offer;
    if (!displaced) continue;
    reported.add(bean);
    const name = plain(displaced.bean.declaredIn!);
    const lines = [
      `${capitalize(describeParameter(node, model))} gets the copy's bean ${check.list([bean])}, and not the scanned class ${name}, because a declared bean comes first.`,
      `To have both, list ${name} in @Components. If the copy's is meant, name the parameter ${quote(bean.bean.name)}.`,
    ];
    check.report(node, { rule: "passed-over", place: model.place, lines, subject: bean.key });
  }
};
