import type { BeanNode } from "../link/graph.js";
import type { LinkedParameter } from "../link/parameters.js";
import { nearest, quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";

const MOST_HINTS = 3;

export function inactiveHint(check: GraphCheck, nodes: readonly BeanNode[]): string | undefined {
  const { scenario } = check;
  const inactive = nodes.filter((node) => scenario.presenceOf(node) === "no");
  if (!inactive.length) return undefined;
  const [beans, are] = inactive.length > 1 ? ["Beans", "are"] : ["Bean", "is"];
  const profiles = scenario.profiles!.map(quote).join(", ");
  return `${beans} ${check.list(inactive)} would do, but ${are} not active with the profiles [${profiles}]. Check @Profile, or the container's 'profiles'.`;
}

/**
 * The beans that almost fill a parameter, each with its fix. `likely` has those that its author probably meant;
 * `possible` those that merely could fill it, as any string could fill a string.
 */
export function nearMisses(
  check: GraphCheck,
  owner: BeanNode | undefined,
  { model, candidates, otherwise }: LinkedParameter,
): { likely: string[]; possible: string[] } {
  const { graph, types, scenario } = check;
  const name = (model.named ?? model.name ?? "").replace(/^&/, "");
  const wanted = check.wantedBy(model);
  const isByName = !!model.named || !types.isDeclared(model.wanted);
  const offered = new Set([...candidates, ...otherwise].map(({ node }) => node));
  const similar = nearest(name, graph.byName.keys());

  const likely = [inactiveHint(check, [...offered]) ?? []].flat();
  if (owner && scenario.replacedBy(owner).some((node) => offered.has(node))) {
    likely.push("The bean that it replaces is never created. To wrap that one, extend its class and call super.");
  } else if (owner && offered.has(owner)) {
    likely.push("A bean is never its own candidate. Declare another, or make the parameter optional.");
  }
  const possible: string[] = [];
  const byShape: string[] = [];
  const others = graph.nodes.filter((node) => node.bean.type && node !== owner && !offered.has(node));
  const isNamed = ({ names }: BeanNode): boolean => names.includes(name) || names.includes(similar!);

  for (const node of [...others.filter(isNamed), ...others.filter((each) => !isNamed(each))]) {
    const { kind, nature, type } = node.bean;
    if (likely.length >= MOST_HINTS) break;
    if (kind === "configuration" || scenario.presenceOf(node) === "no") continue;
    const { provided } = type!;
    const fits = types.isAssignable(provided, model.wanted);
    const hint = (text: string, list = likely): void => {
      if (list.length < MOST_HINTS) list.push(`Bean ${check.list([node])} ${text}`);
    };
    const declare = kind === "given" ? `Declare the value's type as ${wanted}.` : `Give it the return type ${wanted}.`;

    if (node.names.includes(name) && !fits) {
      hint(`has that name, but its type ${types.print(provided)} is not assignable to ${wanted}.`);
    } else if (node.names.includes(name) && model.named?.[0] === "&") {
      hint("has that name, but is no FactoryBean. Remove the '&'.");
    } else if (!fits) {
      if (isByName || !types.index([provided], (each) => each)(model.wanted).length) continue;
      hint(`has the type ${types.print(provided)}. Give the parameter that type too, or always return a bean.`);
    } else if (types.isAny(provided) && !isNamed(node)) {
      if (!isByName) hint(`has the type ${types.print(provided)}, so only its name finds it. ${declare}`, possible);
    } else if (model.promise && !nature.async) {
      hint(`fits, but is not async. Take ${wanted} itself, not a promise.`);
    } else if (node.bean.private) {
      hint("fits, but is private, so only calls reach it. Make it public or protected.", isByName ? possible : likely);
    } else if (isNamed(node) && (isByName || types.isAny(provided))) {
      hint(`fits and has a similar name. Did you mean ${quote(similar!)}?`);
    } else if (isByName) {
      hint(`fits, but has another name. Take it as Named<${JSON.stringify(node.bean.name)}, ${wanted}>.`, possible);
    } else {
      hint(`has that shape but does not declare it. ${declare}`, byShape);
    }
  }
  // A shape that many beans have says little.
  (byShape.length < MOST_HINTS ? likely : possible).push(...byShape);
  return { likely, possible };
}
