import { Bean, Conditional, Configuration, Import, Profile, Scope } from "beanwire";
import * as pools from "./pool.js";
export class Store {
    label;
    item;
    constructor(label, item) {
        this.label = label;
        this.item = item;
    }
}
class HiddenConfig {
    region() { return "eu"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "HiddenConfig",
            beans: [
                { method: "region", profile: active => !active("test") && (active("eu") || active("default")) }
            ],
            signatures: () => [["constructor"], ["region", "gives string"]]
        };
    }
}
export class StoreConfig {
    pools;
    clock;
    constructor(pools, clock) {
        this.pools = pools;
        this.clock = clock;
    }
    store() { return new Store(`${this["@beans"].prefix(null)} ${this.#suffixLookup(null)} at ${this.clock.now()}`); }
    prefix(pool) { return pool.url; }
    #suffix(where, size = 3) { return `${where}/${size}`; }
    url() { return this.pools.pool(null).then(({ url }) => url); }
    #suffixLookup(...args) { return (this["@beans"]["StoreConfig#suffix"] || this.#suffix).apply(this, args); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "StoreConfig",
            imports: [pools.PoolConfig, HiddenConfig],
            beans: [
                "store",
                { method: "prefix", private: true },
                { method: "StoreConfig#suffix", name: "#suffix", private: true, body: function (...args) { return this.#suffix(...args); } },
                { method: "url", scope: "prototype", conditions: [({ profiles }) => profiles.length === 0] }
            ],
            makes: () => ({ store: [Store] }),
            signatures: () => [["constructor", "pools: PoolConfig", "clock: Clock"], ["store", "gives Store<string>"], ["prefix", "gives a private bean", "pool: Pool"], ["StoreConfig#suffix", "gives a private bean as #suffix", "where: Named<region, string>", "?size: number"], ["url", "gives string in scope prototype", "async"]]
        };
    }
}
