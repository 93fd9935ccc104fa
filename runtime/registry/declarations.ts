import type { Class } from "../api/types.js";
import { type BeanEntry, beanKey, componentKey, configurationKey, givenKey, type Wiring } from "../format.js";
import { postOrder } from "../post-order.js";
import { type CompiledClass, compiledClassesOf, componentsOf, type ListedClass } from "./compiled-classes.js";
import { type Draft, errorAt, type Method } from "./definition.js";

/** What a configuration class declares, with all that it inherits. */
export interface Configuration {
  readonly instance: Draft;
  readonly methods: Draft[];
  components: ListedClass[];
  readonly imports: Class[];
}

const NOT_WIRED = Object.freeze({});

/** Every definition of a container, whether or not its conditions hold. Keys must come out as in the compiler. */
export class Declarations {
  readonly byKey = new Map<string, Draft>();
  readonly configurations = new Map<Class, Configuration>();
  readonly components = new Map<Class, Draft>();
  readonly given: Draft[];
  /** False if a library has gained or lost beans since the `createContainer` call was compiled. */
  readonly areAsCompiled: boolean;

  constructor(
    private readonly wiring: Wiring,
    roots: readonly Class[],
    given: Record<string, unknown>,
  ) {
    for (const type of postOrder(roots, (each) => this.addConfiguration(each).imports)) {
      this.configurations.get(type)!.components.forEach((listed) => this.addComponent(listed));
    }
    this.areAsCompiled = this.byKey.size === wiring.size;
    if (!this.areAsCompiled) this.byKey.forEach(refuseIfUnwired);
    this.given = Object.entries(given).map(([name, value]) =>
      this.add(givenKey(name), "given", { method: name, override: true }, () => value),
    );
  }

  private addConfiguration(type: Class): Configuration {
    const compiledClasses = compiledClassesOf(type);
    const [{ name, lazy, profile, conditions }] = compiledClasses;
    let label = name;
    while (this.byKey.has(configurationKey(label))) label += "~";
    const options = { method: label, private: true, lazy, profile, conditions };
    const instance = this.add(configurationKey(label), "configuration", options, type as Method);
    const configuration: Configuration = { instance, methods: [], components: [], imports: [] };

    let isLazy: boolean | undefined;
    for (const compiled of compiledClasses) {
      isLazy ??= compiled.lazy;
      this.addMethods(type, configuration, compiled, isLazy);
      configuration.components = configuration.components.concat(componentsOf(compiled, !!isLazy));
      for (const imported of compiled.imports ?? []) configuration.imports.push(imported as Class);
    }
    this.configurations.set(type, configuration);
    return configuration;
  }

  private addMethods(type: Class, { instance, methods }: Configuration, compiled: CompiledClass, isLazy = false): void {
    compiled.beans.forEach((entry) => {
      const options = typeof entry === "string" ? { method: entry } : entry;
      const key = beanKey(instance.name, options.method, options.static);
      // A subclass has declared it anew.
      if (this.byKey.has(key)) return;
      const body: Method = options.body ?? Reflect.get(options.static ? type : type.prototype, options.method);
      const method = options.static
        ? this.add(key, "method", options, body.bind(type))
        : this.add(key, "method", options, body, instance);
      method.isLazy = options.lazy ?? isLazy;
      methods.push(method);
    });
  }

  private addComponent({ type, name }: ListedClass): void {
    if (this.components.has(type)) return;
    let key = componentKey(name);
    while (this.byKey.has(key)) key += "~";
    this.components.set(type, this.add(key, "component", { method: name }, type as Method));
  }

  private add(key: string, kind: Draft["kind"], options: BeanEntry, body: Method, configuration?: Draft): Draft {
    const wire = this.wiring.beans[key] ?? (NOT_WIRED as Draft["wire"]);
    const definition: Draft = {
      kind,
      index: this.byKey.size,
      name: options.name ?? options.method,
      scope: options.scope ?? "singleton",
      options,
      wire,
      body,
      configuration,
      isLazy: !!options.lazy,
      isAsync: !!wire.async,
      isFactoryBean: !!wire.factory,
      rank: 0,
      overriddenBy: undefined,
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
