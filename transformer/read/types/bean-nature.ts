// The nature of a bean method and of a configuration's instance, where more than the type decides.
import type { Type } from "../../compiler/compiler.js";
import type { DeclaredBean } from "../classes/declared-class.js";
import type { Context } from "../context.js";
import type { BeanType, Nature } from "./bean-type.js";
import { outcomeOfMethod } from "./outcome.js";

/**
 * `type` is absent for a library's private method, whose nature is published.
 * `hidden` is what the classes that the method returns declare, whatever its return type says.
 */
export function natureOfMethod(
  context: Context,
  bean: DeclaredBean,
  type: BeanType | undefined,
  hidden: Nature | undefined,
): Nature {
  let nature = type?.nature ?? bean.nature ?? {};
  if (hidden)
    nature = { ...nature, lifecycle: nature.lifecycle ?? hidden.lifecycle, outcome: nature.outcome ?? hidden.outcome };
  const { destroy, destroyTakesOutcome } = bean.options;
  if (type && destroy !== undefined) {
    const outcome = typeof destroy === "string" ? outcomeOfMethod(context, type.settled, destroy) : undefined;
    nature = { ...nature, outcome: destroyTakesOutcome || outcome };
  }
  // A private bean is no post-processor.
  return bean.private ? { ...nature, processesBeans: undefined, processesDefinitions: undefined } : nature;
}

/** A configuration's instance is only ever a plain object, but it may have hooks. */
export function typeOfInstance({ lineages, api }: Context, instance: Type): BeanType {
  const isLifecycle = lineages.declares(instance, (symbol) => api.nameOf(symbol) === "Lifecycle");
  return {
    nature: isLifecycle ? { lifecycle: true } : {},
    returned: instance,
    settled: instance,
    provided: instance,
    lineage: [...lineages.of(instance).keys()],
  };
}
