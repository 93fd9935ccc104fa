// A default value that a bean replaces by chance: the bean has a common type, or a common name.
import { type BeanNode, type LinkedParameter, placeOfNode } from "../link/graph.js";
import { Match } from "../link/merits.js";
import { capitalize, plain, quote } from "../wording.js";
import { describeParameter, type GraphCheck, type GraphRule, nameParameter } from "./graph-check.js";

function checkParameter(check: GraphCheck, node: BeanNode, parameter: LinkedParameter): void {
  const { model } = parameter;
  const { hasDefault, origin, place, named, name } = model;
  // Only a class that the project lists or autowires has not been written with this container in mind.
  if (!hasDefault || !origin || !place || named) return;
  const choice = check.scenario.choose(node, parameter);
  if (choice.kind !== "found" || !choice.tier) return;
  const [{ node: bean }] = choice.picks;
  const isOwnClass = !/\.d\.[cm]?ts$/.test(origin.place?.file.fileName ?? "");
  const isByNameAlone = choice.tier.merits.match === Match.Name;
  const why = isByNameAlone
    ? !(isOwnClass && placeOfNode(bean)) && "only has its name, and comes from another package"
    : check.types.isPlatformType(model.wanted) &&
      ![bean, ...bean.replaces].some((each) => each.declared.name === name || each.names.includes(name!)) &&
      `only has the common type ${check.wantedBy(model)}`;
  if (!why) return;
  const keep = model.autowired
    ? `give autowire { ${name}: undefined }`
    : `make it in a bean method, with autowire(${plain(node.bean.declaredIn!)}, { ${name}: undefined })`;
  const lines = [
    `${capitalize(describeParameter(node, model))} does not get its default, but the bean ${check.list([bean])}, which ${why}.`,
    `To keep the default, ${keep}.`,
    isOwnClass
      ? `If the bean is meant, give the parameter the type Named<${JSON.stringify(bean.bean.name)}, ${check.wantedBy(model)}>.`
      : "If the bean is meant, pass it there in place of undefined.",
  ];
  check.report(node, { rule: "replaced-default", place, lines, subject: nameParameter(node, model) });
}

/** An HTTP server is an `EventEmitter` too, and is not meant to replace a default event bus. */
function checkDefaultBean(check: GraphCheck, node: BeanNode): void {
  const { scenario, types } = check;
  const { model } = node.rivals!;
  const choice =
    types.isPlatformType(model.wanted) &&
    scenario.resolutions.conditionOf(node) !== "no" &&
    scenario.rivalChoiceOf(node);
  if (!choice || choice.kind !== "found" || node.replacements.length) return;
  const [{ holder }] = choice.picks;
  if (holder.names.some((name) => node.names.includes(name))) return;
  const lines = [
    `The default ${check.list([node])} gives way to ${check.list([holder])}, which only has the common type ${check.wantedBy(model)}.`,
    `If that is meant, name the bean ${quote(node.bean.name)}. If not, declare a bean of that name beside it.`,
  ];
  check.report(holder, {
    rule: "replaced-default",
    place: placeOfNode(holder) ?? placeOfNode(node),
    lines,
    subject: node.key,
  });
}

/** A copy's default that has settings of its own, as `mainPool` has in `mainUrl`, is not meant to share a third bean. */
function checkDefaultOfCopy(check: GraphCheck, node: BeanNode): void {
  const { scenario } = check;
  const prefix = node.configuration!.copy?.prefix;
  const choice = prefix && scenario.resolutions.conditionOf(node) !== "no" && scenario.rivalChoiceOf(node);
  if (!choice || choice.kind !== "found" || node.replacements.length) return;
  const hasPrefix = ({ bean }: BeanNode): boolean => bean.name.startsWith(prefix);
  const [{ holder }] = choice.picks;
  const offered = node.parameters.flatMap(({ candidates, otherwise }) => [...otherwise, ...candidates]);
  const setting = offered.find((each) => hasPrefix(each.node) && !each.node.configuration?.copy);
  if (!setting || hasPrefix(holder)) return;
  const lines = [
    `The default ${check.list([node])} gives way to ${check.list([holder])}, which is not the copy's own, so it does not use ${check.list([setting.node])}.`,
    `To give the copy one of its own, declare a bean named ${quote(node.bean.name)}, or remove 'default'.`,
  ];
  const place = placeOfNode(holder) ?? placeOfNode(node);
  check.report(holder, { rule: "replaced-default", place, lines, subject: node.key });
}

export const replacedDefault: GraphRule = (check) => {
  for (const { node, parameter } of check.parameters) checkParameter(check, node, parameter);
  for (const node of check.graph.defaults) {
    checkDefaultBean(check, node);
    checkDefaultOfCopy(check, node);
  }
};
