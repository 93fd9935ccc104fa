import type { ContainerOptions } from "../api/types.js";
import { DependencyGraph } from "../registry/dependencies.js";
import type { Registry } from "../registry/registry.js";
import { WiringCheck } from "../registry/wiring-check.js";
import { CaptiveWatch } from "../scopes/captive-watch.js";
import { Ownership } from "../scopes/ownership.js";
import { Scopes } from "../scopes/scopes.js";
import { CreationOrder } from "./creation-order.js";
import { Destruction } from "./destruction.js";
import { Events } from "./events.js";
import { FactoryBeans } from "./factory-beans.js";
import { Injector } from "./injector.js";
import { Lifetime } from "./lifetime.js";
import { PostProcessors } from "./post-processors.js";
import { Supervision } from "./supervision.js";
import { TimeLimit } from "./time-limit.js";

/** The parts of one container, each after those that it uses. An option that is off has no part. */
export class Parts {
  readonly ownership = new Ownership();
  readonly lifetime = new Lifetime();
  readonly graph: DependencyGraph;
  readonly wiringCheck: WiringCheck;
  readonly captiveWatch: CaptiveWatch | undefined;
  readonly scopes: Scopes;
  readonly factoryBeans: FactoryBeans;
  readonly injector: Injector;
  readonly order: CreationOrder;
  readonly postProcessors: PostProcessors;
  readonly events: Events | undefined;
  readonly timeLimit: TimeLimit | undefined;
  readonly supervision: Supervision;
  readonly destruction: Destruction;
  readonly isConcurrent: boolean;

  constructor(
    readonly registry: Registry,
    { concurrent, timeout, onEvent, scopes }: ContainerOptions,
    container: object,
  ) {
    this.graph = new DependencyGraph(registry);
    this.wiringCheck = new WiringCheck(registry, this.graph);
    this.captiveWatch = scopes && new CaptiveWatch(registry);
    this.scopes = new Scopes(registry, this.ownership, this.captiveWatch);
    this.factoryBeans = new FactoryBeans(this.scopes, this.ownership);
    this.injector = new Injector(this.scopes, this.factoryBeans, container);
    this.order = new CreationOrder(this.graph, this.scopes);
    this.postProcessors = new PostProcessors(registry, this.graph, this.order, this.injector);
    this.events = onEvent && new Events(onEvent);
    this.timeLimit = TimeLimit.of(timeout, this.lifetime);
    this.supervision = new Supervision(this.events, this.timeLimit);
    this.destruction = new Destruction(this.graph, this.ownership, this.lifetime, this.supervision);
    this.isConcurrent = !!concurrent;
  }
}
