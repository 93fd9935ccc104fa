import { failureIn } from "../api/errors.js";
import { postOrder } from "../post-order.js";
import { type Definition, isSingleton } from "../registry/definition.js";
import type { DependencyGraph } from "../registry/dependencies.js";
import type { Scopes } from "../scopes/scopes.js";
import { State } from "../scopes/slot.js";

/** Promises that the caller must await, one after the other. With no async bean there are none, and no delay. */
export type Waits = Generator<Promise<unknown>, void>;

/**
 * One thing to do ahead of a body. A singleton that the body takes is created. A bean that it only calls is left to
 * that call, but a synchronous one cannot wait, so the async singletons that it takes must have settled.
 */
interface Step {
  readonly definition: Definition;
  readonly isTaken: boolean;
  /** The first step that needed this one. It gives an error its path. */
  neededBy?: Step;
  needs?: Step[];
}

/** Whether a bean that `asker` may look up while it is made must have settled by then. */
export const isAwaitedForLookup = (asker: Definition, bean: Definition): boolean =>
  !!asker.wire.awaitsLater && bean.isAsync && isSingleton(bean) && !bean.isLazy;

/**
 * Creates singletons after what they need. It sorts them topologically by a depth-first walk, which visits each step
 * once, and then performs the steps in that order. The walk has no recursion, so depth is no limit.
 */
export class CreationOrder {
  constructor(
    private readonly graph: DependencyGraph,
    private readonly scopes: Scopes,
  ) {}

  /** Creates the singletons among `taken` in the order given, and prepares for calls to `called`. */
  *oneAtATime(taken: Iterable<Definition>, called: readonly Definition[] = []): Waits {
    for (const step of this.stepsFor(taken, called)) {
      const pending = this.perform(step);
      if (pending) yield pending;
    }
  }

  /** Does the same, but begins each step as soon as it can. After a failure, or once told to stop, it begins none. */
  *concurrently(taken: readonly Definition[], called: readonly Definition[] = [], mustStop = () => false): Waits {
    const failures: unknown[] = [];
    const fail = (error: unknown): void => void failures.push(error);
    const attempt = (step: Step): Promise<unknown> | void => {
      try {
        if (!failures.length && !mustStop()) return this.perform(step)?.catch(fail);
      } catch (error) {
        fail(error);
      }
    };

    const underWay = new Map<Step, Promise<unknown>>();
    for (const step of this.stepsFor(taken, called)) {
      const waits = step.needs!.flatMap((needed) => underWay.get(needed) ?? []);
      const pending = waits.length ? Promise.all(waits).then(() => attempt(step)) : attempt(step);
      if (pending) underWay.set(step, pending);
    }
    const throwFirstFailure = (): void => {
      if (failures.length) throw failures[0];
    };
    if (underWay.size) yield Promise.all(underWay.values()).then(throwFirstFailure);
    else throwFirstFailure();
  }

  /** Gives each step after those that it needs. */
  private stepsFor(taken: Iterable<Definition>, called: readonly Definition[]): Iterable<Step> {
    const [takenSteps, calledSteps] = [new Map<Definition, Step>(), new Map<Definition, Step>()];
    const stepOf = (definition: Definition, isTaken: boolean): Step => {
      const steps = isTaken ? takenSteps : calledSteps;
      if (!steps.has(definition)) steps.set(definition, { definition, isTaken });
      return steps.get(definition)!;
    };

    const trail: Step[] = [];
    const visit = (step: Step): Step[] => {
      const { definition, isTaken } = step;
      step.neededBy = trail.at(-2);
      const hasBegun = this.scopes.beanOf(definition).state === State.Filled;
      // An async bean that is called waits for what it needs by itself.
      if (hasBegun || (definition.isAsync && !isTaken)) return (step.needs = []);
      const { taken, called, later } = this.graph.of(definition);
      return (step.needs = [
        ...taken.map((each) => stepOf(each, isTaken || (each.isAsync && isSingleton(each)))),
        ...called.map((each) => stepOf(each, false)),
        ...later.map((each) => stepOf(each, isAwaitedForLookup(definition, each))),
      ]);
    };
    function* roots(): Generator<Step> {
      for (const definition of taken) yield stepOf(definition, true);
      for (const definition of called) yield stepOf(definition, false);
    }
    return postOrder(roots(), visit, trail);
  }

  /** Gives a promise if the step has to be waited for. */
  private perform(step: Step): Promise<unknown> | undefined {
    const { definition, isTaken } = step;
    if (!isTaken || !isSingleton(definition) || this.scopes.hasValue(definition)) return undefined;
    const fail = (error: unknown): never => {
      throw failureIn(pathTo(step), error);
    };
    try {
      const bean = this.scopes.beanOf(definition).lookup();
      return definition.isAsync ? (bean as Promise<unknown>).then(() => {}, fail) : undefined;
    } catch (error) {
      return fail(error);
    }
  }
}

function pathTo(step: Step): Definition[] {
  const path: Definition[] = [];
  for (let before = step.neededBy; before; before = before.neededBy) path.push(before.definition);
  return path.reverse();
}
