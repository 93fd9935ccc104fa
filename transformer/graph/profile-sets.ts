// The sets of profiles that the page offers, and what is wrong with the set that the command is given.
import type { LinkedContainer } from "../analyse.js";
import type { BeanGraph } from "../link/graph.js";
import type { ProfileExpression } from "../read/model.js";
import { profilesNamedBy } from "../rules/conditions.js";
import { profileMeantBy, unknownProfile } from "../rules/unknown-profile.js";
import { describeList, quote } from "../wording.js";

type Profiles = readonly string[];

/** Each set costs a check of the whole graph, and room in the page. */
const MOST_SETS = 24;

const expressionsIn = ({ nodes }: BeanGraph): ProfileExpression[] =>
  nodes.flatMap(({ bean }) => bean.options.profile ?? []);
const namesIn = (graph: BeanGraph): string[] => [...new Set(expressionsIn(graph).flatMap(profilesNamedBy))].sort();

/** The names that an expression such as `prod & eu` needs together. */
function conjunctionsIn(expression: ProfileExpression): Profiles[] {
  if (typeof expression === "string" || "not" in expression) return [];
  if ("any" in expression) return expression.any.flatMap(conjunctionsIn);
  return [expression.all.filter((each) => typeof each === "string")];
}

/** Any profiles, none, the sets of the plugin's options, each name alone, and the names that are needed together. */
export function otherProfileSets(
  graph: BeanGraph,
  shown: Profiles | undefined,
  inOptions: readonly Profiles[],
): (Profiles | undefined)[] {
  const names = namesIn(graph);
  if (graph.container.profiles || !names.length) return [];
  const alone = names.filter((name) => name !== "default").map((name) => [name]);
  const keyOf = (set: Profiles | undefined): string | undefined => set?.toSorted().join();
  const sets = [undefined, [], ...inOptions, ...alone, ...expressionsIn(graph).flatMap(conjunctionsIn)];
  const distinct = new Map(sets.map((set) => [keyOf(set), set]));
  distinct.delete(keyOf(shown));
  return [...distinct.values()].slice(0, MOST_SETS);
}

/** What the containers of all projects say about the names in `--profiles`. */
export class ProfileDoubts {
  private readonly known = new Set<string>();
  /** The names that some container may have a use for, though none of its expressions has them. */
  private readonly excused = new Set<string>();
  private isApplied = false;

  constructor(private readonly profiles: Profiles) {}

  consider(container: LinkedContainer): void {
    if (container.model.profiles) return;
    this.isApplied = true;
    for (const name of namesIn(container.graph)) this.known.add(name);
    const doubted = new Set<string | undefined>();
    const model = { ...container.model, profiles: this.profiles };
    unknownProfile({ ...container, model }, ({ subject }) => doubted.add(subject));
    for (const name of this.profiles) if (!doubted.has(name)) this.excused.add(name);
  }

  warnings(): string[] {
    const { known, excused, profiles } = this;
    if (!this.isApplied)
      return profiles.length
        ? ["--profiles has no effect, because each createContainer call fixes its own profiles."]
        : [];
    return profiles.flatMap((name) => {
      const meant = profileMeantBy(name, known);
      const suggestion = meant && `Did you mean ${quote(meant)}?`;
      if (known.has(name) || name === "default" || (excused.has(name) && !suggestion)) return [];
      const named = known.size
        ? `The known ones are ${describeList([...known].sort(), quote)}.`
        : "There is no @Profile.";
      return `No @Profile names the profile ${quote(name)} of --profiles. ${suggestion ?? named}`;
    });
  }
}
