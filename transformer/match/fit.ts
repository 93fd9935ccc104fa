/** How well two types agree. A higher value is better, and `None` is falsy. */
export const enum Fit {
  /** They are different types. */
  None,
  /** One is `any` or a subtype of the other, or only assignability can judge them. */
  Loose,
  /** They are the same type. */
  Exact,
}

export function best<Item>(items: readonly Item[], fitOf: (item: Item) => Fit): Fit {
  let fit = Fit.None;
  for (const item of items) if ((fit = Math.max(fit, fitOf(item))) === Fit.Exact) break;
  return fit;
}

export function worst<Item>(items: readonly Item[], fitOf: (item: Item, index: number) => Fit): Fit {
  let fit = Fit.Exact;
  for (let index = 0; fit && index < items.length; index++) fit = Math.min(fit, fitOf(items[index], index));
  return fit;
}

export const atMostLoose = (fit: Fit): Fit => Math.min(fit, Fit.Loose);
