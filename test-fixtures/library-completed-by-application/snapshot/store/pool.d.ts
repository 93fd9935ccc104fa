export declare class Pool {
    readonly url: string;
    constructor(url: string);
    close(): void;
}
export declare class PoolConfig {
    pool(databaseUrl: string): Promise<Pool>;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"PoolConfig","options":{},"beans":[{"method":"pool","options":{}}],"members":[],"signatures":[["constructor"],["pool","gives Pool","async","databaseUrl: string"]]}'
    ];
}
