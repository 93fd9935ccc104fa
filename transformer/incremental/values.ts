// What kind of thing a value is, for code that passes on questions, answers and models without knowing them.
import type ts from "typescript";

export const isNode = (value: unknown): value is ts.Node =>
  typeof value === "object" && typeof (value as ts.Node | null)?.getSourceFile === "function";

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && Object.getPrototypeOf(value) === Object.prototype && !isNode(value);

/** A copy of nested arrays and plain objects, with every other object replaced. */
export function mapObjects(value: unknown, replace: (leaf: object) => unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return Array.from(value, (each) => mapObjects(each, replace));
  if (!isPlainObject(value)) return replace(value);
  const copy: Record<string, unknown> = {};
  for (const key in value) copy[key] = mapObjects(value[key], replace);
  return copy;
}

/** What `mapObjects` would replace, in order. */
export function objectsIn(value: unknown): object[] {
  const found: object[] = [];
  mapObjects(value, (each) => found.push(each));
  return found;
}

/** Whether two arrays, sets or maps hold, in one order, what passes the test. */
export function isSameCollection(a: unknown, b: unknown, test: (a: unknown, b: unknown) => boolean): boolean {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((each, at) => test(each, b[at]));
  if (a instanceof Set) return b instanceof Set && isSameCollection([...a], [...b], test);
  if (a instanceof Map) return b instanceof Map && isSameCollection([...a].flat(), [...b].flat(), test);
  return false;
}

/** Whether two plain objects have the same keys, with values that pass the test. */
export function isSameRecord(a: unknown, b: unknown, test: (a: unknown, b: unknown, key: string) => boolean): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && test(a[key], b[key], key));
}

/** A node may have been changed in place, so a value that holds one is never sure to be the same. */
const isSamePart = (a: unknown, b: unknown): boolean => (a === b ? !isNode(a) : isSameCollection(a, b, isSamePart));

/** Whether `a` can stand for `b`. Objects inside them must be the very same, since others may know them by identity. */
export const isSameValue = (a: unknown, b: unknown): boolean => isSamePart(a, b) || isSameRecord(a, b, isSamePart);
