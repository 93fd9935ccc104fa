import { Bean, Configuration } from "beanwire";
export class Pool {
    url;
    constructor(url) {
        this.url = url;
    }
    close() { console.log("pool closed"); }
}
export class PoolConfig {
    async pool(databaseUrl) { return new Pool(databaseUrl); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "PoolConfig",
            beans: [
                "pool"
            ],
            makes: () => ({ pool: [Pool] }),
            signatures: () => [["constructor"], ["pool", "gives Pool", "async", "databaseUrl: string"]]
        };
    }
}
