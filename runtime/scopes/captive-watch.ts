import type { ScopeContext } from "../api/scope-context.js";
import type { Definition } from "../registry/definition.js";
import type { Registry } from "../registry/registry.js";

/** Warns of a singleton that uses a scoped bean while it is made, and so may keep one context's value for all. */
export class CaptiveWatch {
  /** The scoped beans that the running code of a singleton has used, each with its context. */
  uses: Map<Definition, ScopeContext> | undefined;

  constructor(private readonly registry: Registry) {}

  /** Sees only what `step` does before it first awaits. After that, nothing tells its code from any other. */
  during(singleton: Definition, step: () => unknown): unknown {
    const outer = this.uses;
    const uses = (this.uses = new Map());
    try {
      const result = step();
      // A context that the step entered by itself is no longer current, and is its own business.
      const [scoped] =
        [...uses].find(([each, context]) => this.registry.customScopeOf(each).current() === context) ?? [];
      if (scoped && !singleton.wire.readsProxy) {
        console.warn(
          `[beanwire/crossed-scopes] The singleton '${singleton.name}' used the '${scoped.scope}' bean '${scoped.name}' while it was being made, so it may keep that context's value for all. Use it later, in a method.`,
        );
      }
      return result;
    } finally {
      this.uses = outer;
    }
  }
}
