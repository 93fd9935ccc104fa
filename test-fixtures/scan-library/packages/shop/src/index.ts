import { Bean, Components, Configuration, Scan } from "beanwire";
import * as extras from "./extras.js";
import type { Basket } from "./parts/basket.js";

export type { Prices } from "./parts/basket.js";

export interface Plugin {
  readonly name: string;
}
export class Shop {
  constructor(
    readonly basket: Basket,
    readonly plugins: Plugin[],
  ) {}
}
export class Receipts implements Plugin {
  readonly name = "receipts";
}
export class Sale implements Plugin {
  constructor(readonly name = "a blank sale") {}
}

@Configuration
@Scan("./parts", extras, "./index")
@Components(Shop)
export class ShopConfig {
  @Bean sale(): Plugin {
    return new Sale("sale");
  }
}
