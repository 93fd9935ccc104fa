// Defaults and decorators. Like an override, each has one bean take the place of another.
import type { Injection } from "../format.js";
import { choose } from "./choices.js";
import { type Definition, type Draft, inEffect, isPrototype, outermost } from "./definition.js";
import type { Registry } from "./registry.js";

/** Has a default give way, if another bean of its type is active. With several, only a call to it fails. */
export function giveWay(registry: Registry, definition: Draft): void {
  if (definition.replacedBy) return;
  const { beans } = choose(registry, definition.wire.givesWayTo!, definition);
  if (beans.length === 1) definition.replacedBy = beans[0];
  else if (beans.length) definition.rank = 0;
}

/** Puts a decorator around the bean that its first parameter gets, with that bean's scope. Gives that bean. */
export function wrap(registry: Registry, wrapper: Draft): Draft | undefined {
  const { beans, problem } = choose(registry, wrapper.wire.parameters![0], wrapper);
  if (problem || inEffect(wrapper) !== wrapper) return undefined;
  const inner: Draft = beans[0];
  inner.wrappedBy = wrapper;
  Object.assign(wrapper, {
    wraps: inner,
    scope: inner.scope,
    isLazy: inner.isLazy,
    isAsync: wrapper.isAsync || inner.isAsync,
    options: { destroy: false, ...wrapper.options, proxy: inner.options.proxy },
    wire: { ...wrapper.wire, shape: inner.wire.shape },
  });
  return inner;
}

/**
 * The callers of a method expect a promise or a factory if that method gives one, and pass it its own arguments.
 * Where the bean in its place is otherwise, they get it through a bean that takes it as a parameter.
 */
export function adaptCalls({ declarations }: Registry, method: Draft): void {
  const holder = inEffect(method);
  const bean: Definition | undefined = holder && outermost(holder);
  const { key, name, wire, isAsync, isFactoryBean } = method;
  const takesArguments = holder === method || !wire.parameters || (isPrototype(method) && !!bean && isPrototype(bean));
  if (bean?.isAsync === isAsync && bean.isFactoryBean === isFactoryBean && takesArguments) return;
  const source: string | Injection = holder ? key : wire.givesWayTo!;
  const adapter = declarations.derive(`call of ${key}`, { method: name, scope: "prototype" }, source);
  method.adapter = Object.assign(adapter, { isAsync, isFactoryBean });
}
