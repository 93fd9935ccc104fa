import { answerFor, type Definition, type Draft, errorAt, inEffect } from "./definition.js";

/** Which bean each name and alias stands for, once overrides have replaced what they name. */
export class Names {
  private readonly byName = new Map<string, Draft>();
  readonly hasOverrides: boolean;

  /** `defaults` claim only the names that are left, since they may give way to a bean of the same name. */
  constructor(active: readonly Draft[], defaults: readonly Draft[], all: Iterable<Draft>) {
    const overrides: Draft[] = [];
    active.forEach((definition) => {
      if (definition.options.override) overrides.push(definition);
      else if (!definition.wire.givesWayTo) this.claimAll(definition);
    });
    for (const definition of [...defaults, ...overrides]) this.claimAll(definition);
    this.hasOverrides = overrides.length > 0;

    // An override also answers for the types of the inactive beans of its name, except those that would replace it.
    for (const definition of this.hasOverrides ? all : []) {
      const namesake = definition.rank ? undefined : inEffect(this.namesakeOf(definition));
      if (!namesake?.options.override) continue;
      if (!definition.options.override || definition.index < namesake.index) replace(definition, namesake);
    }
  }

  /** The names that a lookup can find. */
  all(): string[] {
    return [...this.byName.keys()].filter((name) => this.find(name));
  }

  /** What a lookup by name gives. */
  find(name: string): Definition | undefined {
    const definition = this.byName.get(name);
    return definition?.wire.hiddenBy ? undefined : answerFor(definition);
  }

  /** The bean that a call to a method gives: methods under different conditions may share a name. */
  answerToCall(method: Definition): Definition | undefined {
    return answerFor(method) ?? answerFor(this.namesakeOf(method));
  }

  private namesakeOf({ name, options, wire }: Definition): Draft | undefined {
    return options.private ? undefined : this.byName.get(wire.names ? wire.names[0] : name);
  }

  private claimAll(definition: Draft): void {
    const { name, options, wire } = definition;
    if (options.private) return;
    if (!wire.names) this.claim(name, definition);
    (wire.names ?? options.aliases)?.forEach((each) => this.claim(each, definition));
  }

  private claim(name: string, definition: Draft): void {
    const holder = inEffect(this.byName.get(name));
    if (!holder || !definition.wire.givesWayTo) this.byName.set(name, definition);
    if (!holder || holder === definition) return;
    if (definition.options.override) return replace(holder, definition);
    const detail = `Two active beans are named '${name}'. Make their conditions exclusive, or let one override the other.`;
    definition.problem = () => errorAt(definition, "duplicate-bean", detail);
  }
}

/** The override takes the other's place in the order, and gives what the other's callers expect. */
function replace(replaced: Draft, override: Draft): void {
  replaced.replacedBy = override;
  override.rank = replaced.rank || override.rank;
  override.isAsync ||= replaced.isAsync;
  override.isFactoryBean ||= replaced.isFactoryBean;
}
