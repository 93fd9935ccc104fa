import { BeanError } from "../api/errors.js";
import type { BeanScope, Class, ContainerOptions } from "../api/types.js";
import type { Wiring } from "../format.js";
import { type Activity, select } from "../select.js";
import { activate } from "./conditions.js";
import { Declarations } from "./declarations.js";
import { byRank, type Definition, type Draft, errorAt, inEffect, outermost } from "./definition.js";
import { Names } from "./names.js";
import { nearMisses } from "./near-misses.js";

/** Names for a message, each once. */
export const listNames = (beans: readonly { name: string }[]): string =>
  [...new Set(beans.map(({ name }) => name))].join(", ");

/** The definitions of one container, from its classes, wiring and options. It runs no bean. */
export class Registry implements Activity<string[], Definition> {
  readonly declarations: Declarations;
  readonly names: Names;
  /** The definitions whose conditions hold, in registration order. */
  readonly active: readonly Draft[];
  /** Those of them that nothing replaces or leaves out. `buildRegistry` sets it. */
  definitions: readonly Definition[];
  /** Whether the compiler has checked the very graph that is here. */
  readonly isChecked: boolean;
  private readonly profiles: readonly string[];
  private readonly customScopes: Map<string, BeanScope>;

  constructor(
    roots: readonly Class[],
    options: ContainerOptions,
    readonly wiring: Wiring,
  ) {
    // A lone string would match profiles by its substrings. Names often come from splitting a variable at its commas.
    this.profiles = [options.profiles ?? []].flat().flatMap((name) => String(name ?? "").trim() || []);
    this.customScopes = new Map(Object.entries(options.scopes ?? {}));
    if (options.only && !wiring.only)
      throw new TypeError("The compiler has not seen the option 'only'. Write its array in the createContainer call.");
    this.declarations = new Declarations(wiring, roots, options.beans ?? {});

    this.active = activate(this.declarations, this.profiles);
    this.names = new Names(this.active, this.activeAt(wiring.defaults), this.declarations.byKey.values());
    this.definitions = this.active;
    this.isChecked =
      this.declarations.areAsCompiled &&
      (!!wiring.checked || JSON.stringify(wiring.checkedProfiles) === JSON.stringify(this.profiles));
  }

  /** An array with room for one item for each definition, by its index. */
  newTable<Item>(): (Item | undefined)[] {
    return new Array(this.declarations.count);
  }

  /** The active bean that a key of the wiring stands for. */
  find(key: string): Definition | undefined {
    const bean = inEffect(this.declarations.byKey.get(key));
    return bean?.wrappedBy ? outermost(bean) : bean;
  }

  /** The active beans of some tiers of keys, as a collection gets them. */
  findAll(among: readonly string[][]): Definition[] {
    return select<string[], Definition>({ among, all: "array" }, this, undefined).beans.map(outermost);
  }

  beansIn(keys: readonly string[]): Definition[] {
    return [...new Set(keys.flatMap((key) => inEffect(this.declarations.byKey.get(key)) ?? []))].sort(byRank);
  }

  lists(keys: readonly string[], { key }: Definition): boolean {
    return keys.includes(key);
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
    const suspects = [...candidates, ...namesakes];
    const inactive = suspects.filter((definition) => !inEffect(definition));
    const hidden = suspects.find((definition) => inEffect(definition) && definition.wire.hiddenBy);
    const unfit = namesakes.find((definition) => inEffect(definition) && !definition.options.private);
    const profiles = this.profiles.length ? `Active profiles: ${this.profiles.join(", ")}.` : "No profile is active.";
    const haveOwnConditions = inactive.every(({ options }) => options.conditions && !options.profile);
    let advice = `${profiles} Declare the bean, or pass it in the option 'beans'.`;
    if (hidden) advice = `${hidden.wire.hiddenBy} hides the bean '${hidden.name}'. Add it to the @Exports there.`;
    else if (inactive.length)
      advice = `The conditions of ${listNames(inactive)} do not hold. ${haveOwnConditions ? "See what @Conditional tests" : `${profiles} Change the profiles`}, or pass it in the option 'beans'.`;
    else if (unfit) advice = "The bean of that name does not have the wanted type.";
    const detail = `No active bean fits '${wanted}'.${didYouMean(wanted, this.names.all())} ${advice}`;
    return new BeanError("missing-bean", detail, [asker]);
  }

  activeAt(keys: readonly string[] = []): Draft[] {
    return keys.flatMap((key) => this.declarations.byKey.get(key) ?? []).filter(({ rank }) => rank);
  }
}

function didYouMean(wanted: string, names: readonly string[]): string {
  const near = nearMisses(wanted, names);
  return near.length ? ` Did you mean '${near.join("' or '")}'?` : "";
}
