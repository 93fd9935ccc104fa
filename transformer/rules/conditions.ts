import { memoize } from "../collections.js";
import type { BeanNode } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import type { ProfileExpression } from "../read/model.js";
import { matchesProfiles } from "../read/classes/profile-expression.js";

/** Each further name doubles the sets of profiles to try. */
const MOST_NAMES_TRIED = 8;

export function profilesNamedBy(expression: ProfileExpression | undefined): string[] {
  if (typeof expression !== "object") return expression ? [expression] : [];
  const operands = "not" in expression ? [expression.not] : "all" in expression ? expression.all : expression.any;
  return operands.flatMap(profilesNamedBy);
}

/** False only if no set of profiles satisfies the `@Profile` of both beans and of their classes. */
export function mayBeActiveTogether(first: BeanNode, second: BeanNode): boolean {
  const all = [first, second]
    .flatMap((node) => (node.configuration && !isListedTwice(node) ? [node, node.configuration.nodes[0]] : []))
    .flatMap(({ bean }) => bean.options.profile ?? []);
  const names = [...new Set(profilesNamedBy({ all }))];
  if (names.length > MOST_NAMES_TRIED) return true;
  // The empty name stands for a profile that none of them names, which turns `default` off.
  const sets = [...names, ""].reduce<string[][]>((some, name) => some.flatMap((set) => [set, [...set, name]]), [[]]);
  return sets.some((profiles) => matchesProfiles({ all }, profiles));
}

const isListedTwice = ({ listedBy = [] }: BeanNode): boolean => listedBy.length > 1;

/** Gives keys that are equal for two beans that are always active together, and empty for one that always is. */
export function conditionKeys(scenario: Scenario): (node: BeanNode) => string {
  const { roots, configurations } = scenario.graph;
  const isSure = (node: BeanNode): boolean => scenario.resolutions.conditionOf(node) === "yes";
  const surelyImported = memoize<void, Set<unknown>>(
    () => new Set([...roots, ...configurations.flatMap(({ imports, nodes }) => (isSure(nodes[0]) ? imports : []))]),
  );
  return memoize((node: BeanNode): string => {
    if (isSure(node)) return "";
    // Such a component is active with any one of its configurations.
    if (isListedTwice(node)) return JSON.stringify(node.listedBy!.map(({ label }) => label));
    const configuration = node.configuration!;
    const own = ({ bean: { options, places } }: BeanNode): unknown[] => [
      options.profile,
      // The same text may mean another function in another file.
      options.conditions && [options.conditions, places.name?.file.fileName ?? configuration.label],
    ];
    const [instance] = configuration.nodes;
    if (isSure(instance)) return JSON.stringify(own(node));
    return JSON.stringify([own(node), surelyImported().has(configuration) ? own(instance) : configuration.label]);
  });
}
