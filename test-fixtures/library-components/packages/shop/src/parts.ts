import type { Container } from "beanwire";

export interface Currency {
  readonly sign: string;
}
export class Stock {
  readonly count = 3;
}
export class Shelf<Item> {
  constructor(readonly item: Item) {}
}
export class Label {
  readonly text = "label";
}
export class Scale {
  readonly grams = 1;
}
export const TOOLS = [Label, Scale];

export const signIn = (app: Container) => app.get<Currency>().sign + app.get(Stock).count;
