import { autowire, Bean, Components, Configuration } from "beanwire";
import * as handlers from "./handlers.js";
import { type Currency, Shelf, Stock, TOOLS } from "./parts.js";

export { Handler } from "./handlers.js";
export { type Currency, signIn, Stock } from "./parts.js";

class Till {
  constructor(
    readonly currency: Currency,
    readonly amount: number,
  ) {}
}
class Door {
  readonly name: string;
  constructor(plan: { name: string }, stock: Stock);
  constructor(plan: { number: number }, currency: Currency);
  constructor(plan: { name: string } | { number: number }, beside: Stock | Currency) {
    this.name = "name" in plan && beside instanceof Stock ? plan.name : "another overload";
  }
}
const print = (stock: Stock, title: string) => `${title}: ${stock.count}`;

export class Receipts {
  constructor(
    readonly currency: Currency,
    private readonly stock: Stock,
  ) {}
}

@Configuration
@Components(Stock, handlers, TOOLS, Shelf<Stock>)
export class ShopConfig {
  @Bean total() {
    return this.till().currency.sign + this.till().amount;
  }
  @Bean private till() {
    return autowire(Till, { amount: 5 });
  }
  @Bean report() {
    return autowire(print, { title: "stock" });
  }
  @Bean({ destroy: (door) => console.log(door.name, "shuts") }) door() {
    return autowire(Door, { plan: { name: "door" } });
  }
}
