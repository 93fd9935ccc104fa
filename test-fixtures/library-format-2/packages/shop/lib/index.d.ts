import { type Currency, Shelf, Stock, Till, TOOLS } from "./parts.js";
import * as steps from "./steps.js";
export * from "./parts.js";
export { Step } from "./steps.js";
declare const title: (currency: Currency, text: string) => string;
export declare abstract class BaseConfig {
    report(): string;
    protected static readonly "@beanwire": unknown | [
        '{"format":2,"name":"BaseConfig","options":{},"beans":[{"method":"report","options":{}}],"members":[],"components":[{"Pay":"pay","Ship":"ship"},["label","scale"]],"autowiring":[{"member":"report","position":0,"calls":[{"target":0,"owner":"the function title","needs":[0]}],"superCalls":[]}]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof steps,
        typeof TOOLS
    ];
    protected readonly "@beanwire BaseConfig autowired"?: unknown | [
        typeof title
    ];
}
export declare class ShopConfig extends BaseConfig {
    report(): string;
    private till;
    total(): string;
    counter(start: number): {
        start: number;
    };
    door(): {
        name: string;
    };
    discount(): number;
    protected static readonly "@beanwire": unknown | [
        '{"format":2,"name":"ShopConfig","options":{},"beans":[{"method":"till","private":true,"options":{"scope":"prototype"},"nature":{}},{"method":"total","options":{}},{"method":"counter","options":{"lazy":true}},{"method":"door","options":{"init":true,"destroy":true}},{"method":"discount","options":{"profile":"sale"}}],"members":[{"name":"report","uses":[{"member":"report","super":true,"call":"bare"}]},{"name":"till","uses":[]},{"name":"total","uses":[{"member":"till","call":"real"},{"member":"counter","call":"real"}]},{"name":"counter","uses":[]},{"name":"door","uses":[]},{"name":"discount","uses":[]}],"components":["stock","shelf"],"autowiring":[{"member":"report","position":0,"calls":[{"target":0,"owner":"the function title","needs":[0]}],"superCalls":["report"]},{"member":"till","position":1,"calls":[{"target":1,"owner":"the constructor of Till","needs":[0,2,3]}],"superCalls":[]}]}'
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof Stock,
        typeof Shelf<Stock>
    ];
    protected readonly "@beanwire ShopConfig autowired"?: unknown | [
        typeof title,
        typeof Till
    ];
    protected readonly "@beanwire ShopConfig.till"?: (amount: number) => void;
}
/** A container whose wiring and lookups were compiled with the library. */
export declare function visitShop(): Promise<void>;
