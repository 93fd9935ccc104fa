import { BeanError } from "../api/errors.js";
import type { BeanScope, Class, ContainerOptions } from "../api/types.js";
import type { Wiring } from "../format.js";
import { activate } from "./conditions.js";
import { Declarations } from "./declarations.js";
import { byRank, type Definition, errorAt, inEffect } from "./definition.js";
import { Names } from "./names.js";
import { nearMisses } from "./near-misses.js";

/** Names for a message, each once. */
export const listNames = (beans: readonly { name: string }[]): string =>
  [...new Set(beans.map(({ name }) => name))].join(", ");

/** The definitions of one container, from its classes, wiring and options. It runs no bean. */
export class Registry {
  readonly declarations: Declarations;
  readonly names: Names;
  /** The beans that the container has, in registration order. */
  readonly definitions: readonly Definition[];
  /** Whether the compiler has checked the very graph that is here. */
  readonly isChecked: boolean;
  private readonly profiles: readonly string[];
  private readonly customScopes: Map<string, BeanScope>;

  constructor(
    roots: readonly Class[],
    options: ContainerOptions,
    readonly wiring: Wiring,
  ) {
    // A lone string would match profiles by its substrings.
    this.profiles = [options.profiles ?? []].flat();
    this.customScopes = new Map(Object.entries(options.scopes ?? {}));
    this.declarations = new Declarations(wiring, roots, options.beans ?? {});
    this.names = new Names(activate(this.declarations, roots, this.profiles), this.declarations.byKey.values());
    this.definitions = this.names.remaining;
    this.isChecked =
      this.declarations.areAsCompiled &&
      (!!wiring.checked || JSON.stringify(wiring.checkedProfiles) === JSON.stringify(this.profiles));
  }

  /** An array with room for one item for each definition, by its index. */
  newTable<Item>(): (Item | undefined)[] {
    return new Array(this.declarations.byKey.size);
  }

  /** The active bean that a key of the wiring stands for. */
  find(key: string): Definition | undefined {
    return inEffect(this.declarations.byKey.get(key));
  }

  /** The active beans of some tiers of keys: tier after tier, each in registration order, and each bean once. */
  findAll(tiers: readonly string[][]): Definition[] {
    return [...new Set(tiers.flatMap((keys) => keys.flatMap((key) => this.find(key) ?? []).sort(byRank)))];
  }

  customScopeOf(definition: Definition): BeanScope {
    const scope = this.customScopes.get(definition.scope);
    if (scope) return scope;
    const detail = `The container has no scope '${definition.scope}'. Pass it in the option 'scopes'.`;
    throw errorAt(definition, "unknown-scope", detail + didYouMean(definition.scope, [...this.customScopes.keys()]));
  }

  /** The error for `asker`, which finds no bean for `wanted`. The beans at `candidateKeys` would have done. */
  missingBean(asker: string, wanted: string, candidateKeys: readonly string[] = []): BeanError {
    const { byKey } = this.declarations;
    const candidates = candidateKeys.flatMap((key) => byKey.get(key) ?? []);
    const namesakes = [...byKey.values()].filter(
      ({ name, options }) => name === wanted || options.aliases?.includes(wanted),
    );
    const inactive = [...candidates, ...namesakes].filter((definition) => !inEffect(definition));
    const detail =
      `No active bean fits '${wanted}'.${didYouMean(wanted, this.names.all())} ` +
      (inactive.length ? `The conditions of ${listNames(inactive)} do not hold. ` : "") +
      (this.profiles.length ? `Active profiles: ${this.profiles.join(", ")}.` : "No profile is active.") +
      ` ${inactive.length ? "Change the profiles" : "Declare the bean"}, or pass it in the option 'beans'.`;
    return new BeanError("missing-bean", detail, [asker]);
  }
}

function didYouMean(wanted: string, names: readonly string[]): string {
  const near = nearMisses(wanted, names);
  return near.length ? ` Did you mean '${near.join("' or '")}'?` : "";
}
