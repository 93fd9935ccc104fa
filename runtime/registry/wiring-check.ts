import { failureIn } from "../api/errors.js";
import { postOrder } from "../post-order.js";
import {
  cycleAt,
  type Definition,
  isCustomScoped,
  isPrototype,
  isSingleton,
  notReady,
  originalOf,
  scopeInactive,
} from "./definition.js";
import type { DependencyGraph } from "./dependencies.js";
import type { Registry } from "./registry.js";

/** The parameters of such a bean matter only to those who use it without arguments. */
const mayGetArguments = (definition: Definition): boolean =>
  isPrototype(definition) || !!originalOf(definition).wire.forArguments;

/** Throws for the wiring mistakes that conditions or options hid from the compiler. */
export class WiringCheck {
  /** For each bean that has passed: the path from it to a scoped bean that it holds, or an empty one. */
  private readonly passed = new Map<Definition, Definition[]>();

  constructor(
    private readonly registry: Registry,
    private readonly graph: DependencyGraph,
  ) {}

  checkAll(): void {
    if (this.registry.isChecked) return;
    const isRoot = (each: Definition): boolean =>
      !mayGetArguments(each) || !each.wire.parameters || !!this.graph.besidesParametersOf(each).problem;
    this.check(this.registry.definitions.filter(isRoot));
  }

  /** Checks `roots` and all that they need. `asker` is the bean that needs them, if there is one. */
  check(roots: readonly Definition[], asker?: Definition): void {
    if (this.registry.isChecked) return;
    const trail: Definition[] = [];
    const next = (each: Definition): Definition[] => (this.passed.has(each) ? [] : this.graph.neededToCreate(each));
    try {
      for (const definition of postOrder(roots, next, trail, new Set(asker && [asker]))) {
        if (!this.passed.has(definition)) this.passed.set(definition, this.checkOne(definition));
      }
    } catch (error) {
      throw failureIn(trail, error);
    }
  }

  private checkOne(definition: Definition): Definition[] {
    const { graph } = this;
    const { problem } = mayGetArguments(definition) ? graph.besidesParametersOf(definition) : graph.of(definition);
    if (problem) throw problem();
    let pathToScoped = isCustomScoped(definition) && this.registry.customScopeOf(definition) ? [definition] : [];

    const { taken } = graph.of(definition);
    for (const needed of graph.neededToCreate(definition)) {
      const pathFromNeeded = this.passed.get(needed);
      const problemOfNeeded = graph.of(needed).problem;
      const isCalledWithArguments = originalOf(needed).wire.forArguments && !taken.includes(needed);
      if (problemOfNeeded && !isCalledWithArguments) throw failureIn([definition], problemOfNeeded());
      // All that it needs has passed before it, except what leads back to it.
      if (!pathFromNeeded) throw failureIn([definition], cycleAt(needed));
      const settlesTooLate = needed.isAsync && (needed.isLazy || !isSingleton(needed));
      if (settlesTooLate && !definition.isAsync && taken.includes(needed))
        throw failureIn([definition], notReady(needed));
      if (pathFromNeeded.length && !pathToScoped.length) pathToScoped = [definition, ...pathFromNeeded];
    }

    if (isSingleton(definition) && pathToScoped.length)
      throw failureIn(pathToScoped.slice(0, -1), scopeInactive(pathToScoped.at(-1)!));
    return pathToScoped;
  }
}
