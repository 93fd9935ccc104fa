import { containerClosed } from "../api/errors.js";
import type { Container } from "../api/types.js";
import { deferred } from "../promises.js";
import { type Definition, isSingleton } from "../registry/definition.js";
import type { Waits } from "./creation-order.js";
import { BeanCreator } from "./creation.js";
import { placeGivenBeans } from "./given-beans.js";
import { hasHooks, Hooks } from "./hooks.js";
import type { Parts } from "./parts.js";
import { createPlainSingletons } from "./plain-singletons.js";

/**
 * Starts a container once, and closes it once.
 *
 * Starting checks the wiring, sets up the post-processors, creates the eager singletons and then runs the start hooks.
 * If any step fails, it closes the container. Closing runs the stop hooks, and then has the lifetime destroy the beans.
 * Both take time in proportion to the beans and their dependencies.
 */
export class LifeCycle {
  private starting?: Promise<Container>;
  private closing?: Promise<void>;
  /** There from the start phase on, if any bean has a hook. */
  private hooks?: Hooks;
  private readonly closingHasBegun = deferred();

  constructor(
    private readonly parts: Parts,
    private readonly container: Container,
  ) {
    const { registry, scopes, ownership, factoryBeans } = parts;
    scopes.creator = new BeanCreator(parts);
    // A bean may give the container itself, which must not wait for its own closing.
    ownership.claim(container);
    placeGivenBeans(registry, scopes, ownership, factoryBeans);
  }

  start(): Promise<Container> {
    if (this.closing) return Promise.reject(containerClosed());
    if (!this.starting) {
      // The promise is there before any bean is created, since a bean may call start() itself.
      const { promise, resolve } = deferred<Container>();
      this.starting = promise;
      resolve(this.startOrClose());
    }
    return this.starting;
  }

  close(): Promise<void> {
    const { scopes, lifetime } = this.parts;
    if (!this.closing) {
      scopes.status = "closing";
      const destroyAll = (): Promise<void> => lifetime.end(() => scopes.close());
      this.closing = this.hooks?.stop().then(destroyAll) ?? destroyAll();
      this.closingHasBegun.resolve();
    }
    return this.closing;
  }

  whenClosing(): Promise<void> {
    return this.closingHasBegun.promise;
  }

  /** The names of the beans that hold `close()` up. */
  waitingFor(): string[] {
    const { lifetime } = this.parts;
    const running = [...(this.hooks?.running ?? []), lifetime.beingDestroyed ?? lifetime.stillBeingCreated()];
    return running.flat().map(({ name }) => name);
  }

  private async startOrClose(): Promise<Container> {
    try {
      for (const pending of this.createAndStart()) {
        await pending;
        if (this.closing) throw containerClosed();
      }
      return this.container;
    } catch (error) {
      if (!this.closing) this.parts.lifetime.outcome = { failed: true, error };
      // The first failure is the one to see. A later close() gives what the destroyers threw.
      await this.close().catch(() => {});
      throw error;
    }
  }

  private *createAndStart(): Waits {
    const { registry, wiringCheck, postProcessors, order, events, isConcurrent } = this.parts;
    wiringCheck.checkAll();
    for (let pending = postProcessors.setUp(); pending; pending = postProcessors.setUp()) yield pending;
    const hooked = new Set<Definition>();
    const eager = registry.definitions.filter((each) => {
      if (!isSingleton(each)) return false;
      // A post-processor cannot make a bean with hooks lazy, since nothing would ever start it.
      return hasHooks(each) ? hooked.add(each) : !postProcessors.isLazy(each);
    });
    if (isConcurrent) yield* order.concurrently(eager, [], () => !!this.closing);
    else if (events || !postProcessors.areAbsent) yield* order.oneAtATime(eager);
    else yield* order.oneAtATime(createPlainSingletons(this.parts, eager));
    if (hooked.size) yield (this.hooks = new Hooks(this.parts, hooked)).start();
  }
}
