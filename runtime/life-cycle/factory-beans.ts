import { failureIn } from "../api/errors.js";
import type { FactoryBean } from "../api/types.js";
import { handled } from "../promises.js";
import { cycleAt, type Definition } from "../registry/definition.js";
import type { Ownership } from "../scopes/ownership.js";
import { scopedProxy } from "../scopes/scoped-proxy.js";
import type { Scopes } from "../scopes/scopes.js";

const BARE_FACTORY = Symbol("the factory behind a wrapper");
type Factory = FactoryBean<unknown> & { [BARE_FACTORY]?: unknown };

/** A scope keeps a FactoryBean in a wrapper, which is what calls get. Names and parameters get its product. */
export class FactoryBeans {
  private readonly productProxies = new Map<Definition, object>();

  constructor(
    private readonly scopes: Scopes,
    private readonly ownership: Ownership,
  ) {}

  /** The factory with a `getObject()` that gives the container's product: post-processed, and cached if it may be. */
  wrap(definition: Definition, bean: unknown, postProcess = (product: unknown): unknown => product): unknown {
    const factory = bean as Factory | undefined;
    // An entry of `beans` may be the product itself.
    if (!factory?.getObject) return { getObject: () => bean };

    let cached: [unknown] | undefined;
    let isCreating = false;
    const getObject = (): unknown => {
      if (cached) return cached[0];
      if (isCreating) throw cycleAt(definition);
      isCreating = true;
      try {
        const product = postProcess(factory.getObject());
        if (factory.isSingleton?.() ?? true) {
          cached = [product];
          this.ownership.noteProduct(product);
        }
        return product;
      } catch (error) {
        throw failureIn([definition], error);
      } finally {
        isCreating = false;
      }
    };
    const own = { getObject, [BARE_FACTORY]: factory };
    const wrapper = scopedProxy(() => factory, { shape: definition.wire.shape, own });
    this.ownership.claim(wrapper);
    return wrapper;
  }

  /** From what a call gives: the product, or the bare factory. Any other bean stays as it is. */
  unwrap(definition: Definition, value: unknown, wantsFactory?: boolean): unknown {
    if (!definition.isFactoryBean) return value;
    const wrapper = value as Factory;
    if (definition.options.proxy) return wantsFactory ? wrapper : this.productProxyOf(definition, wrapper);
    return wantsFactory ? (wrapper[BARE_FACTORY] ?? wrapper) : wrapper.getObject();
  }

  /** The same, where an async bean's call gives a promise. */
  unwrapCall(definition: Definition, value: unknown, wantsFactory?: boolean): unknown {
    if (!definition.isFactoryBean || !definition.isAsync) return this.unwrap(definition, value, wantsFactory);
    return handled((value as Promise<unknown>).then((settled) => this.unwrap(definition, settled, wantsFactory)));
  }

  private productProxyOf(definition: Definition, factoryProxy: Factory): object {
    const proxy =
      this.productProxies.get(definition) ?? this.scopes.proxyFor(definition, () => factoryProxy.getObject());
    this.productProxies.set(definition, proxy);
    return proxy;
  }
}
