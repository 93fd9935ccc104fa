interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** For an empty list that would otherwise be made for every bean. */
export const NONE: readonly never[] = [];

/** For a list that is kept for long: one that has grown by `push` has room for 17. */
export const compact = <Item>(items: readonly Item[]): readonly Item[] => (items.length ? items.slice() : NONE);

export function getOrMake<Key, Value>(store: Store<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  let value = store.get(key);
  if (value === undefined && !store.has(key)) store.set(key, (value = make(key)));
  return value as Value;
}

export type Memoizer = <Key, Value>(make: (key: Key) => Value) => (key: Key) => Value;

let tracking: Memoizer | undefined;

/** Has `memoize` hand its work to the incremental analysis, or to nobody. Gives who had it before. */
export function swapMemoizer(memoizer: Memoizer | undefined): Memoizer | undefined {
  const before = tracking;
  tracking = memoizer;
  return before;
}

/** The only cache for an object that reads programs: a watcher keeps such objects, and renews what an edit outdates. */
export function memoize<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  if (tracking) return tracking(make);
  const store = new Map<Key, Value>();
  return (key) => store.get(key) ?? getOrMake(store, key, make);
}

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The roots and all that `next` leads to, nearest first. */
export function reachable<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const each of next(node)) found.add(each);
  return found;
}
