import { type BeanNode, ownerOf } from "../link/graph.js";
import type { Scenario } from "../link/scenario.js";
import type { Origin, Step } from "../read/origins.js";

/** A value that a bean's method takes from another bean. */
export interface Source {
  /** The declarations that the other bean may have. There are none if it is left to an application. */
  readonly beans: readonly BeanNode[];
  /** What is read from that bean or called on it. With no step, the two beans are one object. */
  readonly steps: readonly Step[];
}

function fromParameter(scenario: Scenario, node: BeanNode, name: string, steps: readonly Step[]): Source | undefined {
  const position = node.bean.parameters.findIndex((each) => each.name === name && !each.autowired);
  const model = node.bean.parameters[position];
  if (!model || model.all || (model.provider && !steps[0]?.isCall)) return undefined;
  const rest = model.provider ? steps.slice(1) : steps;
  const parameter = node.parameters[position];
  if (!parameter) return { beans: [], steps: rest };
  const choice = scenario.choose(node, parameter);
  const offers = choice.kind === "found" ? choice.picks : [...parameter.candidates, ...parameter.otherwise];
  const beans = offers.map((offer) => offer.node).filter((each) => each !== node);
  return { beans, steps: rest };
}

/** A configuration's member is a bean method, or a field that is named like its constructor's parameter. */
function fromConfiguration(
  scenario: Scenario,
  instance: BeanNode,
  [step, ...rest]: readonly Step[],
): Source | undefined {
  if (!step?.member) return undefined;
  const { byMethod, model } = instance.configuration!;
  const keys = [step.member, ...model.lineage.map((className) => className + step.member)];
  const called = keys.flatMap((key) => byMethod.get(key) ?? [])[0];
  if (called) return step.isCall ? { beans: [called], steps: rest } : undefined;
  const steps = step.isCall ? [{ isCall: true }, ...rest] : rest;
  return fromParameter(scenario, instance, step.member.replace(/^#/, ""), steps);
}

function resolve(scenario: Scenario, node: BeanNode, { root, steps }: Origin): Source | undefined {
  const owner = ownerOf(node);
  let source =
    root === "this"
      ? owner && { beans: [owner], steps }
      : root
        ? fromParameter(scenario, node, root, steps)
        : undefined;
  while (source?.beans[0]?.bean.kind === "configuration" && source.steps.length)
    source = fromConfiguration(scenario, source.beans[0], source.steps);
  return source;
}

/** For each value that a bean's method may return, the bean that it comes from, if that is in sight. */
export const sourcesOf = (scenario: Scenario, node: BeanNode): (Source | undefined)[] =>
  node.bean.origins?.map((origin) => resolve(scenario, node, origin)) ?? [undefined];

/** The first method of another bean that a bean may come from, if that other passes the test. */
export function viewedBean(
  scenario: Scenario,
  node: BeanNode,
  test: (other: BeanNode) => boolean,
): { viewed: BeanNode; method: string } | undefined {
  for (const source of sourcesOf(scenario, node)) {
    const { member, isCall } = source?.steps[0] ?? {};
    // `then` is a method of an async bean's promise.
    const viewed = isCall && member !== "then" && source!.beans.find(test);
    if (viewed && member) return { viewed, method: member };
  }
  return undefined;
}
