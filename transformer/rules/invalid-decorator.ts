// What a decorator or a spread bean cannot be, and what a wrapper must fit.
import { hasWrappableParameter } from "../link/decorators.js";
import { type BeanNode, isPrototype, labelOf, placeOfNode } from "../link/graph.js";
import { capitalize, plain, quote } from "../wording.js";
import type { ClassRule } from "./class-check.js";
import { describeTaker, type GraphCheck, type GraphRule } from "./graph-check.js";

export const invalidRoles: ClassRule = ({ beans }, { report }) => {
  for (const bean of beans) {
    const { options, places, flawed } = bean;
    if (flawed || !places.name) continue;
    const label = plain(`${bean.declaredIn}.${bean.method}`);
    if (options.spread && options.scope === "prototype") {
      const lines = [
        `${label} is spread, so its body must run once for all its properties. Remove its @Scope, or 'spread'.`,
      ];
      report({ rule: "invalid-option", place: places.Scope, lines });
    }
    if (!options.decorates) continue;
    if (!hasWrappableParameter(bean)) {
      const lines = [
        `${label} is a decorator, so its first parameter must be the one bean that it wraps.`,
        "Give it a required first parameter that is no collection, Provider or Promise.",
      ];
      report({ rule: "invalid-bean", place: places.name, lines });
    } else if (places.Scope ?? options.primary) {
      const lines = [
        `${label} is a decorator, and takes the scope and the place of the bean that it wraps. Remove its @${places.Scope ? "Scope" : "Primary"}.`,
      ];
      report({ rule: "invalid-option", place: places.Scope ?? places.Bean, lines });
    }
  }
};

/** Who gets the wrapper in place of `original`, and asks for more than the wrapper is. */
function unfitUser(check: GraphCheck, wrapper: BeanNode, original: BeanNode): string | undefined {
  const { graph, scenario, types } = check;
  const { provided } = wrapper.bean.type!;
  const position = graph.decorators.indexOf(wrapper);
  const taker = check.takersOf(original).find(({ owner, parameter }) => {
    const isInside = owner?.parameters[0] === parameter && graph.decorators.slice(0, position + 1).includes(owner);
    const { wanted, whole, optional } = parameter.model;
    return !isInside && !types.fits(provided, wanted, !!optional) && !types.fits(provided, whole, !!optional);
  });
  if (taker) return `${describeTaker(taker)} asks for ${check.wantedBy(taker.parameter.model)}`;
  for (const caller of graph.nodes.filter((node) => scenario.mayStand(node))) {
    for (const { member, target } of caller.calls) {
      const expected =
        member !== undefined && scenario.resolutions.holdersOf(target).includes(original) && target.bean.type?.provided;
      if (expected && !types.isAssignable(provided, expected))
        return `${plain(labelOf(caller))} calls ${plain(labelOf(target))}, which gives ${types.print(expected)}`;
    }
  }
  return undefined;
}

function objectionTo(check: GraphCheck, wrapper: BeanNode, original: BeanNode): string[] | undefined {
  const { graph, types } = check;
  const wraps = `${capitalize(check.describe(wrapper))} wraps ${check.list([original])}`;
  if (wrapper.bean.nature.async && !original.bean.nature.async) {
    if (original.bean.options.proxy)
      return [`${wraps}, which has a proxy, so it cannot be async.`, "Make the decorator synchronous."];
    const getsArguments =
      isPrototype(original) && graph.nodes.some(({ calls }) => calls.some((call) => call.target === original));
    if (getsArguments)
      return [`${wraps}, whose callers expect no promise, so it cannot be async.`, "Make the decorator synchronous."];
  }
  const { provided } = wrapper.bean.type!;
  const user =
    original.bean.type &&
    !types.isAssignable(provided, original.bean.type.provided) &&
    unfitUser(check, wrapper, original);
  return user
    ? [
        `${wraps} and gives ${types.print(provided)}, but ${user}.`,
        "Return that type from the decorator, or have the other ask for an interface that both have.",
      ]
    : undefined;
}

/** A bean of a decorator's name would only remove the wrapper, and everyone would get the real bean. */
function checkDoubles(check: GraphCheck, wrapper: BeanNode): void {
  for (const double of wrapper.replacements.filter(({ bean }) => !bean.options.decorates)) {
    const wrapped = wrapper.parameters[0]?.candidates[0]?.node;
    const lines = [
      `${capitalize(plain(labelOf(double)))} has the name of the decorator ${check.describe(wrapper)}, which is no bean of its own.`,
      `Name it like the bean that is wrapped${wrapped ? `, ${quote(wrapped.bean.name)}` : ""}. To leave the decorator out, give that a @Profile.`,
    ];
    check.report(double, { rule: "incompatible-override", place: placeOfNode(double), lines });
  }
}

export const unfitDecorator: GraphRule = (check) => {
  const { graph, scenario } = check;
  for (const wrapper of graph.decorators) {
    checkDoubles(check, wrapper);
    if (!scenario.mayStand(wrapper) || !wrapper.bean.type) continue;
    const lines = scenario.wrappers
      .originalsOf(wrapper)
      .map((original) => objectionTo(check, wrapper, original))
      .find(Boolean);
    if (lines) check.report(wrapper, { rule: "incompatible-override", place: placeOfNode(wrapper), lines });
  }
};
