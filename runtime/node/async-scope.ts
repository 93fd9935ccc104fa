import { AsyncLocalStorage } from "node:async_hooks";
import type { EventEmitter } from "node:events";
import { BeanError } from "../api/errors.js";
import { ScopeContext } from "../api/scope-context.js";
import type { BeanScope } from "../api/types.js";
import { ExchangeEnds } from "./exchange-ends.js";
import { watchOutcome } from "./exchange-outcome.js";

/**
 * The options of an `AsyncScope`.
 * @example
 * const options: AsyncScopeOptions = { onCloseError: (error) => console.warn(error) };
 * const request = new AsyncScope(options);
 */
export interface AsyncScopeOptions {
  /** Hears of destroyers that fail where no caller can: after a response, or after `work` threw. Prints by default. */
  onCloseError?: (error: unknown) => void;
}

class AsyncContext<Value> extends ScopeContext {
  constructor(
    private readonly storage: AsyncLocalStorage<AsyncContext<Value>>,
    readonly value: Value,
  ) {
    super();
  }

  override enter<T>(work: () => T): T {
    return this.storage.run(this, work);
  }
}

/** Stream events come from the socket, outside the request's context or inside an earlier request's. */
function emitInside(context: ScopeContext, source: unknown): void {
  const emitter = source as Partial<EventEmitter> | undefined;
  const emit = emitter?.emit;
  if (emit) emitter.emit = (...args) => context.enter(() => emit.apply(emitter, args));
}

/**
 * A scope that gives each request or job its own beans. It keeps the current context across `await`, timers and
 * callbacks. `Value` is the type of what each context carries, such as the request.
 * @example
 * const request = new AsyncScope<string>();
 * const app = await createContainer(AppConfig, { scopes: { request } }).start();
 * await request.run("alice", () => app.get(Orders).place("book"));
 */
export class AsyncScope<Value = void> implements BeanScope {
  private readonly storage = new AsyncLocalStorage<AsyncContext<Value>>();
  private readonly onCloseError: (error: unknown) => void;

  constructor(options: AsyncScopeOptions = {}) {
    this.onCloseError = options.onCloseError ?? ((error) => console.error(error));
  }

  /** Runs `work` in a new context, and closes that context when `work` settles. */
  async run<T>(value: Value, work: () => T): Promise<Awaited<T>> {
    const context = new AsyncContext(this.storage, value);
    let result: Awaited<T>;
    try {
      // Awaited inside the context, because a query builder only runs when its `then` is called.
      result = await context.enter(async (): Promise<Awaited<T>> => await work());
    } catch (error) {
      await context.close({ failed: true, error }).catch(this.onCloseError);
      throw error;
    }
    await context.close();
    return result;
  }

  /** What the enclosing `run` was given. */
  get value(): Value {
    const context = this.storage.getStore();
    if (context) return context.value;
    throw new BeanError("scope-inactive", "The scope's value is only there inside run() or the middleware.");
  }

  /** Connect-style middleware: one context per request, closed with the response. */
  middleware(): (request: Value, response: object, next: () => void) => void {
    const ends = new ExchangeEnds();
    return (request, response, next) => {
      const context = new AsyncContext(this.storage, request);
      const outcomeOf = watchOutcome(request, response);
      // After the other listeners of the event, which may still use the beans.
      const close = (): void => queueMicrotask(() => void context.close(outcomeOf()).catch(this.onCloseError));
      emitInside(context, request);
      emitInside(context, response);
      ends.onEnd(request, response, close);
      context.enter(next);
    };
  }

  current(): ScopeContext | undefined {
    return this.storage.getStore();
  }
}
