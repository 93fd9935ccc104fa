import * as extras from "./extras.js";
import type { Basket } from "./parts/basket.js";
export type { Prices } from "./parts/basket.js";
export interface Plugin {
    readonly name: string;
}
export declare class Shop {
    readonly basket: Basket;
    readonly plugins: Plugin[];
    constructor(basket: Basket, plugins: Plugin[]);
}
export declare class Receipts implements Plugin {
    readonly name = "receipts";
}
export declare class Sale implements Plugin {
    readonly name: string;
    constructor(name?: string);
}
export declare class ShopConfig {
    sale(): Plugin;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"ShopConfig","options":{},"beans":[{"method":"sale","options":{},"constructs":[["Sale","index"]]}],"members":[],"components":["shop"],"scanned":[["ShopConfig.Basket","basket"],["ShopConfig.Unneeded","unneeded"],["ShopConfig.GiftWrap","giftWrap"],["ShopConfig.Coupons","coupons"],["ShopConfig.Points","points"],["ShopConfig.Receipts","receipts"],["ShopConfig.Sale","sale"],["ShopConfig.Shop","shop"]],"signatures":[["constructor"],["sale","gives Plugin"],["component shop","basket: Basket","plugins: Plugin[]"],["class ShopConfig.Basket","prices: Prices"],["class ShopConfig.Unneeded","absent: Date"],["class ShopConfig.GiftWrap"],["class ShopConfig.Coupons"],["class ShopConfig.Points"],["class ShopConfig.Receipts"],["class ShopConfig.Sale","?name: string"],["class ShopConfig.Shop","basket: Basket","plugins: Plugin[]"]]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof Shop
    ];
    protected static readonly "@beanwire scanned": unknown | [
        typeof import("./parts/basket.js").Basket,
        typeof import("./parts/basket.js").Unneeded,
        typeof import("./parts/gift-wrap.js").default,
        (typeof extras)["Coupons"],
        (typeof extras)["beta"]["Points"],
        typeof Receipts,
        typeof Sale,
        typeof Shop
    ];
}
