// The address holds the page's state, so that links, Back and reloading work. It has names and never positions, so a
// link still leads to the same bean when the page is made again.

export interface Address {
  readonly container?: string;
  /** The active profiles joined by commas, or `*` for any. */
  readonly profiles?: string;
  readonly configuration?: string;
  readonly bean?: string;
  /** The other end of a chain from `bean`. */
  readonly to?: string;
  /** The side of the picked bean whose fan is not folded. */
  readonly unfold?: string;
  /** `errors` for the list of errors. */
  readonly show?: string;
  /** `whole` or `parts`, where the user has chosen. */
  readonly draw?: string;
  readonly hide: readonly string[];
}

export function readAddress(): Address {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return { ...Object.fromEntries(parameters), hide: parameters.getAll("hide") };
}

export function hrefOf(address: Address): string {
  const entries = Object.entries(address) as [string, string | string[] | undefined][];
  return `#${new URLSearchParams(entries.flatMap(([key, value = []]) => [value].flat().map((each) => [key, each])))}`;
}

/** The address without what is picked or open. */
export const settingsOf = ({ container, profiles, draw, hide }: Address): Address => ({
  container,
  profiles,
  draw,
  hide,
});

/** Gives each item its name, with a number after the first of several that share one. */
export function uniqueNames<Item>(items: readonly Item[], nameOf: (item: Item) => string): Map<Item, string> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const name = nameOf(item);
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      return [item, count > 1 ? `${name}~${count}` : name];
    }),
  );
}
