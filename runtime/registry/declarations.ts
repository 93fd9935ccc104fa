import type { Class } from "../api/types.js";
import {
  type BeanEntry,
  beanKey,
  componentKey,
  configurationKey,
  givenKey,
  type Injection,
  type Labels,
  type Use,
  type Wire,
  type Wiring,
} from "../format.js";
import { postOrder } from "../post-order.js";
import { type CompiledClass, compiledClassesOf, componentsOf } from "./compiled-classes.js";
import { type Definition, type Draft, errorAt, isPrototype, type Method } from "./definition.js";
import { refuseStaleWiring } from "./stale-wiring.js";

/** One registration of a configuration class, with all that the class inherits. */
export interface Configuration {
  readonly label: string;
  readonly type: Class;
  /** What was compiled into the class, and then into each of its bases. */
  readonly compiledClasses: readonly CompiledClass[];
  readonly use: Use;
  readonly imports: Configuration[];
  instance: Draft;
  readonly methods: Draft[];
  /** Those that it lists, and those of its scan that something may need. Another configuration may have them too. */
  readonly components: { readonly component: Draft; readonly isLazy: boolean }[];
}

const PLAIN = Object.freeze({});

/**
 * Every definition of a container, whether or not its conditions hold. The wiring says what each registration is
 * called. A `~` is added only to what it does not tell apart: in an earlier format, or after a library has grown.
 */
export class Declarations {
  readonly byKey = new Map<string, Draft>();
  readonly byLabel = new Map<string, Configuration>();
  readonly roots: Configuration[] = [];
  readonly given: Draft[] = [];
  /** False if a library has gained or lost beans since the `createContainer` call was compiled. */
  readonly areAsCompiled: boolean;
  /** How many definitions there are, with those that have no key of their own. */
  count = 0;
  private readonly uses: Map<string, Use>;
  private readonly askedCopies = new Map<unknown, Map<Definition, Definition>>();

  constructor(
    private readonly wiring: Wiring,
    roots: readonly Class[],
    given: Record<string, unknown>,
  ) {
    this.uses = new Map(wiring.uses);
    const importsOf = ({ compiledClasses, use, imports }: Configuration): Iterable<Configuration> =>
      this.register(compiledClasses.flatMap((each) => each.imports ?? []) as Class[], use.imports, imports);
    for (const configuration of postOrder(this.register(roots, wiring.roots, this.roots), importsOf)) {
      this.addBeans(configuration);
    }
    this.areAsCompiled = this.count === wiring.size;
    refuseStaleWiring(this.uses, this.byLabel, !this.areAsCompiled);
    if (!this.areAsCompiled) this.byKey.forEach(refuseIfUnwired);

    for (const [name, value] of Object.entries(given)) {
      if (value === undefined && wiring.beans[givenKey(name)]?.optional) continue;
      this.given.push(this.add(givenKey(name), "given", { method: name, override: true }, () => value));
    }
  }

  /** Gives a prototype that takes an `InjectionPoint` a definition of its own for one who asks. */
  askedAt(point: Injection["point"], bean: Definition): Definition {
    if (!isPrototype(bean)) return bean;
    const copies = this.askedCopies.get(point) ?? new Map<Definition, Definition>();
    this.askedCopies.set(point, copies);
    if (!copies.has(bean)) {
      const wraps = bean.wraps && this.askedAt(point, bean.wraps);
      copies.set(bean, { ...bean, index: this.count++, point, wraps });
    }
    return copies.get(bean)!;
  }

  /** A bean that is computed from what one injection gives. It is never destroyed by itself. */
  derive(key: string, options: BeanEntry, source: string | Injection, compute = (value: unknown) => value): Draft {
    const wire = { ...this.wiring.beans[key], autowired: [source], autowiredAt: 0 };
    const body: Method = (values) => compute((values as unknown[])[0]);
    return this.add(key, "derived", { ...options, override: wire.override, destroy: false }, body, undefined, wire);
  }

  /** Gives the configuration of each class when it is its turn, and keeps it in `list`. */
  private *register(types: readonly Class[], labels: Labels = [], list: Configuration[]): Generator<Configuration> {
    const unused = [...labels];
    for (const type of types) {
      const compiledClasses = compiledClassesOf(type);
      const [{ name }] = compiledClasses;
      const position = unused.findIndex(([className]) => className === name);
      let label = position < 0 ? name : unused.splice(position, 1)[0][1];
      while ((this.byLabel.get(label)?.type ?? type) !== type) label += "~";

      const use = this.uses.get(label) ?? PLAIN;
      const lists = { imports: [], methods: [], components: [] };
      const configuration = this.byLabel.get(label) ?? { label, type, compiledClasses, use, instance: null!, ...lists };
      this.byLabel.set(label, configuration);
      list.push(configuration);
      yield configuration;
    }
  }

  private addBeans(configuration: Configuration): void {
    const { label, type, compiledClasses, use } = configuration;
    const [{ lazy, profile, conditions }] = compiledClasses;
    const options = { method: label, private: true, lazy, profile, conditions };
    configuration.instance = this.add(configurationKey(label), "configuration", options, type as Method);

    const keys = new Map(use.components);
    let isLazy: boolean | undefined;
    for (const compiled of compiledClasses) {
      isLazy ??= compiled.lazy;
      this.addMethods(configuration, compiled, isLazy);
      for (const { type, name } of componentsOf(compiled))
        this.addComponent(configuration, type, name, keys.get(name), isLazy);
    }
    use.scanned?.forEach(([scanId, name, key]) => {
      const level = compiledClasses.findIndex(({ scanned }) => scanned?.[scanId]);
      const isLazy = compiledClasses.slice(0, level + 1).find((each) => each.lazy !== undefined)?.lazy;
      if (level >= 0)
        this.addComponent(configuration, compiledClasses[level].scanned![scanId] as Class, name, key, isLazy);
    });
  }

  private addMethods({ label, type, use, instance, methods }: Configuration, compiled: CompiledClass, isLazy = false) {
    compiled.beans.forEach((entry) => {
      const options = typeof entry === "string" ? { method: entry } : entry;
      const key = beanKey(label, options.method, options.static);
      // A subclass has declared it anew.
      if (this.byKey.has(key)) return;
      const body: Method = options.body ?? Reflect.get(options.static ? type : type.prototype, options.method);
      const method = options.static
        ? this.add(key, "method", options, body.bind(type), undefined, this.wireOf(key, use))
        : this.add(key, "method", options, body, instance, this.wireOf(key, use));
      method.isLazy = options.lazy ?? isLazy;
      methods.push(method);
      method.wire.spread?.forEach(([property, propertyKey]) => {
        const read = (value: unknown): unknown => (value as Record<string, unknown>)[property];
        this.derive(propertyKey, { method: property, scope: options.scope, lazy: method.isLazy }, key, read);
      });
    });
  }

  private addComponent(
    { label, use, components }: Configuration,
    type: Class,
    name: string,
    key?: string,
    isLazy = false,
  ) {
    key ??= componentKey(use.isClosed ? `${label}.${name}` : name);
    while ((this.byKey.get(key)?.body ?? type) !== type) key += "~";
    const component =
      this.byKey.get(key) ??
      this.add(key, "component", { method: name }, type as Method, undefined, this.wireOf(key, use));
    components.push({ component, isLazy });
  }

  /** A bean that a library has gained must not take a name that the copy's prefix or `@Exports` would have changed. */
  private wireOf(key: string, { isClosed }: Use = PLAIN): Wire {
    const wire = this.wiring.beans[key] ?? PLAIN;
    return isClosed ? { names: [], ...wire } : wire;
  }

  private add(
    key: string,
    kind: Draft["kind"],
    options: BeanEntry,
    body: Method,
    configuration?: Draft,
    wire = this.wireOf(key),
  ): Draft {
    const definition: Draft = {
      key,
      kind,
      index: this.count++,
      name: wire.name ?? options.name ?? options.method,
      scope: options.scope ?? "singleton",
      options,
      wire,
      body,
      configuration,
      isLazy: !!options.lazy,
      isAsync: !!wire.async,
      isFactoryBean: !!wire.factory,
      rank: 0,
      replacedBy: undefined,
      problem: undefined,
    };
    this.byKey.set(key, definition);
    return definition;
  }
}

/** A bean that the compiler has not seen can still run, unless it has parameters. */
function refuseIfUnwired(definition: Draft): void {
  const { body, wire } = definition;
  if (wire.parameters || wire.autowired || !body.length) return;
  const detail =
    "Its parameters are not wired. If its library has changed, rebuild the createContainer call. " +
    "Otherwise the library's declarations were made without beanwire, as by the dts option of tsup or tsdown.";
  definition.problem = () => errorAt(definition, "missing-bean", detail);
}
