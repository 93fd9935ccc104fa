// packages/shop was compiled to format 1 and is never regenerated: every release must still read and run it.
import { Bean, Configuration, createContainer, Import, ScopeContext } from "beanwire";
import { openShop, ShopConfig } from "shop";
class OwnShopConfig extends ShopConfig {
    last() { return { label: `${super.last().label} of all` }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "OwnShopConfig",
            beans: [],
            makes: () => ({ last: [] })
        };
    }
}
class AppConfig {
    time() { return { now: () => 2 }; }
    greeting() { return "welcome"; }
    report(pool) { return `report on ${pool.url}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [OwnShopConfig],
            beans: [
                "time",
                { method: "greeting", override: true },
                "report"
            ]
        };
    }
}
async function main() {
    const context = new ScopeContext();
    const request = { current: () => context };
    console.log("wired by the application");
    const log = [];
    const app = await createContainer(AppConfig, { scopes: { request }, beans: { url: "db://app", log } }, {
        format: 3,
        size: 23,
        processors: [
            [],
            [["static PoolConfig.tracer"]]
        ],
        beans: {
            "PoolConfig.pool": { dependsOn: ["PoolConfig.migrations"], parameters: ["given url", "given log"], async: true },
            "PoolConfig.migrations": { parameters: ["given log"] },
            "PoolConfig.connection": { parameters: ["PoolConfig.pool"], factory: true },
            "new OwnShopConfig": { parameters: ["new PoolConfig"] },
            "OwnShopConfig.checkout": { parameters: ["given log", "OwnShopConfig.first"], calls: ["OwnShopConfig.price"], later: ["OwnShopConfig.audit"] },
            "OwnShopConfig.ShopConfig#stamp": { parameters: ["AppConfig.time"] },
            "OwnShopConfig.price": { parameters: ["PoolConfig.connection"] },
            "OwnShopConfig.receipt": { parameters: [{ name: "id", among: [] }], calls: ["OwnShopConfig.checkout"] },
            "OwnShopConfig.summary": { parameters: [{ name: "steps", among: [["OwnShopConfig.first"], ["OwnShopConfig.last"], ["OwnShopConfig.devExtra", "OwnShopConfig.plainExtra"]], all: "array" }, { name: "byName", among: [["OwnShopConfig.last", "OwnShopConfig.first", "OwnShopConfig.devExtra", "OwnShopConfig.plainExtra"]], all: "map" }, { among: [["PoolConfig.pool"]], promise: true }, { among: [["PoolConfig.connection"]], factory: true }, { among: [["OwnShopConfig.first"]], provider: true }, "GreetingConfig.greeting", { among: [["OwnShopConfig.first"], ["OwnShopConfig.last"], ["OwnShopConfig.devExtra", "OwnShopConfig.plainExtra"]], all: "rest" }], later: ["OwnShopConfig.first"] },
            "OwnShopConfig.audit": { parameters: ["given log"] },
            "OwnShopConfig.trail": { shape: "array" },
            "AppConfig.report": { parameters: ["PoolConfig.pool"] }
        }
    }).start();
    const checkout = app.get(OwnShopConfig, "checkout");
    console.log(app.get("report"), checkout.stamp, checkout.price, checkout.step.label);
    console.log(app.get("summary"));
    console.log("a prototype shares the singleton:", app.get(OwnShopConfig).receipt(7).checkout === checkout);
    const trail = app.get(OwnShopConfig, "trail");
    trail.push("visit");
    console.log("a scoped proxy:", JSON.stringify(trail));
    checkout.audit();
    await app.close();
    console.log(log.join(", "));
    console.log("wired by the library");
    const ownLog = [];
    const shop = await openShop(["dev", "silent"], request, ownLog, { id: 9 }).start();
    console.log(shop.get("summary"));
    console.log(shop.get(ShopConfig, "receipt").id, shop.get(ShopConfig, "checkout").stamp, (await shop.get("db")).url);
    shop.get(ShopConfig, "checkout").audit();
    await shop.close();
    console.log(ownLog.join(", "));
}
main();
