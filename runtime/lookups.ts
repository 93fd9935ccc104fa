// The forms of the container's `get`: by name, by type, by class, and by a configuration's method.
import { BeanError, containerClosed, notTransformed } from "./api/errors.js";
import type { Class } from "./api/types.js";
import { LOOKUP_PREFIX } from "./format.js";
import type { Parts } from "./life-cycle/parts.js";
import { ambiguousBean, choose } from "./registry/choices.js";
import { configurationOfClass, extendsClass, type MadeClass, madeClassesOf } from "./registry/classes.js";
import type { Configuration } from "./registry/declarations.js";
import { type Definition, isSingleton, type Method } from "./registry/definition.js";
import { type ManagedBean, managedBean } from "./scopes/scopes.js";
import { State } from "./scopes/slot.js";

const FACTORY_PREFIX = "&";

export class Lookups {
  /** What answers each name or type that has been asked for. With no prototype, it reads faster than a Map. */
  private readonly answers: Record<string, ManagedBean | undefined> = Object.create(null);
  /** So that a lookup by class need not search all the configurations again. */
  private readonly configurations = new WeakMap<Class, Configuration | undefined>();
  /** The same for the classes that exactly one bean is made from. */
  private readonly beanOfClass = new WeakMap<Class, Definition>();
  private madeClasses?: MadeClass[];

  constructor(private readonly parts: Parts) {}

  /** The container's `get`. A warm singleton costs one table lookup, by name and by type alike. */
  makeGet(): Method {
    const { answers } = this;
    return (...args) => {
      const target = args[0];
      const bean = typeof target === "string" ? answers[target] : undefined;
      if (bean?.state === State.Filled) return bean.value;
      return bean && args.length === 1 ? bean.lookup() : this.find(...args);
    };
  }

  has(name: string): boolean {
    const definition = this.definitionNamed(name);
    return !!definition && !definition.isLeftOut;
  }

  private find(...args: unknown[]): unknown {
    if (!args.length) throw notTransformed("A call of get() with a type and no name");
    const [target, ...rest] = args;
    if (typeof target === "function") return this.findByClass(target, rest[0], rest[1] as string | undefined);
    const key = String(target);
    const bean = (this.answers[key] ??= key.startsWith(LOOKUP_PREFIX)
      ? this.answerToType(key)
      : this.answerToName(key));
    return bean.lookup(...rest);
  }

  private definitionNamed(name: string): Definition | undefined {
    const { names } = this.parts.registry;
    if (!name.startsWith(FACTORY_PREFIX)) return names.find(name);
    const definition = names.find(name.slice(FACTORY_PREFIX.length));
    return definition?.isFactoryBean ? definition : undefined;
  }

  private answerToName(name: string): ManagedBean {
    const { scopes, factoryBeans } = this.parts;
    const definition = this.definitionNamed(name) ?? scopes.throwMissing(name);
    const bean = scopes.beanOf(definition);
    if (!definition.isFactoryBean) return bean;
    const wantsFactory = name.startsWith(FACTORY_PREFIX);
    return managedBean((...args) => factoryBeans.unwrapCall(definition, bean.lookup(...args), wantsFactory));
  }

  /** The key is `&&`, the type as it was printed, `#` and a hash. */
  private answerToType(key: string): ManagedBean {
    const { registry, scopes, injector } = this.parts;
    const name = key.slice(LOOKUP_PREFIX.length).replace(/#[^#]*$/, "");
    if (scopes.status === "closed") throw containerClosed(name);
    const injection = registry.wiring.lookups?.[key];
    if (!injection) {
      const detail = `The container has no wiring for the type ${name}. The lookup may have been compiled apart from the createContainer call: build them together, or get the bean by name.`;
      throw new BeanError("missing-bean", detail, [name]);
    }

    const choice = choose(registry, injection, { name });
    if (choice.problem) throw choice.problem();
    const { beans, form } = choice;
    const [only] = beans;
    // Mostly the value is just what a call gives.
    if (only && !form.all && !form.provider && !only.isFactoryBean && only.isAsync === !!form.promise)
      return scopes.beanOf(only);
    return managedBean(() => {
      if (scopes.status === "closed") throw containerClosed(name);
      return injector.argumentFor(choice);
    });
  }

  /** `typeKey` is there if the compiler saw which class it is. */
  private findByClass(type: Class, method: unknown, typeKey: string | undefined): unknown {
    const { registry, scopes } = this.parts;
    if (!this.configurations.has(type)) this.configurations.set(type, configurationOfClass(registry, type));
    const configuration = this.configurations.get(type);
    if (method !== undefined) {
      const named = configuration?.methods.filter(({ options }) => options.method === method) ?? [];
      // As in the overloads of `get`, an instance method comes before a static one.
      const definition = named.find(({ options }) => !options.static) ?? named[0];
      if (definition?.wire.hiddenBy) throw registry.missingBean(definition.name, String(method), [definition.key]);
      return definition ? scopes.lookupOfMethod(definition)() : scopes.throwMissing(String(method));
    }
    if (configuration) return scopes.lookupOfMethod(configuration.instance)();
    if (typeKey && registry.wiring.lookups?.[typeKey]) return this.find(typeKey);
    return this.findInstanceOf(type);
  }

  /** Without types to go by, only the class that a bean is made from, or a finished object, can tell what it is. */
  private findInstanceOf(type: Class): unknown {
    const { registry, scopes, injector, factoryBeans } = this.parts;
    const valueOf = (each: Definition): unknown => factoryBeans.unwrap(each, injector.valueOf(each), true);
    const isMadeInstance = (each: Definition): boolean => {
      try {
        const isVisible = !each.options.private && !each.wire.hiddenBy && !each.wrappedBy;
        return isVisible && isSingleton(each) && scopes.hasValue(each) && valueOf(each) instanceof type;
      } catch {
        // It is destroyed, or is a scoped proxy with no context.
        return false;
      }
    };

    const known = this.beanOfClass.get(type);
    if (known) return valueOf(known);

    const madeClasses = (this.madeClasses ??= madeClassesOf(registry));
    const madeFrom = (isMeant: (made: Class) => boolean, kind?: Definition["kind"]): Definition[] => {
      const visible = madeClasses.filter(([made, each]) => isMeant(made) && !each.wire.hiddenBy);
      return [
        ...new Set(visible.flatMap(([, each]) => (each.kind === (kind ?? each.kind) && registry.find(each.key)) || [])),
      ];
    };
    const isExact = (made: Class): boolean => made === type;
    const isSubclass = (made: Class): boolean => extendsClass(made, type);
    const components = madeFrom(isExact, "component");
    const exact = components.length ? components : madeFrom(isExact);
    if (exact.length === 1) {
      this.beanOfClass.set(type, exact[0]);
      return valueOf(exact[0]);
    }

    // One object may be several beans.
    const objects = new Map(registry.definitions.filter(isMadeInstance).map((each) => [valueOf(each), each]));
    const choices = [components, madeFrom(isSubclass, "component"), [...objects.values()], exact, madeFrom(isSubclass)];
    const found = choices.find(({ length }) => length) ?? [];
    if (found.length > 1) throw ambiguousBean(type.name, type.name, found, "Get one of them by name.");
    if (found.length) return valueOf(found[0]);
    if (scopes.status === "closed") throw containerClosed(type.name);
    const keys = madeClasses.flatMap(([made, { key }]) => (isExact(made) || isSubclass(made) ? key : []));
    throw registry.missingBean(type.name, type.name, keys);
  }
}
