import { inject, valueOf } from "./arguments.js";
import { type Cell, Lives, type Method, type Slot, State } from "./cell.js";
import { check, cycleAt } from "./check.js";
import { keep, lifetimesOf } from "./destruction.js";
import { BeanError, failure, handled } from "./errors.js";
import { facade } from "./factory-bean.js";
import { find } from "./lookup.js";
import { needsOf } from "./needs.js";
import { postProcess } from "./post-processors.js";
import type { ScopeContext } from "./scope-context.js";
import { awaitedByCalls, warmUp } from "./warm-up.js";

function runBody(cell: Cell, args: unknown[], awaited?: unknown[]): unknown {
  const needs = needsOf(cell);
  // The configuration comes last, and a static method's body is bound.
  let instance: unknown;
  for (const each of needs.first) instance = valueOf(each, awaited);
  return cell.body.apply(instance, args.length || !needs.args.length ? args : inject(needs.args, awaited));
}

const runInit = ({ entry: { init } }: Cell, bean: unknown): unknown =>
  init && (bean as Record<string, Method> | undefined)?.[init as string]();

/** The steps after `init`. Gives what lookups get. */
function finish(cell: Cell, original: unknown, bean: unknown, slot: Slot, context?: ScopeContext): unknown {
  bean = postProcess(cell, bean, "postProcessAfterInitialization");
  if (cell.lives !== Lives.AsPrototype) keep(cell, original, context, bean, slot);
  return cell.factory ? facade(cell, bean) : bean;
}

function initialise(cell: Cell, original: unknown, slot: Slot, context?: ScopeContext): unknown {
  try {
    const bean = postProcess(cell, original, "postProcessBeforeInitialization");
    const result = runInit(cell, bean);
    // Its type hid the promise from the compiler, and nothing would wait for it.
    if (result instanceof Promise) {
      handled(result);
      throw new BeanError("not-ready", "Its init is async: use an async bean.");
    }
    return finish(cell, original, bean, slot, context);
  } catch (error) {
    keep(cell, original, context)?.destroy();
    throw error;
  }
}

async function createAsync(cell: Cell, args: unknown[], slot: Slot, context?: ScopeContext): Promise<unknown> {
  const needed = args.length ? needsOf(cell).first : needsOf(cell).takes;
  // A cycle among async beans would wait forever, and start() may not have run.
  check([...needed, ...needsOf(cell).calls], cell);
  for (const pending of warmUp(needed)) await pending;
  for (const pending of awaitedByCalls(cell)) await pending;
  const awaited: unknown[] = [];
  for (const each of needed) if (each.async && each.lives !== Lives.AsSingleton) awaited.push(await find(each));

  const original = await runBody(cell, args, awaited);
  try {
    const bean = postProcess(cell, original, "postProcessBeforeInitialization");
    await runInit(cell, bean);
    return (slot.settled = [finish(cell, original, bean, slot, context)])[0];
  } catch (error) {
    keep(cell, original, context)?.destroy();
    throw error;
  }
}

/** Makes one object of a bean, or for an async bean the promise of it. */
export function create(cell: Cell, args: unknown[], slot: Slot, context?: ScopeContext): unknown {
  const needs = needsOf(cell);
  const problem = slot.state === State.Creating ? cycleAt(cell) : (cell.problem ?? (!args.length && needs.problem));
  if (problem) throw problem;
  let after = State.Empty;
  slot.state = State.Creating;
  try {
    if (cell.async) {
      const promise = createAsync(cell, args, slot, context).catch((error) => {
        if (slot.state === State.Ready) slot.state = State.Empty;
        throw failure(error, cell);
      });
      for (const lifetime of lifetimesOf(cell, context)) lifetime.waitFor(promise);
      return promise;
    }
    const bean = initialise(cell, runBody(cell, args), slot, context);
    const { home, wire, entry } = cell;
    if (
      cell.owner &&
      !(wire.parameters || wire.dependsOn || cell.factory || entry.init || entry.proxy) &&
      home.applied?.length === 0
    ) {
      after = State.Plain;
    }
    return bean;
  } catch (error) {
    throw failure(error, cell);
  } finally {
    slot.state = after;
  }
}
