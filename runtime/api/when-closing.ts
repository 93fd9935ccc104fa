/**
 * The key of a container's method whose promise resolves once anyone has called `close()`.
 * It is registered, because the container may come from another copy of the runtime.
 */
export const WHEN_CLOSING = Symbol.for("beanwire.whenClosing");

/** The key of a container's method that gives the names of the beans which `close()` is waiting for. */
export const WAITING_FOR = Symbol.for("beanwire.waitingFor");
