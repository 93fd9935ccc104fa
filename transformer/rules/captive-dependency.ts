import { append } from "../collections.js";
import { type BeanNode, isCustomScoped, isSingleton } from "../link/graph.js";
import type { PluginOptions } from "../plugin-options.js";
import { CONSTRUCTOR } from "../read/classes/declared-class.js";
import type { LookupCaller } from "../read/lookups/lookup-model.js";
import { quote } from "../wording.js";
import type { GraphCheck } from "./graph-check.js";
import { type Hold, holdsIn } from "./held-beans.js";
import { scopeOrder } from "./scope-order.js";

function describeHolder({ bean: { kind, name, options } }: BeanNode): string {
  const what = options.scope ? `${quote(options.scope)} bean` : kind === "configuration" ? kind : "singleton";
  return `The ${what} ${quote(name)}`;
}

function adviceFor({ bean: { name, options, nature } }: BeanNode): string {
  return nature.async
    ? `Reach ${quote(name)} through a Provider<Promise<T>> parameter or a closure.`
    : `Give ${quote(name)} @Scope(${JSON.stringify(options.scope)}, { proxy: true }), or reach it through a Provider<T> parameter or a closure.`;
}

const describeCaptive = (holder: BeanNode, { bean: { name, options } }: BeanNode): string =>
  `${describeHolder(holder)} would hold on to one ${quote(name)} after its ${quote(options.scope!)} context has ended.`;

function reportCaptive(check: GraphCheck, { first, scoped, path }: Hold): void {
  const lines = [describeCaptive(first.from, scoped), `Path: ${path()}`, adviceFor(scoped)];
  check.report(first.from, { rule: "captive-dependency", place: first.place, lines });
}

function reportCrossed(check: GraphCheck, { first, scoped, path }: Hold): void {
  const [own, held] = [first.from.bean.options.scope!, scoped.bean.options.scope!];
  const lines = [
    `${describeHolder(first.from)} holds the ${quote(held)} bean ${quote(scoped.bean.name)}, whose context may end before its own.`,
    `Path: ${path()}`,
    `If ${quote(held)} is the longer-lived scope, list it before ${quote(own)} in the plugin option "scopes". If not:`,
    adviceFor(scoped),
  ];
  check.report(first.from, { rule: "crossed-scopes", place: first.place, lines });
}

function isMadeBy({ bean }: BeanNode, { fileName, member }: LookupCaller): boolean {
  const file = bean.component ? bean.component.declaration?.getSourceFile() : bean.places.name?.file;
  return file?.fileName === fileName && member === (bean.component ? CONSTRUCTOR : bean.method);
}

/** A singleton's own method or constructor may also get a scoped bean from the container, by type. */
function checkLookups(check: GraphCheck): void {
  const { graph, scenario } = check;
  const lookups = graph.lookups.filter(({ model, parameter }) => model.maker && !parameter!.model.provider);
  if (!lookups.length) return;
  const singletonsOfClass = new Map<string | undefined, BeanNode[]>();
  for (const node of check.edges.keys()) if (isSingleton(node)) append(singletonsOfClass, node.bean.declaredIn, node);
  for (const { model, parameter } of lookups) {
    const choice = scenario.choose(undefined, parameter!);
    const scoped = (choice.kind === "found" ? choice.picks : [])
      .map(({ holder }) => holder)
      .find((node) => isCustomScoped(node) && !node.bean.options.proxy && !check.hasUnknownScope(node));
    const holder =
      scoped && singletonsOfClass.get(model.maker!.className)?.find((node) => isMadeBy(node, model.maker!));
    if (!holder) continue;
    const lines = [describeCaptive(holder, scoped), adviceFor(scoped)];
    check.report(holder, { rule: "captive-dependency", place: model.place, lines });
  }
}

/** Also reports `crossed-scopes`, where nothing tells which of two custom scopes lives longer. */
export function captiveDependency(check: GraphCheck, options: PluginOptions): void {
  for (const hold of holdsIn(check)) {
    const { from, kind } = hold.first;
    if (isSingleton(from)) {
      reportCaptive(check, hold);
    } else if (kind !== "depends-on") {
      const order = scopeOrder(options, from, hold.scoped);
      if (order === "longer") reportCaptive(check, hold);
      else if (order === "unknown") reportCrossed(check, hold);
    }
  }
  checkLookups(check);
}
