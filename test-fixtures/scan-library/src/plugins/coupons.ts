import type { Plugin, Prices } from "shop";

// The library scans a class of this name too.
export class Coupons implements Plugin {
  readonly name = "own coupons";
}
export class FixedPrices implements Prices {
  of() {
    return 3;
  }
}
