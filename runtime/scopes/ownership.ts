export const isObject = (value: unknown): value is object =>
  typeof value === "function" || (typeof value === "object" && value !== null);

/** Knows the objects that a further bean must leave alone, so that each is destroyed at most once. */
export class Ownership {
  private readonly claimed = new WeakSet<object>();
  private readonly spared = new WeakSet<object>();
  private readonly products = new WeakSet<object>();

  /** Keeps every other bean from destroying an object. False if it has an owner already. */
  claim(value: unknown): boolean {
    if (this.isClaimed(value)) return false;
    if (isObject(value)) this.claimed.add(value);
    return true;
  }

  release(value: unknown): void {
    this.claimed.delete(value as object);
  }

  isClaimed(value: unknown): boolean {
    return this.claimed.has(value as object);
  }

  /** Keeps other beans from inferring a destroyer for an object. They may still name one. */
  spare(value: unknown): void {
    if (isObject(value)) this.spared.add(value);
  }

  noteProduct(value: unknown): void {
    if (isObject(value)) this.products.add(value);
  }

  /** An object that inherits from another bean is a view of it, as a child logger is. To close one closes both. */
  allowsInferredDestroyer(object: object): boolean {
    if (this.spared.has(object)) return false;
    for (let base = Object.getPrototypeOf(object); base; base = Object.getPrototypeOf(base)) {
      if (this.claimed.has(base) || this.spared.has(base) || this.products.has(base)) return false;
    }
    return true;
  }
}
