import { failureIn } from "../api/errors.js";
import type { ScopeContext } from "../api/scope-context.js";
import type { Definition, Method } from "../registry/definition.js";
import type { DependencyGraph } from "../registry/dependencies.js";
import { isObject, type Ownership } from "../scopes/ownership.js";
import { type Slot, State } from "../scopes/slot.js";
import type { Events } from "./events.js";
import { inferDestroyer } from "./inferred-destroyers.js";
import { type Destroyable, type Lifetime, lifetimeOf } from "./lifetime.js";
import type { TimeLimit } from "./time-limit.js";

type Destroyer = (bean: unknown) => unknown;

/** Where a finished bean is kept, and what the post-processors made of it. */
interface Placement {
  readonly slot: Slot;
  readonly exposed: unknown;
}

const callingMethod =
  (key: PropertyKey): Destroyer =>
  (bean) =>
    (bean as Record<PropertyKey, Method>)[key]();

/** Node's servers refuse to close if they are not listening. */
const isIdleServer = (bean: unknown, error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === "ERR_SERVER_NOT_RUNNING" &&
  (bean as { listening?: unknown } | undefined)?.listening === false;

/** Decides how each object is destroyed, and hands that to the lifetimes that it belongs to. */
export class Destruction {
  constructor(
    private readonly graph: DependencyGraph,
    private readonly ownership: Ownership,
    private readonly containerLifetime: Lifetime,
    private readonly events: Events | undefined,
    private readonly timeLimit: TimeLimit | undefined,
  ) {}

  /** Who waits for a bean and destroys it: its context if it has one, and its container. */
  lifetimesOf(context: ScopeContext | undefined): Lifetime[] {
    return context ? [lifetimeOf(context), this.containerLifetime] : [this.containerLifetime];
  }

  /** Has an object destroyed when its context or its container closes. */
  destroyOnClose(definition: Definition, object: unknown, exposed: unknown, slot: Slot, context?: ScopeContext): void {
    const destroyer = this.destroyerOf(definition, object);
    if (destroyer) this.track(definition, object, destroyer, context, { slot, exposed });
  }

  /** Destroys an object that will never be a bean: its `init` failed, or it came too late. */
  destroyNow(definition: Definition, object: unknown, context: ScopeContext | undefined): void {
    const destroyer = this.destroyerOf(definition, object);
    if (!destroyer) return;
    const lifetimes = this.lifetimesOf(context);
    const destroying = this.track(definition, object, destroyer, context).destroy(lifetimes[0]);
    for (const lifetime of lifetimes) lifetime.waitFor(destroying);
  }

  /** Nothing, if the object has no destroyer or is not this bean's to destroy. */
  private destroyerOf(definition: Definition, object: unknown): Destroyer | undefined {
    const { ownership } = this;
    const { destroy } = definition.options;
    // What a promise in `beans` settles to belongs to whoever passed it.
    if (definition.kind === "given") ownership.claim(object);
    if (ownership.isClaimed(object)) return undefined;
    if (typeof destroy === "function") return destroy;
    if (!isObject(object)) return undefined;

    const key = destroy ?? inferDestroyer(definition, object);
    if (key && (destroy || ownership.allowsInferredDestroyer(object))) return callingMethod(key);
    // Another bean may give the same object under a type that says less.
    if (destroy === false || definition.wire.notDestroyers) ownership.spare(object);
    return undefined;
  }

  private track(
    definition: Definition,
    object: unknown,
    destroyer: Destroyer,
    context: ScopeContext | undefined,
    placement?: Placement,
  ): Destroyable {
    const claims = [object, placement?.exposed].filter((each) => this.ownership.claim(each));
    const lifetimes = this.lifetimesOf(context);
    const destroy = async (asker: Lifetime): Promise<void> => {
      await this.run(definition, object, destroyer, asker);
      if (placement) placement.slot.state = State.Destroyed;
      // A pool may hand the same object out again.
      if (context || !placement) for (const claimed of claims) this.ownership.release(claimed);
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

  private async run(definition: Definition, object: unknown, destroyer: Destroyer, asker: Lifetime): Promise<void> {
    const report = this.events?.begin(definition);
    try {
      const result = destroyer(object);
      await (this.timeLimit?.race(result, "Its destroyer", (timeout) => failureIn([definition], timeout)) ?? result);
    } catch (error) {
      if (!isIdleServer(object, error)) {
        asker.noteFailure(definition, error);
        return report?.("failed", error);
      }
    }
    report?.("destroyed");
  }
}
