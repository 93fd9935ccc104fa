// Finds the bean methods that a bean's code calls.
import { append, compact, getOrMake } from "../collections.js";
import { type BeanNode, type ConfigurationNode, isEagerSingleton, type LinkedCall } from "./graph.js";
import { copiesAround } from "./visibility.js";

export class CallLinker {
  private readonly byClassName = new Map<string, ConfigurationNode[]>();
  private readonly holdings = new Map<ConfigurationNode, LinkedCall[]>();

  constructor(configurations: readonly ConfigurationNode[]) {
    for (const configuration of configurations) {
      for (const name of new Set(configuration.model.lineage)) append(this.byClassName, name, configuration);
    }
  }

  /** The calls that its code shows. */
  callsOf(node: BeanNode): readonly LinkedCall[] {
    const { bean, configuration } = node;
    const calls = bean.calls.some(({ member }) => member === undefined) ? [...this.holding(configuration!)] : [];
    for (const call of bean.calls) {
      const { member, on, later } = call;
      // The rule `early-call` has reported these.
      if (member === undefined || (bean.kind === "configuration" && !on && !later)) continue;
      const target = this.targetOf(configuration!, member, on);
      // A spread that comes first would give each call a shape of its own, and slow all that reads them.
      if (target) calls.push({ target, ...call });
    }
    return compact(calls);
  }

  /** Adds those that it may make on the configurations that its parameters take. */
  addHeldCalls(node: BeanNode): void {
    for (const { candidates } of node.parameters) {
      const held = candidates.length === 1 ? candidates[0].node : undefined;
      if (held?.bean.kind === "configuration") node.calls = [...node.calls, ...this.holding(held.configuration!)];
    }
  }

  /** Whoever holds a configuration may be the first to ask for its lazy and scoped beans. */
  private holding(configuration: ConfigurationNode): LinkedCall[] {
    return getOrMake(this.holdings, configuration, ({ byMethod }) =>
      [...byMethod.values()]
        .filter((node) => !isEagerSingleton(node))
        .map((target) => ({ target, member: undefined, later: true, hasArguments: false })),
    );
  }

  /** Of several uses of the class `on`, the caller has the one in its own copy, or else the nearest outside. */
  private targetOf(caller: ConfigurationNode, member: string, on: string | undefined): BeanNode | undefined {
    if (!on) return caller.byMethod.get(member);
    const all = (this.byClassName.get(on) ?? []).flatMap(({ byMethod }) => byMethod.get(member) ?? []);
    const nearest = [...copiesAround(caller.copy), undefined]
      .map((copy) => all.filter(({ configuration }) => configuration!.copy === copy))
      .find(({ length }) => length);
    const targets = nearest ?? all;
    return targets.length === 1 ? targets[0] : undefined;
  }
}
