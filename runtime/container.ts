import type { Prefixed } from "./api/prefixed.js";
import type { Class, Container, ContainerOptions } from "./api/types.js";
import { WAITING_FOR, WHEN_CLOSING } from "./api/when-closing.js";
import type { Wiring } from "./format.js";
import { LifeCycle } from "./life-cycle/life-cycle.js";
import { Parts } from "./life-cycle/parts.js";
import { Lookups } from "./lookups.js";
import { checkFormat } from "./registry/compiled-classes.js";
import { buildRegistry } from "./registry/build.js";

/**
 * Makes a container from one configuration class or an array of them. The compiler wires and checks their beans at this
 * call. No bean is created until `start()` or a lookup.
 * @example
 * const app = await createContainer(AppConfig, { profiles: ["prod"] }).start();
 * app.get(Orders).place("book");
 * await app.close();
 * @beanwire-api The compiler knows this file's names by this tag.
 */
export function createContainer(
  roots: Class | Prefixed | readonly (Class | Prefixed)[],
  options?: ContainerOptions,
): Container;
export function createContainer(roots: unknown, options?: ContainerOptions, wiring?: Wiring): unknown {
  checkFormat(wiring, "The createContainer call");
  options ??= {};
  const container = {} as Container;
  const parts = new Parts(buildRegistry([roots].flat() as Class[], options, wiring), options, container);
  const lifeCycle = new LifeCycle(parts, container);
  const lookups = new Lookups(parts);

  const close = (): Promise<void> => lifeCycle.close();
  return Object.assign(container, {
    start: () => lifeCycle.start(),
    get: lookups.makeGet(),
    has: (name: string) => lookups.has(name),
    close,
    // Where the symbol is missing, esbuild and Babel compile `await using` to look for this one.
    [Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]: close,
    [WHEN_CLOSING]: () => lifeCycle.whenClosing(),
    [WAITING_FOR]: () => lifeCycle.waitingFor(),
  });
}
