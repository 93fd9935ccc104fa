import { append } from "../collections.js";
import { describePlace, type Place } from "../diagnostics.js";
import { type BeanNode, isScanned, isSingleton, type LinkedParameter } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import type { TypeOracle } from "../match/type-oracle.js";
import { printProfile } from "../read/classes/profile-expression.js";
import { activationsOf } from "./activation.js";
import type { LocatedError } from "./container-errors.js";
import { implementedAt } from "./declarations.js";
import { needsOfParameter, pathOf } from "./needs.js";
import type { BeanPicture, ContainerPicture, Declared, UnfilledParameter } from "./picture.js";
import { hasNeeds, possibleEdges, stateOf } from "./possible-edges.js";

export interface Surroundings {
  readonly types: TypeOracle;
  readonly errors: readonly LocatedError[];
  /** The `createContainer` calls that share the graph. */
  readonly places: readonly (Place | undefined)[];
  /** Places are relative to it. */
  readonly directory: string;
}

const STATES = { yes: "active", maybe: "conditional", no: "inactive" } as const;
const GIVEN_BY_CONTAINER: readonly LinkedParameter["fallback"][] = ["container", "injection-point"];

/** One container under one set of profiles, or under any, as plain data. */
export function describeContainer(
  scenario: Scenario,
  { types, errors, places, directory }: Surroundings,
): ContainerPicture {
  const { graph } = scenario;
  const activationOf = activationsOf(graph);
  const where = (place: Place | undefined): string | null => (place ? describePlace(place, directory) : null);
  const messages = new Map<BeanNode, string[]>();
  for (const { diagnostic, nodes } of errors) {
    for (const node of nodes) if (stateOf(scenario, node) !== "inactive") append(messages, node, diagnostic.message);
  }

  function describeDeclared(node: BeanNode, id: string, name: string): Declared {
    const { profile, conditions = [] } = node.bean.options;
    return {
      id,
      name,
      state: stateOf(scenario, node),
      profile: profile === undefined ? null : printProfile(profile),
      conditions,
      activeWhen: activationOf(node),
      place: where(implementedAt(node)),
    };
  }

  function isBuilt(node: BeanNode, parameter: LinkedParameter): boolean {
    const choice = scenario.choose(node, parameter);
    return choice.kind === "found" && !!choice.isBuilt;
  }

  function unfilledOf(node: BeanNode): UnfilledParameter[] {
    if (!scenario.mayStand(node)) return [];
    return node.parameters.flatMap((parameter) => {
      const { model, parent } = parameter;
      const { kind } = scenario.choose(node, parameter);
      const isAsked = (!parent || isBuilt(node, parent)) && !isBuilt(node, parameter);
      if (kind === "unknown" || !isAsked || GIVEN_BY_CONTAINER.includes(model.fallback)) return [];
      if (needsOfParameter(scenario, node, parameter).length) return [];
      return {
        parameter: pathOf(parameter) ?? null,
        type: types.print(model.wanted).replace(/ \| undefined$/, ""),
        // The callers of a prototype may pass what no bean fills, and then there is no error.
        required: kind === "missing" && messages.has(node),
      };
    });
  }

  function describeBean(node: BeanNode): BeanPicture {
    const { kind, options, nature, type } = node.bean;
    const name = kind === "configuration" ? node.configuration!.model.name : node.bean.name;
    const activeLister = node.listedBy?.find(({ nodes }) => scenario.resolutions.conditionOf(nodes[0]) !== "no");
    return {
      ...describeDeclared(node, node.key, name),
      kind,
      configuration: (activeLister ?? node.configuration)?.label ?? null,
      component: node.bean.component ? node.bean.declaredIn! : null,
      aliases: options.aliases ?? [],
      type: type ? types.print(type.provided) : null,
      scope: options.scope ?? "singleton",
      proxy: !!options.proxy,
      lazy: !!options.lazy && isSingleton(node),
      async: !!nature.async,
      primary: scenario.isPrimary(node),
      factory: !!nature.factory,
      scanned: isScanned(node),
      default: !!options.default,
      decorates: !!options.decorates,
      spread: !!options.spread,
      propertyOf: node.source?.key ?? null,
      hiddenBy: node.hiddenBy?.label ?? null,
      unneeded: scenario.needOf(node) === "no" && scenario.resolutions.conditionOf(node) !== "no",
      errors: [...new Set(messages.get(node))],
      unfilled: unfilledOf(node),
    };
  }

  const edges = possibleEdges(scenario);
  const used = new Set(edges.map(({ to }) => to));
  const isShown = (node: BeanNode): boolean =>
    node.bean.kind !== "configuration" || hasNeeds(node) || used.has(node.key) || messages.has(node);
  return {
    name: graph.roots.map(({ model }) => model.name).join(", "),
    places: places.flatMap((place) => where(place) ?? []),
    profiles: scenario.profiles ?? null,
    configurations: graph.configurations.map(({ label, model, nodes, imports, copy }) => ({
      ...describeDeclared(nodes[0], label, model.name),
      // Under `only`, a configuration's components may be needed while its instance is not.
      state: STATES[scenario.resolutions.conditionOf(nodes[0])],
      imports: imports.map((each) => each.label),
      prefix: copy?.prefix ?? null,
    })),
    beans: graph.nodes.filter(isShown).map(describeBean),
    edges,
    errors: errors.map(({ diagnostic: { rule, message, place }, nodes }) => ({
      rule,
      message,
      place: where(place),
      beans: nodes.flatMap((node) => (messages.has(node) ? node.key : [])),
    })),
  };
}
