import { containerClosed, failureIn } from "../api/errors.js";
import {
  type Definition,
  isCustomScoped,
  isPrototype,
  isSingleton,
  type Method,
  scopeInactive,
} from "../registry/definition.js";
import type { Registry } from "../registry/registry.js";
import type { CaptiveWatch } from "./captive-watch.js";
import type { Ownership } from "./ownership.js";
import { scopedProxy } from "./scoped-proxy.js";
import { createFor, type Creator, emptySlot, fill, type Slot, State } from "./slot.js";

/** A bean's own slot, with the function that stands for its method. */
export interface ManagedBean extends Slot {
  lookup: Method;
}

export const managedBean = (lookup: Method): ManagedBean => ({
  state: State.Empty,
  value: undefined,
  settled: undefined,
  timeout: undefined,
  lookup,
});

/** Keeps the objects of one container's beans, each where its scope says. */
export class Scopes {
  /** Set once, by the life cycle, which needs the scopes in order to create anything. */
  creator!: Creator;
  status: "open" | "closing" | "closed" = "open";
  private readonly beans: (ManagedBean | undefined)[];

  constructor(
    private readonly registry: Registry,
    private readonly ownership: Ownership,
    private readonly captiveWatch: CaptiveWatch | undefined,
  ) {
    this.beans = registry.newTable();
  }

  beanOf(definition: Definition): ManagedBean {
    return (this.beans[definition.index] ??= this.manage(definition));
  }

  /** The function that stands for a bean method, which may be overridden or inactive. */
  lookupOfMethod(method: Definition): Method {
    const definition = this.registry.names.answerToCall(method);
    return definition ? this.beanOf(definition).lookup : () => this.throwMissing(method.name);
  }

  throwMissing(name: string): never {
    throw this.status === "closed" ? containerClosed(name) : this.registry.missingBean(name, name);
  }

  /** Whether a singleton's value is there for the taking. */
  hasValue(definition: Definition): boolean {
    const bean = this.beans[definition.index];
    return definition.isAsync ? !!bean?.settled : bean?.state === State.Filled;
  }

  /** Lets go of every object. From here on each lookup throws. */
  close(): void {
    this.status = "closed";
    for (const bean of this.beans) if (bean) Object.assign(bean, emptySlot(), { state: State.Destroyed });
  }

  private manage(definition: Definition): ManagedBean {
    const bean = managedBean(undefined!);
    if (this.status === "closed") bean.state = State.Destroyed;
    if (isSingleton(definition)) bean.lookup = this.singletonLookup(definition, bean);
    else if (isCustomScoped(definition)) bean.lookup = (...args) => this.findInContext(definition, bean, args);
    else bean.lookup = this.prototypeLookup(definition, bean);
    if (definition.options.proxy) bean.lookup = this.proxyLookup(definition, bean, bean.lookup);
    return bean;
  }

  // Each kind of lookup is a small closure with its slot as a constant. So the optimiser can turn a call into a field
  // read, or for a prototype into a call of the body. Check a change here with `npm run bench -- runtime`.

  private singletonLookup(definition: Definition, slot: Slot): Method {
    return (...args) => (slot.state === State.Filled ? slot.value : this.createSingleton(definition, slot, ...args));
  }

  private prototypeLookup(definition: Definition, slot: Slot): Method {
    const { body } = definition;
    const configuration = definition.configuration ? this.beanOf(definition.configuration) : emptySlot();
    const create: Method = (...args) => this.createPrototype(definition, slot, args);
    const failure = (error: unknown): Error => {
      slot.state = State.BodyOnly;
      return failureIn([definition], error);
    };
    return (...args) => {
      if (slot.state !== State.BodyOnly) return create(...args);
      slot.state = State.Creating;
      try {
        const bean = body.call(configuration.value, ...args);
        slot.state = State.BodyOnly;
        return bean;
      } catch (error) {
        throw failure(error);
      }
    };
  }

  private proxyLookup(definition: Definition, slot: Slot, lookup: Method): Method {
    const proxy = this.proxyFor(definition, lookup);
    return () => {
      if (slot.state === State.Destroyed) throw containerClosed(definition.name);
      return proxy;
    };
  }

  /** A stand-in for the object that `find` gives at each use. No bean may destroy it. */
  proxyFor(definition: Definition, find: () => unknown): object {
    const proxy = scopedProxy(find, { shape: definition.wire.shape, findsAnew: isPrototype(definition) });
    this.ownership.claim(proxy);
    return proxy;
  }

  private prepareFor(definition: Definition, slot: Slot): void {
    if (slot.state === State.Destroyed) throw containerClosed(definition.name);
    this.creator.prepareFor(definition);
  }

  private createSingleton(definition: Definition, slot: Slot, ...args: unknown[]): unknown {
    this.prepareFor(definition, slot);
    return fill(slot, this.creator, definition, args);
  }

  private createPrototype(definition: Definition, slot: Slot, args: unknown[]): unknown {
    this.prepareFor(definition, slot);
    const bean = createFor(slot, this.creator, definition, args);
    if (this.creator.needsOnlyBody(definition)) slot.state = State.BodyOnly;
    return bean;
  }

  private findInContext(definition: Definition, bean: ManagedBean, args: unknown[]): unknown {
    this.prepareFor(definition, bean);
    const context = this.registry.customScopeOf(definition).current();
    if (!context?.slots) throw scopeInactive(definition);
    this.captiveWatch?.uses?.set(definition, context);
    let slot = context.slots.get(definition) as Slot | undefined;
    if (!slot) context.slots.set(definition, (slot = emptySlot()));
    if (slot.state === State.Destroyed)
      throw this.status === "open" ? scopeInactive(definition) : containerClosed(definition.name);
    return fill(slot, this.creator, definition, args, context);
  }
}
