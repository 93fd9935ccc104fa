import type { Container } from "beanwire";
export interface Currency {
    readonly sign: string;
}
export declare class Stock {
    readonly count = 3;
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
export declare const signIn: (app: Container) => string;
export interface beanwire_lookups_44b39ff8c8 {
    "&&Currency#7a29aa3138": Currency;
    "&&Stock#7a29aa3138": (typeof Stock)["prototype"];
}
