export declare class Rounding {
    readonly digits = 2;
}
export declare class Ledger {
    readonly text: string;
    constructor(rounding: Rounding, currency: string);
}
export declare class Unneeded {
    constructor();
}
