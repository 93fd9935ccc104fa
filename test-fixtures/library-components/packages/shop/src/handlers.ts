import type { Stock } from "./parts.js";

export abstract class Handler {}
export class Buy extends Handler {
  constructor(readonly stock: Stock) {
    super();
  }
}
export class Sell extends Handler {}
