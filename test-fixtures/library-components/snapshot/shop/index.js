import { autowire, Bean, Components, Configuration } from "beanwire";
import * as handlers from "./handlers.js";
import { Shelf, Stock, TOOLS } from "./parts.js";
export { Handler } from "./handlers.js";
export { signIn, Stock } from "./parts.js";
class Till {
    currency;
    amount;
    constructor(currency, amount) {
        this.currency = currency;
        this.amount = amount;
    }
}
class Door {
    name;
    constructor(plan, beside) {
        this.name = "name" in plan && beside instanceof Stock ? plan.name : "another overload";
    }
}
const print = (stock, title) => `${title}: ${stock.count}`;
export class Receipts {
    currency;
    stock;
    constructor(currency, stock) {
        this.currency = currency;
        this.stock = stock;
    }
}
export class ShopConfig {
    total() {
        return this["@beans"].till().currency.sign + this["@beans"].till().amount;
    }
    till(autowired = undefined) {
        return autowire(Till, { amount: 5 }, autowired, { from: [0, "amount"] });
    }
    report(autowired = undefined) {
        return autowire(print, { title: "stock" }, autowired, { call: true, from: [0, "title"] });
    }
    door(autowired = undefined) {
        return autowire(Door, { plan: { name: "door" } }, autowired, { from: ["plan", 0] });
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "ShopConfig",
            beans: [
                "total",
                { method: "till", private: true },
                "report",
                { ...{ destroy: (door) => console.log(door.name, "shuts") }, method: "door" }
            ],
            components: [Stock, handlers, TOOLS, (Shelf)],
            componentNames: ["stock", { Buy: "buy", Sell: "sell" }, ["label", "scale"], "shelf"],
            makes: () => ({ door: [Door] }),
            signatures: () => [["constructor"], ["total", "gives string"], ["till", "gives a private bean", "autowire at 0 (currency: Currency)"], ["report", "gives string", "autowire at 0 (stock: Stock)"], ["door", "gives Door", "autowire at 0 (stock: Stock)"], ["component stock"], ["component buy", "stock: Stock"], ["component sell"], ["component label"], ["component scale"], ["component shelf", "item: Stock"]]
        };
    }
}
