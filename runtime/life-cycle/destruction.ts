import { containerClosed } from "../api/errors.js";
import { type ScopeContext, SUCCESS } from "../api/scope-context.js";
import type { Outcome } from "../api/types.js";
import type { Definition, Method } from "../registry/definition.js";
import type { DependencyGraph } from "../registry/dependencies.js";
import { isObject, type Ownership } from "../scopes/ownership.js";
import { type Slot, State } from "../scopes/slot.js";
import { inferDestroyer } from "./inferred-destroyers.js";
import { type Destroyable, type Lifetime, lifetimeOf } from "./lifetime.js";
import type { Supervision } from "./supervision.js";

type Destroyer = (bean: unknown, ...outcome: Outcome[]) => unknown;

/** What became of an object. */
interface Fate {
  /** For a finished bean: where it is kept, and what the post-processors made of it. */
  readonly slot?: Slot;
  readonly exposed?: unknown;
  /** For one that will never be a bean: why. */
  readonly outcome?: Outcome;
}

const callingMethod =
  (key: PropertyKey): Destroyer =>
  (bean, ...outcome) =>
    (bean as Record<PropertyKey, Method>)[key](...outcome);

/** Node's servers refuse to close if they are not listening. */
const isIdleServer = (bean: unknown, error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === "ERR_SERVER_NOT_RUNNING" &&
  (bean as { listening?: unknown } | undefined)?.listening === false;

/** Decides how each object is destroyed, and hands that to the lifetimes that it belongs to. */
export class Destruction {
  /** The beans whose stop hook has been called. */
  readonly stopped = new Set<Definition>();
  /** The slots of all the singletons that give one object, so that none hands it out once it is being destroyed. */
  private readonly slotsOf = new WeakMap<object, Slot[]>();

  constructor(
    private readonly graph: DependencyGraph,
    private readonly ownership: Ownership,
    private readonly containerLifetime: Lifetime,
    private readonly supervision: Supervision,
  ) {}

  /** Who waits for a bean and destroys it: its context if it has one, and its container. */
  lifetimesOf(context: ScopeContext | undefined): Lifetime[] {
    return context ? [lifetimeOf(context), this.containerLifetime] : [this.containerLifetime];
  }

  /** Has an object destroyed when its context or its container closes. */
  destroyOnClose(definition: Definition, object: unknown, exposed: unknown, slot: Slot, context?: ScopeContext): void {
    const destroyer = this.destroyerOf(definition, object, context ? undefined : slot);
    if (destroyer) this.track(definition, object, destroyer, context, { slot, exposed });
  }

  /** Destroys an object that will never be a bean: its `init` failed, or it came too late. */
  destroyNow(definition: Definition, object: unknown, context: ScopeContext | undefined, error: unknown): void {
    const destroyer = this.destroyerOf(definition, object);
    if (!destroyer) return;
    const lifetimes = this.lifetimesOf(context);
    const outcome = { failed: true, error };
    const destroying = this.track(definition, object, destroyer, context, { outcome }).destroy(lifetimes[0]);
    for (const lifetime of lifetimes) lifetime.waitFor(destroying);
  }

  /** Nothing, if the object has no destroyer or is not this bean's to destroy. */
  private destroyerOf(definition: Definition, object: unknown, singletonSlot?: Slot): Destroyer | undefined {
    const { ownership } = this;
    const { destroy } = definition.options;
    // What a promise in `beans` settles to belongs to whoever passed it.
    if (definition.kind === "given") ownership.claim(object);
    if (ownership.isClaimed(object)) {
      if (singletonSlot) this.slotsOf.get(object as object)?.push(singletonSlot);
      return undefined;
    }
    if (typeof destroy === "function") return destroy;
    if (!isObject(object)) return undefined;

    const key = destroy ?? inferDestroyer(definition, object);
    if (key && (destroy || ownership.allowsInferredDestroyer(object))) {
      const destroyer = callingMethod(key);
      // With `stop: "close"`, that method is still needed if the bean never starts.
      const isStopHook = !destroy && key === definition.options.stop;
      return isStopHook ? (bean) => this.stopped.has(definition) || destroyer(bean) : destroyer;
    }
    // Another bean may give the same object under a type that says less.
    if (destroy === false || definition.wire.notDestroyers) ownership.spare(object);
    return undefined;
  }

  private track(
    definition: Definition,
    object: unknown,
    destroyer: Destroyer,
    context: ScopeContext | undefined,
    { slot, exposed, outcome }: Fate,
  ): Destroyable {
    const claims = [object, exposed].filter((each) => this.ownership.claim(each));
    const slots = slot ? [slot] : [];
    if (slot && !context) for (const claimed of claims) if (isObject(claimed)) this.slotsOf.set(claimed, slots);
    const lifetimes = this.lifetimesOf(context);
    const runDestroyer = async (): Promise<void> => {
      try {
        await (definition.wire.outcome ? destroyer(object, outcome ?? this.outcomeOf(context)) : destroyer(object));
      } catch (error) {
        if (!isIdleServer(object, error)) throw error;
      }
    };
    const destroy = async (asker: Lifetime): Promise<void> => {
      for (const each of slots) each.state = State.Destroyed;
      try {
        await this.supervision.run(definition, "destroyed", runDestroyer);
      } catch (error) {
        asker.noteFailure(definition, error);
      }
      // A pool may hand the same object out again.
      if (context || !slot) for (const claimed of claims) this.ownership.release(claimed);
      for (const lifetime of lifetimes) lifetime.remove(destroyable);
    };

    let destroying: Promise<void> | undefined;
    const destroyable: Destroyable = {
      definition,
      graph: this.graph,
      destroy: (asker) => (destroying ??= context ? context.enter(() => destroy(asker)) : destroy(asker)),
    };
    for (const lifetime of lifetimes) lifetime.add(destroyable);
    return destroyable;
  }

  /** A context that has no outcome is still open, and it is the container that destroys its beans. */
  private outcomeOf(context: ScopeContext | undefined): Outcome {
    if (context) return context.outcome ?? { failed: true, error: containerClosed() };
    return this.containerLifetime.outcome ?? SUCCESS;
  }
}
