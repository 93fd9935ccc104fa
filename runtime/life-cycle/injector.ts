import { containerClosed } from "../api/errors.js";
import type { Choice } from "../registry/choices.js";
import { type Definition, isSingleton, notReady, originalOf } from "../registry/definition.js";
import type { Dependencies } from "../registry/dependencies.js";
import type { Scopes } from "../scopes/scopes.js";
import { State } from "../scopes/slot.js";
import type { FactoryBeans } from "./factory-beans.js";

/** The values of the async prototypes and scoped beans that one body takes, in the order in which it takes them. */
export type AwaitedValues = unknown[];

/** Nobody in particular is asking, as in a lookup by name. */
const NO_POINT = Object.freeze({ className: "", beanName: "", parameterName: "" });

/** Turns the beans that were chosen for parameters into their values. */
export class Injector {
  constructor(
    private readonly scopes: Scopes,
    private readonly factoryBeans: FactoryBeans,
    private readonly container: object,
  ) {}

  /** A bean's value: for an async bean, the settled one. */
  valueOf(definition: Definition, awaited?: AwaitedValues): unknown {
    const bean = this.scopes.beanOf(definition);
    if (!definition.isAsync) return bean.state === State.Filled ? bean.value : bean.lookup();
    if (bean.state === State.Destroyed) throw containerClosed(definition.name);
    if (isSingleton(definition) && bean.settled) return bean.settled[0];
    if (!isSingleton(definition) && awaited) return awaited.shift();
    throw notReady(definition);
  }

  /** What one parameter gets. */
  argumentFor(choice: Choice, awaited?: AwaitedValues, asker?: Definition): unknown {
    const { beans, form, properties } = choice;
    if (properties) {
      // A property that gets nothing is left out, so that it cannot replace a default in a spread.
      const entries = properties.map(([name, each]) => [name, this.argumentFor(each, awaited, asker)]);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    if (form.fallback === "injection-point" && !beans.length)
      return asker?.point ?? (form.optional ? undefined : NO_POINT);
    if (!form.provider) return this.collect(choice, awaited);
    const isLeftOut = form.optional === true && !beans.length && form.fallback !== "container";
    return isLeftOut ? this.collect(choice) : () => this.collect(choice);
  }

  /** Creates what a bean names in `@DependsOn`, and gives the instance that runs its body. */
  instanceFor({ configuration }: Definition, { dependsOn }: Dependencies, awaited?: AwaitedValues): unknown {
    for (const { beans } of dependsOn) this.valueOf(beans[0], awaited);
    return configuration && this.valueOf(configuration);
  }

  /** The arguments of a body: those of the call or else injected ones, and the hidden one of `autowire`. */
  argumentsFor(
    definition: Definition,
    dependencies: Dependencies,
    passed: unknown[],
    awaited?: AwaitedValues,
  ): unknown[] {
    const { parameters, autowired } = dependencies;
    let args = passed;
    if (parameters.length) {
      args = parameters.map((choice) => this.argumentFor(choice, awaited, definition));
      if (parameters.at(-1)!.form.all === "rest") args = args.concat(args.pop() ?? []);
    }
    if (definition.wraps && passed.length) {
      const { wraps } = definition;
      const original = this.factoryBeans.unwrapCall(wraps, this.scopes.beanOf(wraps).lookup(...passed));
      args = [original, ...(parameters.length ? args : [])];
    }

    const position = definition.wire.autowiredAt;
    if (position === undefined) return args;
    const declared = Array.from({ length: position }, (_, index) => args[index]);
    return [
      ...declared,
      autowired.map((choice) => this.argumentFor(choice, awaited, definition)),
      ...args.slice(position),
    ];
  }

  private collect({ beans, form }: Choice, awaited?: AwaitedValues): unknown {
    if (!beans.length && form.fallback) return form.fallback === "container" ? this.container : null;
    if (!beans.length && form.optional) return undefined;
    if (!form.all) return this.take(beans[0], form, awaited);
    const keys = new Map(form.mapKeys);
    const entries = beans
      .map((bean) => [originalOf(bean), this.take(bean, form, awaited)] as const)
      .filter(([, value]) => !form.skipsEmpty || (value !== undefined && value !== null));
    if (!entries.length && form.optional) return undefined;
    if (form.all !== "map") return entries.map(([, value]) => value);
    return new Map(entries.map(([{ name, wire }, value]) => [keys.get(wire.names?.[0] ?? name) ?? name, value]));
  }

  private take(definition: Definition, { promise, factory }: Choice["form"], awaited?: AwaitedValues): unknown {
    if (promise) return this.factoryBeans.unwrapCall(definition, this.scopes.beanOf(definition).lookup(), factory);
    return this.factoryBeans.unwrap(definition, this.valueOf(definition, awaited), factory);
  }
}
