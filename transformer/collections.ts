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

/** Keeps each result for good. What outlives a program, as the readers do in a watcher, uses `Compiler.memoize`. */
export const memoize: Memoizer = <Key, Value>(make: (key: Key) => Value) => {
  const store = new Map<Key, Value>();
  return (key: Key): Value => store.get(key) ?? getOrMake(store, key, make);
};

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/** The roots and all that `next` leads to, nearest first. */
export function reachable<Node>(roots: Iterable<Node>, next: (node: Node) => Iterable<Node>): Set<Node> {
  const found = new Set(roots);
  for (const node of found) for (const each of next(node)) found.add(each);
  return found;
}
