/** @internal What a container has to wait for and destroy in a context. */
export interface ContextLifetime {
  end(onEmpty: () => void): Promise<void>;
}

/** The shape of `Outcome`, which is declared in a file that imports this one. */
type Ending = { readonly failed: boolean; readonly error?: unknown };

/** @internal */
export const SUCCESS: Ending = Object.freeze({ failed: false });

/**
 * Holds the beans of one request, job or session. You need it only to write a `BeanScope` of your own.
 * @example
 * let page = new ScopeContext();
 * const app = createContainer(AppConfig, { scopes: { page: { current: () => page } } });
 *
 * async function leavePage() {
 *   await page.close();
 *   page = new ScopeContext();
 * }
 */
export class ScopeContext {
  // A container may come from another copy of the runtime, even an older one. So these names never change.
  /** @internal The objects of its beans. Gone once the context is closed. */
  slots?: Map<object, unknown> = new Map();
  /** @internal There once something needs destroying or awaiting. */
  beanLifetime?: ContextLifetime = undefined;
  /** @internal The same, for the containers of a runtime of format 1. */
  lifetime?: ContextLifetime;
  /** @internal */
  closing?: Promise<void>;
  /** @internal How it ended, from the moment that its scope closes it. */
  outcome?: Ending = undefined;

  /** @internal Runs a destroyer with this context current, where the scope knows how. */
  enter<T>(work: () => T): T {
    return work();
  }

  /**
   * Destroys this context's beans, dependents first. Their destroyers are told the `Outcome`, by default a success.
   * @example
   * await context.close({ failed: true, error });
   */
  close(outcome?: Ending): Promise<void> {
    this.outcome ??= outcome?.failed ? outcome : SUCCESS;
    return (this.closing ??= endLifetimes(this));
  }
}

function endLifetimes(context: ScopeContext): Promise<void> {
  const { beanLifetime: current, lifetime: older } = context;
  const release = (): void => (context.slots = context.beanLifetime = context.lifetime = undefined);
  if (current && older) return current.end(() => {}).finally(() => older.end(release));
  return (current ?? older)?.end(release) ?? Promise.resolve(release());
}
