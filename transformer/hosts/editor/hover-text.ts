// What hover says about an injected parameter or a lookup by type. Editors read it as Markdown.
import { describePlace } from "../../diagnostics.js";
import { declaredAt } from "../../graph/describe-containers.js";
import { type BeanNode, labelOf } from "../../link/graph.js";
import { printProfile } from "../../read/classes/profile-expression.js";
import { LONGEST_LIST, plain } from "../../wording.js";
import { beansOf, type Injection } from "./injections.js";

/** A user's text as code, where Markdown means nothing. */
function code(text: string): string {
  const longestRun = Math.max(0, ...(text.match(/`+/g) ?? []).map(({ length }) => length));
  const [fence, gap] = ["`".repeat(longestRun + 1), longestRun ? " " : ""];
  return fence + gap + plain(text) + gap + fence;
}

function sourceOf(node: BeanNode): string {
  const { bean, configuration } = node;
  if (!configuration) return "an entry of `beans`";
  if (bean.kind === "configuration") return "a configuration";
  return bean.component ? `the component ${code(bean.declaredIn!)}` : code(labelOf(node));
}

function describeBean(node: BeanNode, directory: string): string {
  const { name, options } = node.bean;
  const owners = node.listedBy ?? [node.configuration];
  const { profile = owners.length === 1 ? owners[0]?.model.instance.options.profile : undefined, scope } = options;
  const place = declaredAt(node);
  const facts = [
    sourceOf(node),
    scope && `scope ${code(scope)}`,
    profile !== undefined && `profile ${code(printProfile(profile))}`,
    place && code(describePlace(place, directory)),
  ];
  return `${code(name)} (${facts.filter(Boolean).join(", ")})`;
}

function describeNone(injections: readonly Injection[]): string | undefined {
  if (injections.every(({ parameter }) => parameter.model.fallback === "container")) return "Gets the container.";
  const isSure = injections.every(
    ({ scenario, owner, parameter }) => scenario.choose(owner, parameter).kind !== "unknown",
  );
  return isSure ? "No bean fills it." : undefined;
}

/** `injections` are those of one parameter. Nothing is said where only the running program knows. */
export function hoverText(injections: readonly Injection[], directory: string): string | undefined {
  if (!injections.length) return undefined;
  const beans = [...new Set(injections.flatMap(beansOf).map((node) => describeBean(node, directory)))];
  if (!beans.length) return describeNone(injections);
  if (beans.length === 1) return `Gets the bean ${beans[0]}.`;
  const items = beans.slice(0, LONGEST_LIST);
  if (beans.length > LONGEST_LIST) items.push(`and ${beans.length - LONGEST_LIST} more`);
  const heading = injections[0].parameter.model.all ? "Gets these beans:" : "Gets one of these beans:";
  return [heading, ...items].join("\n- ");
}
