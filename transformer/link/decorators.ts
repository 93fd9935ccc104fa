// `@Bean({ decorates: true })`: which decorators wrap which beans.
import { append, NONE } from "../collections.js";
import type { Chooser } from "./choice.js";
import type { Resolutions } from "./resolutions.js";
import type { BeanGraph, BeanNode } from "./graph.js";

/** Whether the first parameter asks for just one bean. The rule `invalid-bean` reports any other form. */
export function hasWrappableParameter({ parameters: [first] }: BeanNode["bean"]): boolean {
  return (
    !!first && !(first.autowired ?? first.all ?? first.optional ?? first.provider ?? first.promise ?? first.fallback)
  );
}

/** In the order in which they wrap: by `@Order`, and then as they are registered. */
export function decoratorsOf(nodes: readonly BeanNode[]): BeanNode[] {
  const orderOf = ({ bean }: BeanNode): number => bean.options.order ?? Number.MAX_VALUE;
  return nodes
    .filter(({ bean, parameters }) => bean.options.decorates && parameters.length && hasWrappableParameter(bean))
    .sort((a, b) => orderOf(a) - orderOf(b));
}

/** The decorators under one scenario. One that only may apply is left out of the sure chain around a bean. */
export class Wrappers {
  /** From a bean to the decorator directly around it. */
  private readonly sure = new Map<BeanNode, BeanNode>();
  /** From a decorator to the bean directly inside it. */
  private readonly inners = new Map<BeanNode, BeanNode>();
  private readonly originals = new Map<BeanNode, readonly BeanNode[]>();
  private readonly possible = new Map<BeanNode, BeanNode[]>();

  constructor(resolutions: Resolutions, chooser: Chooser) {
    for (const wrapper of resolutions.graph.decorators) {
      if (!resolutions.mayHold(wrapper)) continue;
      const [first] = wrapper.parameters;
      const choice = chooser.choose(wrapper, first, wrapper);
      const original = choice.kind === "found" ? choice.picks[0]?.holder : undefined;
      const tiers =
        choice.kind === "unknown" ? chooser.tiersInPlay(chooser.ranker.rank(wrapper, first), wrapper) : NONE;
      const originals = original
        ? [original]
        : [...new Set(tiers.flatMap((tier) => (tier.unseenEntry ? NONE : chooser.beansIn(tier))))];
      this.originals.set(wrapper, originals);
      for (const each of originals) append(this.possible, each, wrapper);
      if (!original) continue;
      const inner = this.outermost(original);
      this.inners.set(wrapper, inner);
      if (resolutions.of(wrapper) === wrapper) this.sure.set(inner, wrapper);
    }
  }

  /** What everyone gets in place of a bean, as far as that is sure. */
  outermost(node: BeanNode): BeanNode {
    for (let outer = this.sure.get(node); outer; outer = this.sure.get(node)) node = outer;
    return node;
  }

  /** What a decorator's first parameter gets, if that is sure. */
  innerOf(wrapper: BeanNode): BeanNode | undefined {
    return this.inners.get(wrapper);
  }

  /** The beans that a decorator may wrap, without the other decorators around them. */
  originalsOf(wrapper: BeanNode): readonly BeanNode[] {
    return this.originals.get(wrapper) ?? NONE;
  }

  /** The decorators that may wrap a bean, the innermost first. */
  around(original: BeanNode): readonly BeanNode[] {
    return this.possible.get(original) ?? NONE;
  }
}

/** Gives each decorator the scope of what it wraps, for the checks. It is closed and started only if it says so. */
export function adoptWrappedScopes({ decorators }: BeanGraph, wrappers: Wrappers): void {
  for (const wrapper of decorators) {
    const { bean } = wrapper;
    const originals = wrappers.originalsOf(wrapper);
    const shared = <Value>(valueOf: (options: BeanNode["bean"]["options"]) => Value): Value | undefined => {
      const values = new Set(originals.map((each) => valueOf(each.bean.options)));
      return values.size === 1 ? [...values][0] : undefined;
    };
    const inside = originals.flatMap((each) => [
      each,
      ...wrappers.around(each).slice(0, wrappers.around(each).indexOf(wrapper)),
    ]);
    const async =
      bean.nature.async ||
      wrappers.innerOf(wrapper)?.bean.nature.async ||
      (inside.length > 0 && inside.every((each) => each.bean.nature.async)) ||
      undefined;
    wrapper.bean = {
      ...bean,
      nature: {
        ...bean.nature,
        async,
        lifecycle: undefined,
        processesBeans: undefined,
        processesDefinitions: undefined,
      },
      options: {
        ...bean.options,
        destroy: bean.options.destroy ?? false,
        scope: shared(({ scope }) => scope),
        proxy: shared(({ proxy }) => proxy),
        lazy: shared(({ lazy }) => lazy),
      },
    };
  }
}
