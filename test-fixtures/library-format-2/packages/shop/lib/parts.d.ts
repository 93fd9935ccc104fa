import type { Container } from "beanwire";
import type { Step } from "./steps.js";
export interface Currency {
    readonly sign: string;
}
export interface Coupon {
    readonly code: string;
}
export declare class Stock {
    readonly coupon: Coupon | null;
    readonly container: Container;
    constructor(coupon: Coupon | null, container: Container);
    close(reason: string): void;
}
export declare class Shelf<Item> {
    readonly item: Item;
    constructor(item: Item);
}
export declare class Label {
    readonly text = "label";
}
export declare class Scale {
    readonly grams = 1;
}
export declare const TOOLS: (typeof Label | typeof Scale)[];
export declare class Till {
    readonly currency: Currency;
    readonly amount: number;
    readonly note: string;
    readonly steps: Step[];
    constructor(currency: Currency, amount: number, note?: string, ...steps: Step[]);
}
export declare const signIn: (app: Container) => string;
export interface beanwire_lookups_14b0072662 {
    "&&Currency#7a29aa3138": Currency;
    "&&Label#7a29aa3138": (typeof Label)["prototype"];
}
