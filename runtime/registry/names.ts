import { byRank, type Definition, type Draft, errorAt, inEffect } from "./definition.js";

/** Which bean each name and alias stands for, once overrides have replaced what they name. */
export class Names {
  private readonly byName = new Map<string, Definition>();
  /** The active definitions that nothing overrides, in registration order. */
  readonly remaining: readonly Definition[];

  constructor(active: readonly Draft[], all: Iterable<Draft>) {
    const overrides: Draft[] = [];
    active.forEach((definition) => {
      if (definition.options.override) overrides.push(definition);
      else this.claimAll(definition);
    });
    this.remaining = active;
    if (!overrides.length) return;

    for (const override of overrides) this.claimAll(override);
    // An override also answers for the types of the inactive beans of its name.
    for (const definition of all) {
      const namesake = definition.rank ? undefined : this.answerToCall(definition);
      if (namesake?.options.override) replace(definition, namesake);
    }
    this.remaining = active.filter(({ overriddenBy }) => !overriddenBy).sort(byRank);
  }

  all(): string[] {
    return [...this.byName.keys()];
  }

  find(name: string): Definition | undefined {
    return inEffect(this.byName.get(name));
  }

  /** The bean that a call to a method gives: methods under different conditions may share a name. */
  answerToCall(method: Definition): Definition | undefined {
    return inEffect(method) ?? (method.options.private ? undefined : this.find(method.name));
  }

  private claimAll(definition: Draft): void {
    const { name, options } = definition;
    if (options.private) return;
    this.claim(name, definition);
    if (options.aliases) for (const alias of options.aliases) this.claim(alias, definition);
  }

  private claim(name: string, definition: Draft): void {
    const holder = this.byName.has(name) && this.find(name);
    this.byName.set(name, definition);
    if (!holder || holder === definition) return;
    if (definition.options.override) return replace(holder, definition);
    const detail = `Two active beans are named '${name}'. Make their conditions exclusive, or let one override the other.`;
    definition.problem = () => errorAt(definition, "duplicate-bean", detail);
  }
}

/** The override takes the other's place in the order, and gives what the other's callers expect. */
function replace(replaced: Draft, override: Draft): void {
  replaced.overriddenBy = override;
  override.rank = replaced.rank || override.rank;
  override.isAsync ||= replaced.isAsync;
  override.isFactoryBean ||= replaced.isFactoryBean;
}
