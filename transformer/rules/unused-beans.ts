// What the parts of `passed-over` share.
import { reachable } from "../collections.js";
import type { Type } from "../compiler/compiler.js";
import type { Finding } from "../diagnostics.js";
import { type BeanNode, isProcessor, isScanned, type LinkedParameter, placeOfNode } from "../link/graph.js";
import { hasHooks } from "../link/hooks.js";
import { type GraphCheck, nameParameter } from "./graph-check.js";
import { mayHideBeans } from "./hidden-beans.js";

/** Following what a bean needs reads the whole graph, so a flood of warnings does without. */
export const MOST_TRACED = 25;

export const typeOf = ({ bean }: BeanNode): Type => bean.type!.provided;

/** Warns that a parameter does not get a bean. It stands on the bean if the parameter is a library's. */
export function warnOfPassing(
  check: GraphCheck,
  owner: BeanNode,
  { model }: LinkedParameter,
  bean: BeanNode,
  ...lines: Finding["lines"]
): void {
  const place = model.place ?? placeOfNode(bean);
  if (!place || mayHideBeans(check)) return;
  check.report(owner, { rule: "passed-over", place, lines, subject: `${nameParameter(owner, model)} ${bean.key}` });
}

/** The project's own beans that nothing takes, and that the container does not run for their own sake either. */
export class UnusedBeans {
  private list: BeanNode[] | undefined;
  private traced = 0;

  constructor(private readonly check: GraphCheck) {}

  has(node: BeanNode): boolean {
    const { bean } = node;
    const { byWiring, byName } = this.check.taken();
    if (bean.kind !== "bean" || !bean.type || bean.private || bean.flawed || !placeOfNode(node) || isScanned(node))
      return false;
    const hasRole = bean.options.decorates ?? bean.options.init ?? bean.properties;
    return (
      !byWiring.has(node) &&
      !byName.has(node) &&
      !hasRole &&
      !hasHooks(bean) &&
      !isProcessor(node) &&
      this.check.scenario.stands(node)
    );
  }

  /** Without those of the type `any`, which fit everything. */
  all(): BeanNode[] {
    const { graph, types } = this.check;
    return (this.list ??= graph.nodes.filter((node) => this.has(node) && !types.isAny(typeOf(node))));
  }

  /** Adding a bean that needs the parameter's own would make a cycle. */
  needs(node: BeanNode, owner: BeanNode): boolean {
    const now = (each: BeanNode): BeanNode[] =>
      (this.check.edges.get(each) ?? []).flatMap(({ to, later }) => (later ? [] : to));
    return now(node).includes(owner) || (this.traced++ < MOST_TRACED && reachable([node], now).has(owner));
  }
}
