import type { Report } from "../diagnostics.js";
import type { LinkedContainer } from "../link/containers.js";
import type { ProfileExpression } from "../read/model.js";
import { describeList, nearest, quote } from "../wording.js";
import { profilesNamedBy } from "./conditions.js";

/** The operands of each `!` in an expression. */
function negatedIn(expression: ProfileExpression | undefined): ProfileExpression[] {
  if (typeof expression !== "object") return [];
  if ("not" in expression) return [expression.not];
  return ("all" in expression ? expression.all : expression.any).flatMap(negatedIn);
}

/** Whether `short` has some of the letters of `long`, in order and from its first: `prod` or `prd` for `production`. */
function abbreviates(short: string, long: string): boolean {
  let matched = 0;
  for (const letter of long) if (letter === short[matched]) matched++;
  // `preprod` is another profile than `prod`, and no longer form of it.
  return short.length > 2 && short[0] === long[0] && matched === short.length && !long.endsWith(short);
}

/** The named profile of which `name` looks like a misspelling, an abbreviation or a longer form. */
export function profileMeantBy(name: string, named: ReadonlySet<string>): string | undefined {
  const own = name.toLowerCase();
  const lettersOf = (text: string): string => [...text].sort().join("");
  const isVariant = (other: string): boolean =>
    lettersOf(own) === lettersOf(other) || abbreviates(own, other) || abbreviates(other, own);
  return nearest(name, named) ?? [...named].find((other) => isVariant(other.toLowerCase()));
}

export function unknownProfile({ model, graph }: LinkedContainer, report: Report): void {
  const { profiles = [], profilePlaces } = model;
  const isPartlyUnknown = graph.incomplete && !graph.isOnlyUnresolved;
  // A condition may read any profile.
  if (!profiles.length || isPartlyUnknown || graph.nodes.some(({ bean }) => bean.options.conditions || bean.flawed))
    return;
  const named = new Set(graph.nodes.flatMap(({ bean }) => profilesNamedBy(bean.options.profile)));
  const turnsDefaultOff = named.has("default") && !profiles.some((name) => named.has(name));
  // Beside `!prod`, a name such as `dev` stands for "anything else".
  const meetsNegation = graph.nodes
    .flatMap(({ bean }) => negatedIn(bean.options.profile))
    .some((operand) => !profilesNamedBy(operand).some((name) => profiles.includes(name)));

  profiles.forEach((name, index) => {
    if (named.has(name) || name === "default") return;
    const place = profilePlaces?.[index] ?? model.place;
    const right = profileMeantBy(name, named);
    const isExpression = /[\s!&|(),]/.test(name);
    if (!place || ((turnsDefaultOff || meetsNegation) && !right && !isExpression)) return;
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
