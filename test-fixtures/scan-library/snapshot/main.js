import { Configuration, createContainer, Import, Scan } from "beanwire";
import { Shop, ShopConfig } from "shop";
import * as scanned1 from "./plugins/coupons.js";
class Importing {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Importing",
            imports: [ShopConfig],
            beans: [],
            scanned: {
                get "Importing.Coupons"() { return scanned1.Coupons; },
                get "Importing.FixedPrices"() { return scanned1.FixedPrices; }
            }
        };
    }
}
class Extending extends ShopConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Extending",
            beans: [],
            scanned: {
                get "Extending.Coupons"() { return scanned1.Coupons; },
                get "Extending.FixedPrices"() { return scanned1.FixedPrices; }
            }
        };
    }
}
const describe = ({ basket, plugins }) => console.log(basket.total(), plugins.map(({ name }) => name).join(", "));
const app = createContainer(Importing, {}, {
    format: 3,
    size: 11,
    checked: true,
    uses: [
        ["ShopConfig", { scanned: [["ShopConfig.Basket", "basket"], ["ShopConfig.GiftWrap", "giftWrap"], ["ShopConfig.Coupons", "coupons"], ["ShopConfig.Points", "points"], ["ShopConfig.Receipts", "receipts"]], libraries: [["ShopConfig", "shop", [["constructor"], ["sale", "gives Plugin"], ["component shop", "basket: Basket", "plugins: Plugin[]"], ["class ShopConfig.Basket", "prices: Prices"], ["class ShopConfig.Unneeded", "absent: Date"], ["class ShopConfig.GiftWrap"], ["class ShopConfig.Coupons"], ["class ShopConfig.Points"], ["class ShopConfig.Receipts"], ["class ShopConfig.Sale", "?name: string"], ["class ShopConfig.Shop", "basket: Basket", "plugins: Plugin[]"]]]] }],
        ["Importing", { scanned: [["Importing.Coupons", "coupons", "component coupons~"], ["Importing.FixedPrices", "fixedPrices"]] }]
    ],
    beans: {
        "component shop": { parameters: ["component basket", { name: "plugins", among: [["ShopConfig.sale", "component giftWrap", "component coupons", "component points", "component receipts", "component coupons~"]], all: "array" }] },
        "component basket": { parameters: ["component fixedPrices"] },
        "component coupons": { names: ["ShopConfig.Coupons"] },
        "component coupons~": { names: ["Importing.Coupons"] }
    },
    lookups: {
        "&&Shop#101b8a0320": "component shop"
    }
});
describe(app.get(Shop, undefined, "&&Shop#101b8a0320"));
describe(createContainer(Extending, {}, {
    format: 3,
    size: 10,
    checked: true,
    uses: [
        ["Extending", { scanned: [["Extending.Coupons", "coupons"], ["Extending.FixedPrices", "fixedPrices"], ["ShopConfig.Basket", "basket"], ["ShopConfig.GiftWrap", "giftWrap"], ["ShopConfig.Coupons", "coupons", "component coupons~"], ["ShopConfig.Points", "points"], ["ShopConfig.Receipts", "receipts"]], libraries: [["ShopConfig", "shop", [["constructor"], ["sale", "gives Plugin"], ["component shop", "basket: Basket", "plugins: Plugin[]"], ["class ShopConfig.Basket", "prices: Prices"], ["class ShopConfig.Unneeded", "absent: Date"], ["class ShopConfig.GiftWrap"], ["class ShopConfig.Coupons"], ["class ShopConfig.Points"], ["class ShopConfig.Receipts"], ["class ShopConfig.Sale", "?name: string"], ["class ShopConfig.Shop", "basket: Basket", "plugins: Plugin[]"]]]] }]
    ],
    beans: {
        "component shop": { parameters: ["component basket", { name: "plugins", among: [["Extending.sale", "component coupons", "component giftWrap", "component coupons~", "component points", "component receipts"]], all: "array" }] },
        "component coupons": { names: ["Extending.Coupons"] },
        "component basket": { parameters: ["component fixedPrices"] },
        "component coupons~": { names: ["Extending.ShopConfig.Coupons"] }
    },
    lookups: {
        "&&Shop#101b8a0320": "component shop"
    }
}).get(Shop, undefined, "&&Shop#101b8a0320"));
console.log(["giftWrap", "unneeded"].map((name) => app.has(name)).join(" "));
