import { failureIn } from "../api/errors.js";
import { postOrder } from "../post-order.js";
import { handled } from "../promises.js";
import type { Definition, Method } from "../registry/definition.js";
import type { Parts } from "./parts.js";

type Phase = "start" | "stop";

/** A method's name or a function of the bean, if it has that hook. */
const hookOf = ({ options, wire }: Definition, phase: Phase): Definition["options"][Phase] =>
  options[phase] ?? (wire.lifecycle && phase);

/** `start()` asks this of every bean, so it calls nothing. */
export const hasHooks = ({ options, wire }: Definition): boolean =>
  !!((options.start ?? wire.lifecycle) || (options.stop ?? wire.lifecycle));

/**
 * The start and the stop phase of a container that has hooks.
 *
 * Starting walks the dependencies depth first, and runs a bean's hook after those of all that it uses, directly or not.
 * The walk visits each bean and each dependency once. Stopping takes the started beans one at a time, in reverse.
 */
export class Hooks {
  /** The beans whose hook is under way. */
  readonly running = new Set<Definition>();
  /** Resolves, and never rejects, once no start hook is under way and none will begin. */
  private starting?: Promise<void>;
  private failure?: Error;
  /** In the order in which they finished starting. */
  private readonly started: [Definition, unknown][] = [];
  /** The entries of `beans` and what has had its turn. A bean that gives such an object again infers no hooks. */
  private readonly known: Set<unknown>;

  constructor(
    private readonly parts: Parts,
    private readonly hooked: Set<Definition>,
  ) {
    const given = parts.registry.definitions.filter(({ kind }) => kind === "given");
    this.known = new Set(given.map((each) => this.objectOf(each)));
  }

  async start(): Promise<void> {
    await (this.starting = this.startInOrder());
    if (this.failure) throw this.failure;
  }

  /** Failures go to the container's lifetime, which reports them together with those of the destroyers. */
  async stop(): Promise<void> {
    await this.starting;
    for (const [definition, bean] of this.started.splice(0).reverse())
      await this.run(definition, bean, "stop").catch((error) => this.parts.lifetime.noteFailure(definition, error));
  }

  private async startInOrder(): Promise<void> {
    const { graph, isConcurrent } = this.parts;
    const turns = new Map<Definition, Promise<unknown>>();
    // A bean without hooks has a turn too, since it may stand between two that have them.
    for (const definition of postOrder(this.hooked, (each) => graph.usedBy(each))) {
      const needed = Promise.all(graph.usedBy(definition).map((each) => turns.get(each)));
      const turn = this.hooked.has(definition) ? needed.then(() => this.startOne(definition)) : needed;
      turns.set(definition, turn);
      if (!isConcurrent) await turn;
    }
    await Promise.all(turns.values());
  }

  private async startOne(definition: Definition): Promise<void> {
    if (this.failure || this.parts.scopes.status !== "open") return;
    try {
      const bean = this.objectOf(definition);
      const { start, stop } = definition.options;
      if (!start && !stop && this.known.has(bean)) return;
      this.known.add(bean);
      await this.run(definition, bean, "start");
      this.started.push([definition, bean]);
    } catch (error) {
      this.failure ??= failureIn([definition], error);
    }
  }

  private objectOf(definition: Definition): unknown {
    const { factoryBeans, injector } = this.parts;
    return factoryBeans.unwrap(definition, injector.valueOf(definition), true);
  }

  private async run(definition: Definition, bean: unknown, phase: Phase): Promise<void> {
    const { supervision, destruction } = this.parts;
    const hook = hookOf(definition, phase);
    if (!hook) return;
    const step = (): unknown =>
      typeof hook === "function" ? hook(bean) : (bean as Record<string, Method> | undefined)?.[hook]();
    // A bean that finishes starting after its timeout is stopped then.
    const stopWhenLate = <Timeout>(timeout: Timeout, work: unknown): Timeout => {
      handled(Promise.resolve(work).then(() => this.run(definition, bean, "stop")));
      return timeout;
    };

    if (phase === "stop") destruction.stopped.add(definition);
    this.running.add(definition);
    try {
      if (phase === "start") await supervision.run(definition, "started", step, stopWhenLate);
      else await supervision.run(definition, "stopped", step);
    } finally {
      this.running.delete(definition);
    }
  }
}
