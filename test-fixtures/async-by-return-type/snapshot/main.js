import { Bean, Configuration, createContainer } from "beanwire";
class Pool {
    name = "pool";
}
class Queue {
    name = "queue";
}
class Cache {
    name = "cache";
}
class Query {
    name = "query";
    then() { throw new Error("A thenable that is no Promise is never awaited."); }
}
const later = (value) => new Promise((resolve) => setTimeout(() => resolve(value)));
class AppConfig {
    caller() { return this["@beans"].values(null, null, null, null); }
    values(a, b, c, d) { return [a, b, c, d].map(({ name }) => name).join(" "); }
    promised(pool) { return { pool }; }
    async pool() { await later(0); return new Pool(); }
    queue() { return later(new Queue()); }
    cache() { return later(new Cache()); }
    query() { return new Query(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "caller",
                "values",
                "promised",
                "pool",
                "queue",
                "cache",
                "query"
            ],
            makes: () => ({ pool: [Pool], query: [Query] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 8,
        checked: true,
        beans: {
            "AppConfig.caller": { calls: ["AppConfig.values"] },
            "AppConfig.values": { parameters: ["AppConfig.pool", "AppConfig.queue", "AppConfig.cache", "AppConfig.query"] },
            "AppConfig.promised": { parameters: [{ among: [["AppConfig.pool"]], promise: true }] },
            "AppConfig.pool": { async: true },
            "AppConfig.queue": { async: true },
            "AppConfig.cache": { async: true }
        }
    }).start();
    console.log("parameters get values:", app.get("caller"));
    console.log("get gives promises:", ["pool", "queue", "cache", "query"].map((name) => app.get(name) instanceof Promise).join(" "));
    const { pool } = app.get(AppConfig, "promised");
    console.log("so does a Promise parameter:", pool instanceof Promise, (await pool) === (await app.get(AppConfig).pool()));
}
main();
