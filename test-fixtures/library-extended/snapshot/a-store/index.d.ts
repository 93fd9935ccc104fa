export declare class Dao<T> {
    readonly label: string;
    readonly last?: T | undefined;
    constructor(label: string, last?: T | undefined);
}
declare class RegionConfig {
    region(): string;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"RegionConfig","options":{},"beans":[{"method":"region","options":{}}],"members":[],"signatures":[["constructor"],["region","gives string"]]}'
    ];
}
export declare abstract class StoreConfig<T> {
    protected abstract table(): string;
    dao(): Dao<T>;
    service(): {
        dao: Dao<T>;
    };
    cursor(): {};
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"StoreConfig","options":{},"beans":[{"method":"dao","options":{"aliases":["store"]}},{"method":"service","options":{}},{"method":"cursor","options":{"scope":"prototype"}}],"members":[{"name":"dao","uses":[{"member":"table","call":"bare"}]},{"name":"service","uses":[{"member":"dao","call":"bare"}]}],"signatures":[["constructor"],["dao","gives Dao<T> as dao and store"],["service","gives object"],["cursor","gives object in scope prototype"]]}',
        typeof RegionConfig
    ];
}
export {};
