import type { ContextLifetime, ScopeContext } from "../api/scope-context.js";
import type { Outcome } from "../api/types.js";
import { postOrder } from "../post-order.js";
import { handled } from "../promises.js";
import { type Definition, isSingleton } from "../registry/definition.js";
import type { DependencyGraph } from "../registry/dependencies.js";

/** Under steady traffic, new beans never stop until the server is closed. So closing moves on after this many tries. */
const MOST_REORDERINGS = 16;

/** One object that has a destroyer. */
export interface Destroyable {
  readonly definition: Definition;
  /** That of its own container: a context may hold the beans of several. */
  readonly graph: DependencyGraph;
  /** Runs the destroyer, once however often it is asked. The first to ask hears of a failure. */
  destroy(asker: Lifetime): Promise<void>;
}

/** What a container or a context must wait for and destroy when it closes. */
export class Lifetime implements ContextLifetime {
  isEnding = false;
  /** What the destroyers of a container's singletons are told. A context keeps its own. */
  outcome?: Outcome;
  /** The bean whose destroyer `end` is waiting for. */
  beingDestroyed?: Definition;
  /** In order of creation. */
  private readonly objects = new Set<Destroyable>();
  private readonly creations = new Map<Promise<unknown>, Definition | undefined>();
  private readonly failures: { name: string; error: unknown }[] = [];
  private isOrderStale = false;

  add(object: Destroyable): void {
    this.objects.add(object);
    this.isOrderStale = true;
  }

  remove(object: Destroyable): void {
    this.objects.delete(object);
  }

  waitFor(creation: Promise<unknown>, definition?: Definition): void {
    const forget = (): boolean => this.creations.delete(creation);
    this.creations.set(creation, definition);
    creation.then(forget, forget);
  }

  stillBeingCreated(): Definition[] {
    return [...this.creations.values()].filter((definition) => !!definition);
  }

  noteFailure({ name }: Definition, error: unknown): void {
    this.failures.push({ name, error });
  }

  /** Destroys everything, dependents first. `onEmpty` runs before anything new can be created. */
  async end(onEmpty: () => void): Promise<void> {
    const { objects, creations, failures } = this;
    this.isEnding = true;
    let reorderings = 0;
    do {
      await Promise.allSettled(creations.keys());
      this.isOrderStale = false;
      for (const object of this.dependentsFirst()) {
        // A destroyer, or a request that is draining, made more beans: they need their place in the order.
        if ((this.isOrderStale || creations.size) && reorderings++ < MOST_REORDERINGS) break;
        this.beingDestroyed = object.definition;
        await object.destroy(this);
        this.beingDestroyed = undefined;
        if (isSingleton(object.definition)) reorderings = 0;
      }
    } while (objects.size || creations.size);
    onEmpty();

    if (!failures.length) return;
    const [errors, names] = [failures.map(({ error }) => error), failures.map(({ name }) => name)];
    throw new AggregateError(errors, `Failed to close: ${names.join(", ")}`);
  }

  /** The reverse order of creation, except that a bean goes before what it reached later. */
  private dependentsFirst(): Destroyable[] {
    const byDefinition = new Map<Definition, Destroyable[]>();
    for (const object of this.objects) {
      const siblings = byDefinition.get(object.definition);
      if (siblings) siblings.push(object);
      else byDefinition.set(object.definition, [object]);
    }
    const seen = new Set<Definition>();
    return [...byDefinition]
      .flatMap(([definition, [{ graph }]]) => [...postOrder([definition], (each) => graph.usedBy(each), [], seen)])
      .flatMap((definition) => byDefinition.get(definition) ?? [])
      .reverse();
  }
}

export function lifetimeOf(context: ScopeContext): Lifetime {
  if (context.beanLifetime) return context.beanLifetime as Lifetime;
  const lifetime = new Lifetime();
  if (!Object.hasOwn(context, "beanLifetime")) endWithOlderContext(context, lifetime);
  return (context.beanLifetime = lifetime);
}

/** A context from a runtime of format 1 does not know of this lifetime. */
function endWithOlderContext(context: ScopeContext, lifetime: Lifetime): void {
  const close = context.close.bind(context);
  let closing: Promise<void> | undefined;
  context.close = () => (closing ??= lifetime.end(() => handled(close())).finally(close));
}
