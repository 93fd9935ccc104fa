import { type BeanNode, placeOfNode } from "../link/graph.js";
import { hasStopHook } from "../link/hooks.js";
import { type Source, sourcesOf } from "../link/sources.js";
import type { Closing } from "../read/types/closing.js";
import { quote } from "../wording.js";
import { destroyFixes, lacksDestroyOption } from "./destroy-option.js";
import type { GraphCheck, GraphRule } from "./graph-check.js";
import { describeView, viewedBean } from "./views.js";

/** A client that the bean takes from another bean is that one's to close. */
function hasOwnClient({ types }: GraphCheck, { bean, calls }: BeanNode): boolean {
  const client = bean.type!.closing!.client;
  if (!client) return false;
  const used = [
    ...bean.parameters.map(({ wanted }) => wanted),
    ...calls.flatMap(({ target }) => target.bean.type?.provided ?? []),
  ];
  return !used.some((type) => types.isAssignable(type, client.type));
}

function adviceFor({ bean }: BeanNode, destroyer: string): string {
  const option = `@Bean({ destroy: ${destroyer} })`;
  return bean.component
    ? `A component has no options. Declare it as ${option} ${bean.name}() { return autowire(${bean.declaredIn}); }, or write // beanwire-ignore unclosed-bean if something else closes it.`
    : `Write ${option}, or destroy: false if something else closes it.`;
}

function destroyFunction({ client, closerWithArgument }: Closing): string {
  if (client) return `(bean) => bean.$client.${client.closer}()`;
  if (!closerWithArgument) return "(bean) => …";
  const { name, takesCallback } = closerWithArgument;
  return takesCallback
    ? `(bean) => new Promise<void>((done) => bean.${name}(() => done()))`
    : `(bean) => bean.${name}(…)`;
}

function complain(check: GraphCheck, node: BeanNode): void {
  const { settled, closing } = node.bean.type!;
  const { unusedClosers = [], client, notDestroyers, closerWithArgument } = closing!;
  const [closer] = unusedClosers;
  const methods =
    unusedClosers.map((method) => `${method}()`).join(", ") ||
    (closerWithArgument ? `${closerWithArgument.name}(…)` : "a method for that");
  const reason = client
    ? `its $client has ${client.closer}()`
    : `its type ${check.types.print(settled)} has ${methods}`;
  // Closing a view, such as `db.withSchema()`, would close the bean that it comes from.
  const view = viewedBean(
    check.scenario,
    node,
    ({ bean: { type } }) =>
      !!(type?.closing?.unusedClosers ?? type?.closing?.destroyedAs ?? type?.closing?.client) &&
      check.types.isAssignable(settled, type.settled),
  );
  const lines = [
    `Nothing closes the bean ${quote(node.bean.name)}, though ${reason}.`,
    notDestroyers && `Its ${notDestroyers[0]}(…) requires an argument, so it is no destroyer.`,
    closer === "shutdown" &&
      "Beside a disconnect method, shutdown() is never inferred: on a client it stops the server.",
    view && `It comes from ${describeView(check, view)}. If the two share a connection, write destroy: false. If not:`,
    adviceFor(node, closer ? JSON.stringify(closer) : destroyFunction(closing!)),
  ];
  const fixes = destroyFixes(node, closer && !view ? [closer, false] : [false]);
  check.report(node, { rule: "unclosed-bean", place: placeOfNode(node), lines, fixes });
}

export const unclosedBean: GraphRule = (check) => {
  const { scenario, graph } = check;
  const suspects = graph.nodes.filter((node) => {
    const closing = node.bean.type?.closing;
    const isClosable = closing && (closing.unusedClosers || hasOwnClient(check, node));
    return isClosable && lacksDestroyOption(scenario, node) && !hasStopHook(node.bean);
  });
  if (!suspects.length) return;

  // Where two beans are one object, the one that makes it answers for it, unless the other has done so.
  // A bean that is the `$client` of another answers for that one too.
  const isWhole = (source: Source | undefined): source is Source =>
    !!source?.steps.every(({ member }) => member === "$client");
  const answered = new Set(
    graph.nodes
      .filter(
        (node) =>
          (node.bean.options.destroy !== undefined || hasStopHook(node.bean)) && scenario.presenceOf(node) !== "no",
      )
      .flatMap((node) => sourcesOf(scenario, node).filter(isWhole))
      .flatMap(({ beans }) => beans),
  );
  for (const node of suspects) {
    if (!answered.has(node) && !sourcesOf(scenario, node).every(isWhole)) complain(check, node);
  }
};
