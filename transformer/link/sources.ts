import { type BeanNode, ownerOf } from "./graph.js";
import type { Scenario } from "./scenario.js";
import type { Origin, Step } from "../read/bodies/origin.js";

/** A value that a bean's method takes from another bean. */
export interface Source {
  /** The declarations that the other bean may have. There are none if it is left to an application. */
  readonly beans: readonly BeanNode[];
  /** What is read from that bean or called on it. With no step, the two beans are one object. */
  readonly steps: readonly Step[];
}

function fromParameter(
  scenario: Scenario,
  node: BeanNode,
  root: string | number,
  steps: readonly Step[],
): Source | undefined {
  const { parameters } = node.bean;
  const position =
    typeof root === "number"
      ? parameters.filter((each) => !each.autowired).length + root
      : parameters.findIndex((each) => each.name === root && !each.autowired);
  const model = parameters[position];
  if (!model || model.all) return undefined;
  const needsCall = model.provider && !steps[0]?.handedTo;
  if (needsCall && !steps[0]?.isCall) return undefined;
  const rest = needsCall ? steps.slice(1) : steps;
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

/** The bean that an expression of a bean's own code comes from, if that is in sight. */
export function sourceOf(scenario: Scenario, node: BeanNode, { root, steps }: Origin): Source | undefined {
  const owner = ownerOf(node);
  let source =
    root === "this"
      ? owner && { beans: [owner], steps }
      : root !== undefined
        ? fromParameter(scenario, node, root, steps)
        : undefined;
  while (source?.beans[0]?.bean.kind === "configuration" && source.steps.length)
    source = fromConfiguration(scenario, source.beans[0], source.steps);
  return source;
}

/** For each value that a bean's method may return, the bean that it comes from, if that is in sight. */
export const sourcesOf = (scenario: Scenario, node: BeanNode): (Source | undefined)[] =>
  node.bean.origins
    ?.filter(({ steps }) => !steps.some(({ handedTo }) => handedTo))
    .map((origin) => sourceOf(scenario, node, origin)) ?? [undefined];
