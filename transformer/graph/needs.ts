// The beans that a parameter, a call or a name may lead to, and why. The rules look only at what is sure, but the
// graph and the editor also show what conditions may bring about.
import type { BeanNode, LinkedParameter } from "../link/graph.js";
import { reasonsOf } from "../link/reasons.js";
import type { Scenario } from "../link/scenario.js";
import { quote } from "../wording.js";

export interface Need {
  readonly node: BeanNode;
  readonly certain: boolean;
  /** A clause that follows "because". */
  readonly because: string;
}

/** What may stand for a bean once its decorators apply. A decorator itself gets only what lies inside `below`. */
function outerLayersOf(scenario: Scenario, original: BeanNode, below?: BeanNode): BeanNode[] {
  const around = scenario.wrappers.around(original);
  const wrappers = below && around.includes(below) ? around.slice(0, around.indexOf(below)) : around;
  const lastSure = wrappers.findLastIndex((each) => scenario.resolutions.of(each) === each);
  return [original, ...wrappers].slice(lastSure + 1);
}

function withDecorators(scenario: Scenario, needs: readonly Need[], below?: BeanNode): Need[] {
  const all = needs.flatMap(({ node: original, certain, because }) => {
    const layers = outerLayersOf(scenario, original, below);
    return layers.map((node) => ({
      node,
      certain: certain && layers.length === 1,
      because:
        node === original ? because : `it wraps ${quote(original.bean.name)}, which is chosen because ${because}`,
    }));
  });
  return [...new Map(all.map((need) => [need.node, need])).values()];
}

/** A use that must be met has no choice if only one bean can meet it. */
export function needsOfDeclarations(scenario: Scenario, declarations: readonly BeanNode[], because: string): Need[] {
  const holders = [...new Set(declarations.flatMap((each) => scenario.resolutions.holdersOf(each)))];
  const possible = holders.filter((node) => scenario.mayStand(node));
  return withDecorators(
    scenario,
    possible.map((node) => ({ node, certain: possible.length === 1, because })),
  );
}

function undecoratedNeeds(scenario: Scenario, owner: BeanNode | undefined, parameter: LinkedParameter): Need[] {
  const { resolutions } = scenario;
  const choice = scenario.choose(owner, parameter);
  const picked = "picks" in choice ? choice.picks.flatMap(({ node }) => resolutions.holdersOf(node)) : [];
  if (choice.kind === "ambiguous")
    return picked.map((node) => ({ node, certain: false, because: "it ties with other beans" }));

  const self = scenario.selfOf(owner, parameter);
  const contenders = [...new Set(scenario.contendersFor(owner, parameter).flat())];
  const nodes = contenders.filter((node) => node !== self && scenario.mayStand(node));
  const { optional, all } = parameter.model;
  if (choice.kind === "found" && !choice.isCollection) {
    const { because } = reasonsOf(scenario, owner, parameter);
    return nodes.map((node) => ({ node, certain: nodes.length === 1, because: because! }));
  }
  if (all) {
    const sure = new Set(picked);
    return nodes.map((node) => ({
      node,
      certain: sure.has(node),
      because: "a collection takes every active bean of its type",
    }));
  }
  const isOnlyWay = nodes.length === 1 && !optional && !parameter.properties && !parameter.parent;
  const because = isOnlyWay
    ? "it is the only bean that can fill the parameter"
    : "it fits, and conditions decide at the start";
  return nodes.map((node) => ({ node, certain: isOnlyWay, because }));
}

/** `owner` is absent for a lookup. The properties of an object parameter are parameters of their own. */
export function needsOfParameter(scenario: Scenario, owner: BeanNode | undefined, parameter: LinkedParameter): Need[] {
  const below = parameter === owner?.parameters[0] ? owner : undefined;
  return withDecorators(scenario, undecoratedNeeds(scenario, owner, parameter), below);
}

/** `handlers.created` for a property of an object parameter. A destructured parameter has no name. */
export const pathOf = ({ model, parent }: LinkedParameter): string | undefined =>
  [parent && pathOf(parent), model.name].filter(Boolean).join(".") || undefined;
