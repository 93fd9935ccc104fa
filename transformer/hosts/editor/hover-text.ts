// What hover says about an injected parameter or a lookup by type. Editors read it as Markdown.
import { memoize } from "../../collections.js";
import { describePlace } from "../../diagnostics.js";
import { activationsOf } from "../../graph/activation.js";
import { implementedAt } from "../../graph/declarations.js";
import { describeActivation } from "../../graph/drawing.js";
import { needsOfParameter, pathOf } from "../../graph/needs.js";
import { type BeanNode, isScanned, labelOf, withProperties } from "../../link/graph.js";
import { reasonsOf } from "../../link/reasons.js";
import { describeList, LONGEST_LIST, plain } from "../../wording.js";
import type { Injection } from "./injections.js";

/** A user's text as code, where Markdown means nothing. */
function code(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, gap] = ["`".repeat(longestRun + 1), longestRun ? " " : ""];
  return fence + gap + plain(text) + gap + fence;
}

/** A reason may name a bean, and that name stays text. */
const escape = (text: string): string => text.replace(/[\\`*_[\]<>&~]/g, "\\$&");

function listOf(heading: string, items: readonly string[]): string {
  const more = items.length > LONGEST_LIST ? [`and ${items.length - LONGEST_LIST} more`] : [];
  return [heading, ...items.slice(0, LONGEST_LIST), ...more].join("\n- ");
}

function sourceOf(node: BeanNode): string {
  const { bean, configuration, source } = node;
  if (!configuration) return "an entry of `beans`";
  if (bean.kind === "configuration") return "a configuration";
  if (source) return `a property of ${code(labelOf(source))}`;
  if (!bean.component) return code(labelOf(node));
  const copy = configuration.copy ? ` in the copy ${code(configuration.copy.prefix)}` : "";
  return `the ${isScanned(node) ? "scanned class" : "component"} ${code(bean.declaredIn!)}${copy}`;
}

function describeNone(injections: readonly Injection[]): string | undefined {
  const allFallBackOn = (what: string): boolean =>
    injections.every(({ parameter }) => parameter.model.fallback === what);
  if (allFallBackOn("container")) return "Gets the container.";
  if (allFallBackOn("injection-point")) return "Is told who asks for the bean.";
  const isSure = injections.every(
    ({ scenario, owner, parameter }) => scenario.choose(owner, parameter).kind !== "unknown",
  );
  return isSure ? "No bean fills it." : undefined;
}

/** Each property of an object parameter that is built from beans, with the names of those that it may get. */
function describeProperties(injections: readonly Injection[]): string | undefined {
  const items = injections.flatMap(({ scenario, owner, parameter }) =>
    withProperties(parameter)
      .slice(1)
      .flatMap((property) => {
        const names = needsOfParameter(scenario, owner, property).map(({ node }) => node.bean.name);
        return names.length ? `${code(pathOf(property)!)} gets ${describeList(names, code)}` : [];
      }),
  );
  return items.length ? listOf("Is built from beans:", [...new Set(items)]) : undefined;
}

function describeLosers(injections: readonly Injection[], winners: readonly BeanNode[]): string | undefined {
  // Each container has its own node for one declaration.
  const labels = new Set(winners.map(labelOf));
  const names = new Set(winners.map(({ bean }) => bean.name));
  const items = injections
    .flatMap(({ scenario, owner, parameter }) => reasonsOf(scenario, owner, parameter).losers)
    .filter(({ node }) => !labels.has(labelOf(node)))
    .map(({ node, text }) => `${code(names.has(node.bean.name) ? labelOf(node) : node.bean.name)}, because ${text}`);
  return items.length ? listOf("Not chosen:", [...new Set(items)]) : undefined;
}

/** `injections` are those of one parameter. Nothing is said where only the running program knows. */
export function hoverText(injections: readonly Injection[], directory: string): string | undefined {
  // A mapped type's properties have no declarations, and stand at their parameter's.
  injections = injections.filter(({ parameter }) => !injections.some((each) => each.parameter === parameter.parent));
  if (!injections.length) return undefined;
  const activations = memoize(activationsOf);

  function describeBean({ scenario }: Injection, node: BeanNode): string {
    const { name, options } = node.bean;
    const [ways, place] = [activations(scenario.graph)(node), implementedAt(node)];
    const facts = [
      sourceOf(node),
      options.default && "a default",
      node.hiddenBy && "not exported",
      options.scope && `scope ${code(options.scope)}`,
      ways && describeActivation(ways, "full", code),
      place && code(describePlace(place, directory)),
    ];
    return `${code(name)} (${facts.filter(Boolean).join(", ")})`;
  }

  const needs = injections.flatMap((injection) =>
    needsOfParameter(injection.scenario, injection.owner, injection.parameter).map((need) => ({
      ...need,
      text: describeBean(injection, need.node),
    })),
  );
  const beans = [...new Set(needs.map(({ text }) => text))];
  const properties = describeProperties(injections);
  const isCollection = !!injections[0].parameter.model.all;

  function describeBeans(): string | undefined {
    if (!beans.length) return properties ? undefined : describeNone(injections);
    if (beans.length === 1) {
      const reasons = [...new Set(needs.map(({ because }) => escape(because)))].join(", or because ");
      return `${needs.some(({ certain }) => certain) ? "Gets" : "May get"} the bean ${beans[0]}, because ${reasons}.`;
    }
    if (isCollection) return listOf("Gets these beans:", beans);
    // Where each container is sure of its own bean, each has a reason.
    const items = needs.map(({ text, certain, because }) => (certain ? `${text}, because ${escape(because)}` : text));
    return listOf("Gets one of these beans:", [...new Set(items)]);
  }

  const losers = describeLosers(
    injections,
    needs.map(({ node }) => node),
  );
  return [describeBeans(), properties, losers].filter(Boolean).join("\n\n") || undefined;
}
