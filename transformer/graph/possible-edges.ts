// The rules look only at sure edges. A picture also shows those that conditions may bring about.
import { reachable } from "../collections.js";
import { type BeanNode, namesakesOf, ownerOf, type Candidate, type LinkedParameter } from "../link/graph.js";
import type { Fate, Scenario } from "../link/scenario.js";
import type { EdgePicture, State } from "./picture.js";

/** The beans at the end of one use, and whether each is sure to be there. */
type Ends = Map<BeanNode, boolean>;

export function stateOf(scenario: Scenario, node: BeanNode): State {
  if (scenario.presenceOf(node) === "no") return "inactive";
  if (node.replacements.some((each) => scenario.fates.conditionOf(each) === "yes")) return "replaced";
  if (!scenario.fates.mayHold(node)) return "replaced";
  return scenario.stands(node) ? "active" : "conditional";
}

export const mayStand = (scenario: Scenario, node: BeanNode): boolean =>
  ["active", "conditional"].includes(stateOf(scenario, node));

/** Every bean that may answer for one of the declarations. */
const holdersOf = (scenario: Scenario, nodes: readonly BeanNode[]): BeanNode[] =>
  [...reachable(nodes, ({ replacements }) => replacements)].filter((node) => mayStand(scenario, node));

const unsure = (nodes: readonly BeanNode[]): Ends => new Map(nodes.map((node) => [node, false]));

/** A use that must be met has no choice if only one bean can meet it. */
function endsOf(scenario: Scenario, fate: Fate, declarations: readonly BeanNode[]): Ends {
  const holders = typeof fate === "object" ? [fate] : holdersOf(scenario, declarations);
  return new Map(holders.map((node) => [node, holders.length === 1]));
}

export function endsOfParameter(scenario: Scenario, owner: BeanNode | undefined, parameter: LinkedParameter): Ends {
  const choice = scenario.choose(owner, parameter);
  if (choice.kind === "missing") return new Map();
  if (choice.kind === "ambiguous") return unsure(choice.picks.map(({ holder }) => holder));
  const among = (candidates: readonly Candidate[]): BeanNode[] => {
    const nodes = candidates.map(({ node }) => node);
    return holdersOf(scenario, nodes).filter((node) => node !== owner || parameter.model.named);
  };
  if (choice.kind === "found") {
    const ends = unsure(choice.isCollection ? among(parameter.candidates) : []);
    for (const { holder } of choice.picks) ends.set(holder, true);
    return ends;
  }
  const byType = among(parameter.candidates);
  const hasSureCandidate = byType.some((node) => scenario.stands(node));
  const holders = [...new Set(hasSureCandidate ? byType : [...byType, ...among(parameter.otherwise)])];
  const { optional, all } = parameter.model;
  return new Map(holders.map((node) => [node, holders.length === 1 && !optional && !all]));
}

function edgesFrom(scenario: Scenario, from: BeanNode): EdgePicture[] {
  const { graph } = scenario;
  const edges = new Map<string, EdgePicture>();
  const add = (ends: Ends, kind: EdgePicture["kind"], how?: EdgePicture["later"], parameter?: string): void => {
    for (const [to, certain] of ends) {
      const later = how ?? (to.bean.options.proxy ? "proxy" : null);
      const edge = { from: from.key, to: to.key, kind, parameter: parameter ?? null, later, certain };
      edges.set(JSON.stringify(edge), edge);
    }
  };
  for (const name of from.bean.options.dependsOn ?? []) {
    const named = graph.byName.get(name) ?? [];
    add(endsOf(scenario, scenario.fateAmong(named), named), "depends-on");
  }
  const owner = ownerOf(from);
  // An instance that needs nothing would only add an edge to every bean.
  if (owner && hasNeeds(owner)) add(new Map([[owner, true]]), "configuration");
  for (const parameter of from.parameters) {
    const { provider, name } = parameter.model;
    add(endsOfParameter(scenario, from, parameter), "parameter", provider ? "provider" : null, name);
  }
  for (const { member, target, later } of from.calls) {
    if (member === undefined) continue;
    const ends = endsOf(scenario, scenario.fateOfCall(target), namesakesOf(graph, target));
    add(ends, "call", later ? "closure" : null);
  }
  return [...edges.values()];
}

export const hasNeeds = ({ parameters, calls, bean }: BeanNode): boolean =>
  parameters.length > 0 || calls.some(({ member }) => member !== undefined) || !!bean.options.dependsOn?.length;

/** The edges from each bean that may be created, and from each replacement to what it replaces. */
export function possibleEdges(scenario: Scenario): EdgePicture[] {
  return scenario.graph.nodes.flatMap((node) => {
    if (!mayStand(scenario, node)) return [];
    const replaced = scenario.replacedBy(node).filter((each) => scenario.presenceOf(each) !== "no");
    const certain = scenario.stands(node);
    return edgesFrom(scenario, node).concat(
      replaced.map(({ key }) => ({ from: node.key, to: key, kind: "replaces", parameter: null, later: null, certain })),
    );
  });
}
