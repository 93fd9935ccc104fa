import type ts from "typescript";
import type { Analysis } from "../analyse.js";
import { append } from "../collections.js";
import { placeOf } from "../compiler/syntax.js";
import { describePlace, type Place } from "../diagnostics.js";
import { type BeanGraph, type BeanNode, isSingleton, placeOfNode } from "../link/graph.js";
import { Scenario } from "../link/scenario.js";
import { printProfile } from "../read/classes/profile-expression.js";
import { errorsOf, indexErrors } from "./bean-errors.js";
import type { BeanPicture, ContainerPicture, Declared } from "./picture.js";
import { hasNeeds, possibleEdges, stateOf } from "./possible-edges.js";

export interface View {
  /** Places are relative to it. */
  readonly directory: string;
  /** For the containers whose own are not a literal. */
  readonly profiles?: readonly string[];
}

/** A component's is its class, where messages have the place that lists it. */
export function declaredAt(node: BeanNode): Place | undefined {
  const declaration = node.bean.component?.declaration as ts.NamedDeclaration | undefined;
  return (declaration && placeOf(declaration.name ?? declaration)) ?? placeOfNode(node);
}

/** The containers of one project as plain data. Calls that share a graph give one. */
export function describeContainers(analysis: Analysis, view: View): ContainerPicture[] {
  const errorsAt = indexErrors(analysis.diagnostics);
  const where = (place: Place | undefined): string | null => (place ? describePlace(place, view.directory) : null);

  function describeDeclared(scenario: Scenario, node: BeanNode, id: string, name: string): Declared {
    const { profile, conditions = [] } = node.bean.options;
    const expression = profile === undefined ? null : printProfile(profile);
    return {
      id,
      name,
      state: stateOf(scenario, node),
      profile: expression,
      conditions,
      place: where(declaredAt(node)),
    };
  }

  function describeBean(scenario: Scenario, node: BeanNode): BeanPicture {
    const { kind, options, nature, type } = node.bean;
    const name = kind === "configuration" ? node.configuration!.model.name : node.bean.name;
    const declared = describeDeclared(scenario, node, node.key, name);
    const activeLister = node.listedBy?.find(({ nodes }) => scenario.presenceOf(nodes[0]) !== "no");
    const isLive = declared.state !== "inactive";
    return {
      ...declared,
      kind,
      configuration: (activeLister ?? node.configuration)?.label ?? null,
      component: node.bean.component ? node.bean.declaredIn! : null,
      aliases: node.names.slice(1),
      type: type ? analysis.types.print(type.provided) : null,
      scope: options.scope ?? "singleton",
      proxy: !!options.proxy,
      lazy: !!options.lazy && isSingleton(node),
      async: !!nature.async,
      primary: scenario.isPrimary(node),
      factory: !!nature.factory,
      errors: isLive ? errorsOf(scenario, node, errorsAt) : [],
    };
  }

  function describeContainer(graph: BeanGraph, places: (Place | undefined)[]): ContainerPicture {
    const scenario = new Scenario(graph, graph.container.profiles ?? view.profiles);
    const edges = possibleEdges(scenario);
    const used = new Set(edges.map(({ to }) => to));
    const isShown = (node: BeanNode): boolean =>
      node.bean.kind !== "configuration" || hasNeeds(node) || used.has(node.key);
    return {
      name: graph.roots.map(({ model }) => model.name).join(", "),
      places: places.flatMap((place) => where(place) ?? []),
      profiles: scenario.profiles ?? null,
      configurations: graph.configurations.map(({ label, model, nodes, imports }) => ({
        ...describeDeclared(scenario, nodes[0], label, model.name),
        imports: imports.map((each) => each.label),
      })),
      beans: graph.nodes.filter(isShown).map((node) => describeBean(scenario, node)),
      edges,
    };
  }

  const calls = new Map<BeanGraph, (Place | undefined)[]>();
  for (const { graph, place } of analysis.containers) append(calls, graph, place);
  return [...calls].map(([graph, places]) => describeContainer(graph, places));
}
