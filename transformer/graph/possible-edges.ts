// The edges of a picture: those that are sure, and those that conditions may bring about.
import { append } from "../collections.js";
import { type BeanNode, namesakesOf, ownerOf } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import { beansNamed } from "../link/visibility.js";
import { capitalize } from "../wording.js";
import { type Need, needsOfDeclarations, needsOfParameter, pathOf } from "./needs.js";
import type { EdgePicture, State } from "./picture.js";

export function stateOf(scenario: Scenario, node: BeanNode): State {
  if (scenario.presenceOf(node) === "no") return "inactive";
  if (!scenario.resolutions.mayHold(node)) return "replaced";
  return scenario.stands(node) ? "active" : "conditional";
}

export const hasNeeds = ({ parameters, calls, bean }: BeanNode): boolean =>
  parameters.length > 0 || calls.some(({ member }) => member !== undefined) || !!bean.options.dependsOn?.length;

type FindNeeds = (scenario: Scenario) => Need[];

/**
 * An optional entry of `beans` that replaces a bean is drawn once, as the arrow that may replace it.
 * Whatever needs that bean is drawn as if the entry were left out, and not as two arrows that both say "maybe".
 */
function pastOptionalEntries(scenario: Scenario): (find: FindNeeds) => Need[] {
  const isStandIn = ({ optional, replaces }: BeanNode): boolean =>
    !!optional && replaces.some((each) => scenario.mayStand(each));
  if (!scenario.graph.nodes.some(isStandIn)) return (find) => find(scenario);
  const withoutEntries = new Scenario(scenario.graph, scenario.profiles, new Set());
  return (find) => {
    const needs = find(scenario).filter(({ node }) => !isStandIn(node));
    const plain = find(withoutEntries);
    return needs.every(({ node }) => plain.some((each) => each.node === node)) ? plain : needs;
  };
}

function edgeOf(from: BeanNode, kind: EdgePicture["kind"], { node, certain, because }: Need): EdgePicture {
  return {
    from: from.key,
    to: node.key,
    kind,
    parameter: null,
    later: null,
    certain,
    reason: `${capitalize(because)}.`,
  };
}

function usesOf(from: BeanNode, { graph }: Scenario, resolve: (find: FindNeeds) => Need[]): EdgePicture[] {
  const edges = new Map<string, EdgePicture>();
  const add = (needs: Need[], kind: EdgePicture["kind"], how?: EdgePicture["later"], parameter?: string): void => {
    for (const need of needs) {
      const later = how ?? (need.node.bean.options.proxy ? "proxy" : null);
      const edge = { ...edgeOf(from, kind, need), parameter: parameter ?? null, later };
      edges.set(JSON.stringify(edge), edge);
    }
  };
  for (const name of from.bean.options.dependsOn ?? []) {
    const { nodes } = beansNamed(graph, from, name);
    add(
      resolve((scenario) => needsOfDeclarations(scenario, nodes, "@DependsOn names it")),
      "depends-on",
    );
  }
  const owner = ownerOf(from);
  // An instance that needs nothing would only add an edge to every bean.
  if (owner && hasNeeds(owner))
    add([{ node: owner, certain: true, because: "it runs the bean's method" }], "configuration");
  const sources = from.source ? [from.source] : [];
  add(
    resolve((scenario) => needsOfDeclarations(scenario, sources, "it is spread, and has the property")),
    "property",
  );
  for (const parameter of from.parameters) {
    const needs = resolve((scenario) => needsOfParameter(scenario, from, parameter));
    add(needs, "parameter", parameter.model.provider ? "provider" : null, pathOf(parameter));
  }
  for (const { member, target, later } of from.calls) {
    if (member === undefined) continue;
    const find: FindNeeds = (scenario) => {
      const declarations = typeof scenario.resolutions.of(target) === "object" ? [target] : namesakesOf(graph, target);
      return needsOfDeclarations(scenario, declarations, "the bean's method calls it");
    };
    add(resolve(find), "call", later ? "closure" : null);
  }
  return [...edges.values()];
}

/** To a bean from each override, entry of `beans` or rival of a default that may take its place. */
function replacementsOf(scenario: Scenario, node: BeanNode): EdgePicture[] {
  if (scenario.presenceOf(node) === "no") return [];
  const holders = scenario.resolutions.holdersOf(node);
  const rivals = node.rivals ? holders.filter((each) => each !== node) : [];
  return [...new Set([...node.replacements, ...rivals])]
    .filter((each) => scenario.mayStand(each))
    .map((each) => {
      const because = !node.replacements.includes(each)
        ? "a default gives way to another bean of its type"
        : each.bean.kind === "given"
          ? `an entry of beans replaces the bean of its name${each.optional ? ", if it is passed" : ""}`
          : "an override replaces the bean of its name";
      return edgeOf(each, "replaces", { node, certain: scenario.stands(each), because });
    });
}

/** The edges from each bean that may be created, and from each replacement to what it replaces. */
export function possibleEdges(scenario: Scenario): EdgePicture[] {
  const { nodes } = scenario.graph;
  const resolve = pastOptionalEntries(scenario);
  const replacing = new Map<string, EdgePicture[]>();
  for (const edge of nodes.flatMap((node) => replacementsOf(scenario, node))) append(replacing, edge.from, edge);
  return nodes.flatMap((node) =>
    scenario.mayStand(node) ? [...usesOf(node, scenario, resolve), ...(replacing.get(node.key) ?? [])] : [],
  );
}
