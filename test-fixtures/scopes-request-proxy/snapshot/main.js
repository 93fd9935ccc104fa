import { Bean, Configuration, createContainer, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
const request = new AsyncScope();
class Pool {
    close() { console.log("pool closed"); }
}
class Transaction {
    pool;
    #user = request.value;
    constructor(pool) {
        this.pool = pool;
    }
    get user() { return this.#user; }
    close() { console.log("commit", this.#user); }
}
class AppConfig {
    service(transaction, greeter) {
        const trail = this["@beans"].trail();
        return () => `${transaction.user}, ${greeter("hello")}, ${trail.push("step")} ${Array.isArray(trail)}`;
    }
    transaction() { return new Transaction(this["@beans"].pool()); }
    greeter() { const user = request.value; return (greeting) => `${greeting} ${user}`; }
    trail() { return []; }
    pool() { return new Pool(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "service",
                { method: "transaction", scope: "request", proxy: true },
                { method: "greeter", scope: "request", proxy: true },
                { method: "trail", scope: "request", proxy: true },
                "pool"
            ],
            makes: () => ({ transaction: [Transaction], pool: [Pool] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, { scopes: { request } }, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "AppConfig.service": { parameters: ["AppConfig.transaction", "AppConfig.greeter"], later: ["AppConfig.transaction", "AppConfig.greeter", "AppConfig.trail"] },
            "AppConfig.transaction": { calls: ["AppConfig.pool"] },
            "AppConfig.greeter": { shape: "function" },
            "AppConfig.trail": { shape: "array" }
        }
    }).start();
    const service = app.get(AppConfig, "service");
    await request.run("ann", async () => {
        console.log(service());
        await request.run("bob", () => console.log(service()));
        console.log(service());
    });
    await app.close();
}
main();
