import { memoize, reachable } from "../collections.js";
import { type BeanNode, isPrototype, isScanned, labelOf, type LinkedParameter } from "../link/graph.js";
import { lazyBeansForArguments } from "../link/made-for-arguments.js";
import type { Scenario } from "../link/scenario.js";
import { beansNamed } from "../link/visibility.js";
import type { PluginOptions } from "../plugin-options.js";
import { didYouMean, plain, quote } from "../wording.js";
import { conditionKeys, mayBeActiveTogether } from "./conditions.js";
import { type GraphCheck, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { describeMissing } from "./missing-bean.js";

/** Looking for near misses reads the whole graph, so a flood of warnings does without them. */
const MOST_EXPLAINED = 25;
/** Of more candidates than this, one is taken to be there. */
const MOST_COMPARED = 8;
const CONSEQUENCE = "The container will fail to start wherever that bean is active.";

/** The beans that some conditions create and others do not. `missing-bean` says nothing of them. */
function conditionalBeans(scenario: Scenario): BeanNode[] {
  const conditionOf = conditionKeys(scenario);
  const mayLeaveAlone = (node: BeanNode, replacement: BeanNode): boolean =>
    replacement.bean.kind === "given"
      ? !!replacement.optional
      : !["", conditionOf(node)].includes(conditionOf(replacement));
  const isConditional = (node: BeanNode): boolean =>
    scenario.presenceOf(node) === "maybe" || node.replacements.some(({ bean }) => bean.kind !== "given");
  const required = scannedWithoutRival(scenario);
  return scenario.graph.nodes.filter(
    (node) =>
      node.configuration &&
      !node.bean.flawed &&
      scenario.mayStand(node) &&
      !scenario.stands(node) &&
      isConditional(node) &&
      (!isScanned(node) || required.has(node)) &&
      node.replacements.every((replacement) => mayLeaveAlone(node, replacement)),
  );
}

/** The scanned classes that some bean has no alternative to. Others may only back up beans that cover every profile. */
function scannedWithoutRival({ graph: { nodes } }: Scenario): Set<BeanNode> {
  if (!nodes.some(isScanned)) return new Set();
  const isSole = ({ model, candidates, otherwise }: LinkedParameter): boolean =>
    !!model.all || (candidates.length === 1 && !otherwise.length);
  return reachable(
    nodes.filter((node) => !isScanned(node)),
    ({ parameters }) => parameters.filter(isSole).flatMap(({ candidates }) => candidates.map(({ node }) => node)),
  );
}

/** Tells the beans that need no candidates, because calls pass their arguments and no parameter surely takes them. */
function madeForArguments(scenario: Scenario): (node: BeanNode) => boolean {
  const lazy = memoize<void, Set<BeanNode>>(() => lazyBeansForArguments(scenario));
  const taken = memoize<void, Set<BeanNode>>(() => {
    const parameters = scenario.graph.nodes.flatMap((node) => node.parameters);
    const sure = parameters.filter(({ model, candidates }) => model.all || candidates.length === 1);
    return new Set([...new Set(sure.map(({ candidates }) => candidates))].flat().map(({ node }) => node));
  });
  return (node) => (isPrototype(node) || lazy().has(node)) && !taken().has(node);
}

/** Why none of the beans that would do can ever serve `node`, if that is so. */
function exclusion(check: GraphCheck, node: BeanNode, offers: readonly BeanNode[]): string | undefined {
  const others = offers.filter((offer) => offer !== node);
  const mayServe = (offer: BeanNode): boolean =>
    [offer, ...offer.replacements].some((each) => mayBeActiveTogether(node, each));
  if (!others.length || others.some(mayServe)) return undefined;
  return `${check.list(others)} would do, but no profiles make ${others.length > 1 ? "one" : "it"} active together with ${quote(node.bean.name)}.`;
}

export function missingUnderProfile(check: GraphCheck, options: PluginOptions): void {
  const { graph, scenario } = check;
  if (scenario.profiles || options.profiles.length || graph.container.open) return;
  const isMadeForArguments = madeForArguments(scenario);
  let count = 0;

  function explain(node: BeanNode, parameter: LinkedParameter): string[] | undefined {
    const { model, candidates, otherwise } = parameter;
    const { kind } = scenario.choose(node, parameter);
    if (kind === "missing") return describeMissing(check, node, parameter, count++ < MOST_EXPLAINED);
    const isRequired =
      !model.optional &&
      !model.all &&
      !parameter.properties &&
      !parameter.parent &&
      !model.fallback &&
      !model.unresolved;
    const offers =
      kind === "unknown" && isRequired && candidates.length <= MOST_COMPARED ? [...candidates, ...otherwise] : [];
    const reason = exclusion(check, node, [...new Set(offers.map((offer) => offer.node))]);
    return reason ? [describeMissing(check, node, parameter, false)[0], reason] : undefined;
  }

  for (const node of conditionalBeans(scenario)) {
    const rule = "missing-under-profile";
    for (const parameter of node.parameters) {
      const { model } = parameter;
      const lines = model.autowired || !isMadeForArguments(node) ? explain(node, parameter) : undefined;
      if (lines && !mayHideBeans(check))
        check.report(node, {
          rule,
          place: model.place,
          lines: [...lines, CONSEQUENCE],
          subject: nameParameter(node, model),
        });
    }
    for (const name of node.bean.options.dependsOn ?? []) {
      const named = beansNamed(graph, node, name).nodes;
      const reason = named.length
        ? exclusion(check, node, named)
        : ((count++ < MOST_EXPLAINED ? didYouMean(name, graph.byName.keys()) : undefined) ??
          "Declare it with @Bean, or @Import the configuration that has it.");
      if (!reason || mayHideBeans(check)) continue;
      const label = plain(node.bean.kind === "configuration" ? node.bean.name : labelOf(node));
      const lines = [`No bean named ${quote(name)} for @DependsOn of ${label}.`, reason, CONSEQUENCE];
      check.report(node, { rule, place: node.bean.places.DependsOn, lines, subject: name });
    }
  }
}
