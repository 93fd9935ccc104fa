export interface Prices {
    of(item: string): number;
}
export declare class Basket {
    private readonly prices;
    constructor(prices: Prices);
    total(): number;
}
export declare class Unneeded {
    readonly absent: Date;
    constructor(absent: Date);
}
