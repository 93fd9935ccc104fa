/**
 * The key of a container's method whose promise resolves once anyone has called `close()`.
 * It is registered, because the container may come from another copy of the runtime.
 */
export const WHEN_CLOSING = Symbol.for("beanwire.whenClosing");
