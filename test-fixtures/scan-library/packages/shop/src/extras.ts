import type { Plugin } from "./index.js";

export class Coupons implements Plugin {
  readonly name = "coupons";
}
export namespace beta {
  export class Points implements Plugin {
    readonly name = "points";
  }
}
