import { failureIn } from "../api/errors.js";
import type { BeanFactoryPostProcessor, BeanPostProcessor } from "../api/types.js";
import { postOrder } from "../post-order.js";
import { handled } from "../promises.js";
import { type Definition, isDeclaredBean, notReady } from "../registry/definition.js";
import type { DependencyGraph } from "../registry/dependencies.js";
import type { Registry } from "../registry/registry.js";
import type { CreationOrder } from "./creation-order.js";
import type { Injector } from "./injector.js";

/** Creates a container's post-processors before all other beans, and applies them. */
export class PostProcessors {
  /** The BeanFactoryPostProcessors that have not run yet. */
  private readonly ofDefinitions: Definition[];
  private readonly ofBeans: Definition[];
  /** They and what they need. These beans come first, and are not post-processed. */
  private readonly early: Set<Definition>;
  private status: "waiting" | "setting-up" | "ready";
  private applied: (BeanPostProcessor | undefined)[] = [];
  private readonly changedLaziness = new Map<Definition, boolean>();

  constructor(
    private readonly registry: Registry,
    graph: DependencyGraph,
    private readonly order: CreationOrder,
    private readonly injector: Injector,
  ) {
    [this.ofDefinitions, this.ofBeans] = registry.wiring.processors?.map((keys) => registry.findAll(keys)) ?? [[], []];
    this.early = new Set(postOrder([...this.ofDefinitions, ...this.ofBeans], (each) => graph.neededToCreate(each)));
    this.status = this.early.size ? "waiting" : "ready";
  }

  /** Whether it is settled that no bean is post-processed. */
  get areAbsent(): boolean {
    return this.status === "ready" && !this.applied.length;
  }

  isLazy(definition: Definition): boolean {
    return this.changedLaziness.get(definition) ?? definition.isLazy;
  }

  /** Sets the post-processors up as far as it can. While one is async, gives the promise to wait for. */
  setUp(): Promise<unknown> | undefined {
    if (this.status !== "waiting") return undefined;
    this.status = "setting-up";
    try {
      for (const pending of this.order.oneAtATime(this.ofDefinitions)) return handled(pending);
      while (this.ofDefinitions.length) {
        this.processDefinitions(this.ofDefinitions[0]);
        this.ofDefinitions.shift();
      }
      for (const pending of this.order.oneAtATime(this.ofBeans)) return handled(pending);
      this.applied = this.ofBeans.map((each) => this.injector.valueOf(each) as BeanPostProcessor | undefined);
      this.status = "ready";
      return undefined;
    } finally {
      if (this.status !== "ready") this.status = "waiting";
    }
  }

  /** A lookup before `start()` sets them up too. It cannot wait for an async one, and no bean may slip past that. */
  setUpBefore(definition: Definition): void {
    if (this.status === "waiting" && !this.early.has(definition) && this.setUp())
      throw notReady(this.ofDefinitions[0] ?? this.ofBeans[0]);
  }

  apply(step: keyof BeanPostProcessor, definition: Definition, bean: unknown): unknown {
    if (!this.applied.length || !isDeclaredBean(definition)) return bean;
    for (const processor of this.applied) {
      const replacement = processor?.[step]?.(bean, definition.name);
      if (replacement !== undefined) bean = replacement;
    }
    return bean;
  }

  private processDefinitions(processor: Definition): void {
    const beans = this.registry.definitions.filter(isDeclaredBean);
    const shown = beans.map((bean) => ({ name: bean.name, scope: bean.scope, lazy: this.isLazy(bean) }));
    try {
      (this.injector.valueOf(processor) as BeanFactoryPostProcessor | undefined)?.postProcessBeanFactory([...shown]);
    } catch (error) {
      throw failureIn([processor], error);
    }
    beans.forEach((bean, index) => this.changedLaziness.set(bean, shown[index].lazy));
  }
}
