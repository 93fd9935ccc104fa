// A lookup by type is checked like a parameter. For `get(SomeClass)`, which compiles without us, a finding is a warning.
import type { Finding } from "../diagnostics.js";
import { isSingleton, type LinkedParameter } from "../link/graph.js";
import { quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";
import { nearMisses } from "./near-misses.js";
import { decisiveHints, unscannedHints } from "./unreached-beans.js";

type Verdict = Omit<Finding, "place">;

function missing(check: GraphCheck, parameter: LinkedParameter, asker: string): Verdict {
  const { named } = parameter.model;
  const decisive = decisiveHints(check, undefined, parameter);
  const near = nearMisses(check, undefined, parameter);
  const likely = decisive.length ? decisive : [...near.likely, ...unscannedHints(check, parameter)];
  const { possible, fixes } = near;
  const advice = "List its class in @Components, declare it with @Bean, or @Import the configuration that has it.";
  const lines = [
    `No bean ${named ? `named ${quote(named)} ` : ""}of type ${check.wantedBy(parameter.model)} for ${asker}.`,
    ...(likely.length ? likely : [advice, ...possible]),
  ];
  return { rule: "missing-bean", lines, fixes };
}

export function checkLookupByType(
  check: GraphCheck,
  parameter: LinkedParameter,
  asker = "this lookup",
): Verdict | undefined {
  const choice = check.scenario.choose(undefined, parameter);
  const type = check.wantedBy(parameter.model);
  if (choice.kind === "missing") return missing(check, parameter, asker);
  if (choice.kind === "found" && choice.isBuilt) {
    const checkProperty = (each: LinkedParameter) =>
      checkLookupByType(check, each, `property ${quote(each.model.name!)} of ${asker}`);
    return parameter.properties!.map(checkProperty).find(Boolean);
  }
  if (choice.kind === "ambiguous") {
    const beans = choice.picks.map(({ holder }) => holder);
    const lines = [
      `${choice.count} beans of type ${type} fit ${asker}: ${check.list(beans, choice.count)}.`,
      `Make exactly one @Primary, get one by its name, or get them all with get<${type}[]>().`,
    ];
    return { rule: "ambiguous-bean", lines };
  }
  const unsettled =
    choice.kind === "found" &&
    !parameter.model.promise &&
    choice.picks.find(({ holder }) => holder.bean.nature.async && !isSingleton(holder))?.holder;
  if (!unsettled) return undefined;
  const lines = [
    `This lookup cannot wait for the async bean ${check.list([unsettled])}, which has the scope ${quote(unsettled.bean.options.scope!)}.`,
    `Await get<Promise<${type}>>().`,
  ];
  return { rule: "needs-async", lines };
}
