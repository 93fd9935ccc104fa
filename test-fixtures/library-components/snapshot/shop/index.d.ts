import * as handlers from "./handlers.js";
import { type Currency, Shelf, Stock, TOOLS } from "./parts.js";
export { Handler } from "./handlers.js";
export { type Currency, signIn, Stock } from "./parts.js";
declare class Till {
    readonly currency: Currency;
    readonly amount: number;
    constructor(currency: Currency, amount: number);
}
declare class Door {
    readonly name: string;
    constructor(plan: {
        name: string;
    }, stock: Stock);
    constructor(plan: {
        number: number;
    }, currency: Currency);
}
declare const print: (stock: Stock, title: string) => string;
export declare class Receipts {
    readonly currency: Currency;
    private readonly stock;
    constructor(currency: Currency, stock: Stock);
}
export declare class ShopConfig {
    total(): string;
    private till;
    report(): string;
    door(): Door;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"ShopConfig","options":{},"beans":[{"method":"total","options":{}},{"method":"till","private":true,"options":{},"nature":{},"constructs":[["Till","index"]]},{"method":"report","options":{}},{"method":"door","options":{"destroy":true}}],"members":[{"name":"total","uses":[{"member":"till","call":"bare"}]}],"components":["stock",{"Buy":"buy","Sell":"sell"},["label","scale"],"shelf"],"autowiring":[{"member":"till","position":0,"calls":[{"target":0,"owner":"the constructor of Till","needs":[0]}],"superCalls":[]},{"member":"report","position":0,"calls":[{"target":1,"owner":"the function print","needs":[0]}],"superCalls":[]},{"member":"door","position":0,"calls":[{"target":2,"overload":0,"owner":"the constructor of Door","needs":[1]}],"superCalls":[]}],"signatures":[["constructor"],["total","gives string"],["till","gives a private bean","autowire at 0 (currency: Currency)"],["report","gives string","autowire at 0 (stock: Stock)"],["door","gives Door","autowire at 0 (stock: Stock)"],["component stock"],["component buy","stock: Stock"],["component sell"],["component label"],["component scale"],["component shelf","item: Stock"]]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof Stock,
        typeof handlers,
        typeof TOOLS,
        typeof Shelf<Stock>
    ];
    protected readonly "@beanwire ShopConfig autowired"?: unknown | [
        typeof Till,
        typeof print,
        typeof Door
    ];
}
