import type { Plugin } from "./index.js";
export declare class Coupons implements Plugin {
    readonly name = "coupons";
}
export declare namespace beta {
    class Points implements Plugin {
        readonly name = "points";
    }
}
