import { type Named } from "beanwire";
import * as pools from "./pool.js";
import type { Clock } from "./clock.js";
export type { Clock } from "./clock.js";
export declare class Store<T> {
    readonly label: string;
    readonly item?: T | undefined;
    constructor(label: string, item?: T | undefined);
}
declare class HiddenConfig {
    region(): string;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"HiddenConfig","options":{},"beans":[{"method":"region","options":{"profile":{"all":[{"not":"test"},{"any":["eu","default"]}]}}}],"members":[],"signatures":[["constructor"],["region","gives string"]]}'
    ];
}
export declare class StoreConfig {
    #private;
    private readonly pools;
    private readonly clock;
    private constructor();
    store(): Store<string>;
    private prefix;
    url(): Promise<string>;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"StoreConfig","options":{},"beans":[{"method":"store","options":{}},{"method":"prefix","private":true,"options":{},"nature":{}},{"method":"StoreConfig#suffix","private":true,"options":{"name":"#suffix"},"nature":{}},{"method":"url","options":{"scope":"prototype","conditions":["({ profiles }) => profiles.length === 0"]}}],"members":[{"name":"store","uses":[{"member":"prefix","call":"blank"},{"member":"StoreConfig#suffix","call":"blank"},{"member":"clock"}]},{"name":"url","uses":[{"member":"pools"},{"member":"pool","on":"PoolConfig","call":"blank"}]}],"signatures":[["constructor","pools: PoolConfig","clock: Clock"],["store","gives Store<string>"],["prefix","gives a private bean","pool: Pool"],["StoreConfig#suffix","gives a private bean as #suffix","where: Named<region, string>","?size: number"],["url","gives string in scope prototype","async"]]}',
        typeof pools.PoolConfig,
        typeof HiddenConfig
    ];
    protected readonly "@beanwire StoreConfig.constructor"?: (pools: pools.PoolConfig, clock: Clock) => void;
    protected readonly "@beanwire StoreConfig.prefix"?: (pool: pools.Pool) => void;
    protected readonly "@beanwire StoreConfig.StoreConfig#suffix"?: (where: Named<"region", string>, size: (number) | undefined) => void;
}
