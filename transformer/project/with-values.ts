/** Sets properties for the length of one call. */
export function withValues<Result>(target: object, values: object, work: () => Result): Result {
  const before = Object.keys(values).map((key) => [key, Reflect.get(target, key)] as const);
  Object.assign(target, values);
  try {
    return work();
  } finally {
    Object.assign(target, Object.fromEntries(before));
  }
}
