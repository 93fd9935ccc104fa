import { Dao, StoreConfig } from "a-store";
export declare abstract class CachedConfig<T> extends StoreConfig<T> {
    dao(): Dao<T>;
    cache(size: number, source: Dao<T>): string;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"CachedConfig","options":{},"beans":[{"method":"cache","options":{}}],"members":[{"name":"dao","uses":[{"member":"dao","super":true,"call":"bare"}]},{"name":"cache","uses":[]}],"signatures":[["constructor"],["cache","gives string","size: number","source: Dao<T>"],["dao","gives Dao<T> as dao and store"],["service","gives object"],["cursor","gives object in scope prototype"]]}'
    ];
}
