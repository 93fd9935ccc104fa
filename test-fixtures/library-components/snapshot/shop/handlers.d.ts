import type { Stock } from "./parts.js";
export declare abstract class Handler {
}
export declare class Buy extends Handler {
    readonly stock: Stock;
    constructor(stock: Stock);
}
export declare class Sell extends Handler {
}
