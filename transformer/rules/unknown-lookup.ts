import { memoize } from "../collections.js";
import type { Finding, Place } from "../diagnostics.js";
import type { BeanNode } from "../link/graph.js";
import type { LinkedLookup } from "../link/lookups.js";
import type { Request } from "../read/lookups/lookups.js";
import { nearest, plain, quote } from "../wording.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";
import { checkLookupByType } from "./lookups-by-type.js";
import { inactiveHint } from "./near-misses.js";

type Complaint = Pick<Finding, "lines" | "fixes">;

function misspelt(problem: string, wrong: string, choices: Iterable<string>, advice: string, place: Place): Complaint {
  const right = nearest(wrong, choices);
  return right
    ? { lines: [problem, `Did you mean ${quote(right)}?`], fixes: [{ kind: "respell", place, wrong, right }] }
    : { lines: [problem, advice] };
}

function checkName(check: GraphCheck, request: Request & { kind: "name" }, place: Place): Complaint | undefined {
  const { graph, scenario, types } = check;
  const name = request.name.replace(/^&/, "");
  const wantsFactory = name !== request.name;
  const named = graph.byName.get(name) ?? [];
  if (scenario.fateAmong(named) === "none") {
    if (graph.container.open) return undefined;
    const problem = `This container has no bean named ${quote(name)}.`;
    const inactive = inactiveHint(check, named);
    const advice = "Declare it with @Bean, or @Import the configuration that has it.";
    return inactive ? { lines: [problem, inactive] } : misspelt(problem, name, graph.byName.keys(), advice, place);
  }
  if (wantsFactory && !named.some(({ bean }) => bean.nature.factory))
    return { lines: [`The bean ${check.list(named)} is no FactoryBean.`, "Remove the '&'."] };

  const { expected } = request;
  const typeOf = ({ bean: { type, nature } }: BeanNode) =>
    nature.factory && !wantsFactory ? type!.provided : type!.returned;
  // A type that is narrower than the declared one is the caller's word. No type stands for the promise of a product.
  const mayFit = (node: BeanNode): boolean =>
    !node.bean.type ||
    (!!node.bean.nature.async && !!node.bean.nature.factory) ||
    types.isAssignable(typeOf(node), expected!) ||
    types.isAssignable(expected!, typeOf(node));
  if (!expected || named.some(mayFit)) return undefined;
  const [first] = named;
  const lines = [
    `The bean ${check.list([first])} has the type ${types.print(typeOf(first))}, not ${types.print(expected)}.`,
    `Write get<${types.print(typeOf(first))}>, or ask for the bean of that type with get<${types.print(expected)}>().`,
  ];
  return { lines };
}

function checkConfiguration(
  { graph, scenario }: GraphCheck,
  { className, method }: Request & { kind: "configuration" },
  place: Place,
): Complaint | undefined {
  const registered = graph.configurations.filter(({ model }) => model.lineage.includes(className));
  if (!registered.length) {
    return {
      lines: [
        `This container does not have the configuration ${plain(className)}.`,
        "Pass it to createContainer, or @Import it.",
      ],
    };
  }
  if (method === undefined) {
    if (registered.some(({ nodes }) => scenario.presenceOf(nodes[0]) !== "no")) return undefined;
    return {
      lines: [
        `The configuration ${plain(className)} is not active in this container.`,
        "Check its @Profile, or the container's 'profiles'.",
      ],
    };
  }
  const methods = registered.flatMap(({ model }) => model.beans.map((bean) => bean.method));
  if (methods.includes(method)) return undefined;
  const advice = `Add @Bean to it, or call it on get(${plain(className)}).`;
  return misspelt(`${plain(`${className}.${method}`)} is no bean method.`, method, methods, advice, place);
}

/** Checks the lookups that are surely made on this container. */
export const unknownLookup: GraphRule = (check) => {
  const { graph, scenario } = check;
  // Code may look a bean up only under some profiles, so the listed sets prove nothing.
  if (scenario.profiles && !graph.container.profiles) return;
  // A class finds a configuration that extends it before any bean.
  const bases = memoize<void, Set<string>>(() => new Set(graph.configurations.flatMap(({ model }) => model.lineage)));

  function verdictOn({ model, parameter }: LinkedLookup, place: Place): Omit<Finding, "place"> | undefined {
    if (model.kind === "computed") return undefined;
    if (model.kind === "type" && model.className === undefined) return checkLookupByType(check, parameter!);
    const complaint =
      model.kind === "configuration"
        ? checkConfiguration(check, model, place)
        : model.kind === "name"
          ? !model.isTest && checkName(check, model, place)
          : !bases().has(model.className!) && checkLookupByType(check, parameter!);
    return complaint ? { ...complaint, rule: "unknown-lookup" } : undefined;
  }

  for (const lookup of graph.lookups) {
    const { container, place } = lookup.model;
    const verdict = container && place && verdictOn(lookup, place);
    if (verdict && !mayHideBeans(check)) check.reportLookup({ ...verdict, place });
  }
};
