import { BeanError, failureIn } from "../api/errors.js";
import type { ScopeContext } from "../api/scope-context.js";
import { handled, isPromise } from "../promises.js";
import { type Definition, isPrototype, isSingleton, type Method } from "../registry/definition.js";
import type { Dependencies } from "../registry/dependencies.js";
import type { Creator, Slot } from "../scopes/slot.js";
import { runBody } from "./body.js";
import { isAwaitedForLookup, type Waits } from "./creation-order.js";
import { promiseOfGiven } from "./given-beans.js";
import type { AwaitedValues } from "./injector.js";
import type { Parts } from "./parts.js";

/** One object that is to be made. */
interface Creation {
  readonly definition: Definition;
  readonly dependencies: Dependencies;
  /** The arguments of the call that asked for it. */
  readonly passed: unknown[];
  readonly slot: Slot;
  readonly context: ScopeContext | undefined;
  /** What the body gave, once it has. */
  original?: [unknown];
  /** It has run out of time, and nobody waits for it. */
  isLate?: boolean;
}

/** Well within the stack. Past it, the singletons that a bean takes are made first, in a loop. */
const DEEPEST_NESTING = 100;

/** Makes one object: the body, the post-processors' before step, `init`, and their after step. */
export class BeanCreator implements Creator {
  /** How many creations are on the stack. */
  private depth = 0;

  constructor(private readonly parts: Parts) {}

  prepareFor(definition: Definition): void {
    this.parts.postProcessors.setUpBefore(definition);
  }

  needsOnlyBody({ wire, options, isAsync, isFactoryBean }: Definition): boolean {
    const needsBeans = wire.parameters || wire.dependsOn || wire.autowired;
    const needsSteps = isAsync || isFactoryBean || options.init || this.parts.events;
    return !needsBeans && !needsSteps && this.parts.postProcessors.areAbsent;
  }

  create(definition: Definition, passed: unknown[], slot: Slot, context?: ScopeContext): unknown {
    const { graph } = this.parts;
    const dependencies = passed.length ? graph.besidesParametersOf(definition) : graph.of(definition);
    if (dependencies.problem) throw dependencies.problem();
    const creation: Creation = { definition, dependencies, passed, slot, context, original: undefined };
    this.depth++;
    try {
      return definition.isAsync ? this.beginAsync(creation) : this.createSync(creation);
    } catch (error) {
      throw failureIn([definition], error);
    } finally {
      this.depth--;
    }
  }

  private createSync(creation: Creation): unknown {
    const { definition, dependencies, passed } = creation;
    const { injector, events, order } = this.parts;
    if (this.depth > DEEPEST_NESTING) {
      // This stops at an async bean that has not settled, which the injector then reports.
      const [pending] = order.oneAtATime(dependencies.taken);
      if (pending) handled(pending);
    }
    const instance = injector.instanceFor(definition, dependencies);
    const args = injector.argumentsFor(definition, dependencies, passed);

    const report = events?.begin(definition);
    try {
      creation.original = [this.runBody(definition, instance, args)];
      const bean = this.beforeInit(creation);
      if (definition.options.init) refusePromise(runInit(definition, bean));
      const exposed = this.afterInit(creation, bean);
      report?.("created");
      return exposed;
    } catch (error) {
      report?.("failed", error);
      this.discard(creation, error);
      throw error;
    }
  }

  /** Has the lifetimes of an async bean wait for it. */
  private beginAsync(creation: Creation): Promise<unknown> {
    const { definition, slot, context } = creation;
    if (definition.kind === "given" && slot.settled) return promiseOfGiven(slot.settled[0]);
    const lifetimes = this.parts.destruction.lifetimesOf(context);
    // Bodies that were given up may still be retrying each other, and closing would never end.
    if (slot.timeout && lifetimes.some(({ isEnding }) => isEnding)) throw slot.timeout;
    slot.timeout = undefined;

    const promise = this.createAsync(creation).catch((error) => {
      throw failureIn([definition], error);
    });
    for (const lifetime of lifetimes) lifetime.waitFor(promise, definition);
    return promise;
  }

  private async createAsync(creation: Creation): Promise<unknown> {
    const { definition, dependencies, passed, slot } = creation;
    const { injector, events, timeLimit } = this.parts;
    const awaited: AwaitedValues = [];
    for (const pending of this.awaitDependencies(creation, awaited)) await pending;
    const instance = injector.instanceFor(definition, dependencies, awaited);
    const args = injector.argumentsFor(definition, dependencies, passed, awaited);

    const report = events?.begin(definition);
    try {
      const work = this.runBodyAndInit(creation, instance, args);
      const [bean] = await (timeLimit?.race(work, "Its creation", (error) => this.giveUp(creation, work, error)) ??
        work);
      const exposed = this.afterInit(creation, bean);
      if (!isPrototype(definition)) slot.settled = [exposed];
      report?.("created");
      return exposed;
    } catch (error) {
      report?.("failed", error);
      if (!creation.isLate) this.discard(creation, error);
      throw error;
    }
  }

  /** Settles the async singletons that a body needs, and fills `awaited` with the values of its other async beans. */
  private *awaitDependencies({ definition, dependencies }: Creation, awaited: AwaitedValues): Waits {
    const { wiringCheck, order, scopes, isConcurrent } = this.parts;
    const { taken, called, later } = dependencies;
    const reached = [...called, ...later];
    if (!reached.length && taken.every((each) => scopes.hasValue(each))) return;
    // A cycle among async beans would wait for ever, and start() may not have run.
    wiringCheck.check([...taken, ...called], definition);
    const needed = [...taken, ...later.filter((each) => isAwaitedForLookup(definition, each))];
    yield* isConcurrent ? order.concurrently(needed, reached) : order.oneAtATime(needed, reached);

    const others = taken.filter((each) => each.isAsync && !isSingleton(each));
    const settle = async (each: Definition, position: number): Promise<void> => {
      awaited[position] = await scopes.beanOf(each).lookup();
    };
    if (isConcurrent && others.length) yield Promise.all(others.map(settle));
    else for (const [position, each] of others.entries()) yield settle(each, position);
  }

  private runBody(definition: Definition, instance: unknown, args: unknown[]): unknown {
    const { parts } = this;
    return parts.captiveWatch && isSingleton(definition)
      ? parts.captiveWatch.during(definition, () => runBody(parts, definition, instance, args))
      : runBody(parts, definition, instance, args);
  }

  /** Gives the bean in a box, since a post-processor may have made a thenable of it. */
  private async runBodyAndInit(creation: Creation, instance: unknown, args: unknown[]): Promise<[unknown]> {
    creation.original = [await this.runBody(creation.definition, instance, args)];
    if (creation.isLate) return creation.original;
    const bean = this.beforeInit(creation);
    await runInit(creation.definition, bean);
    return [bean];
  }

  /** A late object is destroyed when it arrives, and not in the middle of its `init`. */
  private giveUp(creation: Creation, work: Promise<unknown>, timeout: BeanError): BeanError {
    creation.isLate = true;
    if (!isPrototype(creation.definition)) creation.slot.timeout = timeout;
    handled(work.finally(() => this.discard(creation, timeout)));
    return timeout;
  }

  private beforeInit({ definition, original }: Creation): unknown {
    return this.parts.postProcessors.apply("postProcessBeforeInitialization", definition, original![0]);
  }

  /** Gives what lookups get. */
  private afterInit({ definition, original, slot, context }: Creation, bean: unknown): unknown {
    const { postProcessors, destruction, factoryBeans } = this.parts;
    const exposed = postProcessors.apply("postProcessAfterInitialization", definition, bean);
    if (!isPrototype(definition)) destruction.destroyOnClose(definition, original![0], exposed, slot, context);
    if (!definition.isFactoryBean) return exposed;
    return factoryBeans.wrap(definition, exposed, (product) =>
      postProcessors.apply("postProcessAfterInitialization", definition, product),
    );
  }

  private discard({ definition, original, context }: Creation, error: unknown): void {
    if (original) this.parts.destruction.destroyNow(definition, original[0], context, error);
  }
}

function runInit({ options: { init } }: Definition, bean: unknown): unknown {
  if (typeof init === "function") return init(bean);
  return init && (bean as Record<string, Method> | undefined)?.[init]();
}

/** The type of a synchronous bean's `init` hid its promise from the compiler, and nothing would wait for it. */
function refusePromise(resultOfInit: unknown): void {
  if (!isPromise(resultOfInit)) return;
  handled(resultOfInit);
  throw new BeanError(
    "not-ready",
    "Its init returned a promise, which only an async bean awaits. Make the bean async.",
  );
}
