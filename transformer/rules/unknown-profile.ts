import type { Report } from "../diagnostics.js";
import type { LinkedContainer } from "../link/containers.js";
import { describeList, nearest, quote } from "../wording.js";
import { profilesNamedBy } from "./conditions.js";

export function unknownProfile({ model, graph }: LinkedContainer, report: Report): void {
  const { profiles = [], profilePlaces } = model;
  const isPartlyUnknown = graph.incomplete && !graph.isOnlyUnresolved;
  // A condition may read any profile.
  if (!profiles.length || isPartlyUnknown || graph.nodes.some(({ bean }) => bean.options.conditions || bean.flawed))
    return;
  const named = new Set(graph.nodes.flatMap(({ bean }) => profilesNamedBy(bean.options.profile)));
  const turnsDefaultOff = named.has("default") && !profiles.some((name) => named.has(name));

  profiles.forEach((name, index) => {
    if (named.has(name) || name === "default") return;
    const place = profilePlaces?.[index] ?? model.place;
    const right = nearest(name, named);
    const isExpression = /[\s!&|(),]/.test(name);
    if (!place || (turnsDefaultOff && !right && !isExpression)) return;
    const known = named.size ? `Its expressions name ${describeList([...named].sort(), quote)}.` : "It has none.";
    const lines = [
      `No @Profile of this container names the profile ${quote(name)}.`,
      isExpression
        ? `List the names that are active one by one, as in ["prod", "eu"].`
        : right
          ? `Did you mean ${quote(right)}?`
          : `${known} Remove the profile, or @Import the configuration that it is meant for.`,
    ];
    const fixes = right && !isExpression ? [{ kind: "respell", place, wrong: name, right } as const] : undefined;
    report({ rule: "unknown-profile", place, lines, subject: name, fixes });
  });
}
