import { Bean, Components, Configuration, Scan } from "beanwire";
import * as extras from "./extras.js";
import * as scanned1 from "./parts/basket.js";
import * as scanned2 from "./parts/gift-wrap.js";
export class Shop {
    basket;
    plugins;
    constructor(basket, plugins) {
        this.basket = basket;
        this.plugins = plugins;
    }
}
export class Receipts {
    name = "receipts";
}
export class Sale {
    name;
    constructor(name = "a blank sale") {
        this.name = name;
    }
}
export class ShopConfig {
    sale() {
        return new Sale("sale");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "ShopConfig",
            beans: [
                "sale"
            ],
            components: [Shop],
            componentNames: ["shop"],
            scanned: {
                get "ShopConfig.Basket"() { return scanned1.Basket; },
                get "ShopConfig.Unneeded"() { return scanned1.Unneeded; },
                get "ShopConfig.GiftWrap"() { return scanned2.default; },
                get "ShopConfig.Coupons"() { return extras.Coupons; },
                get "ShopConfig.Points"() { return extras.beta.Points; },
                get "ShopConfig.Receipts"() { return Receipts; },
                get "ShopConfig.Sale"() { return Sale; },
                get "ShopConfig.Shop"() { return Shop; }
            },
            makes: () => ({ sale: [Sale] }),
            signatures: () => [["constructor"], ["sale", "gives Plugin"], ["component shop", "basket: Basket", "plugins: Plugin[]"], ["class ShopConfig.Basket", "prices: Prices"], ["class ShopConfig.Unneeded", "absent: Date"], ["class ShopConfig.GiftWrap"], ["class ShopConfig.Coupons"], ["class ShopConfig.Points"], ["class ShopConfig.Receipts"], ["class ShopConfig.Sale", "?name: string"], ["class ShopConfig.Shop", "basket: Basket", "plugins: Plugin[]"]]
        };
    }
}
