import { Bean, Configuration, createContainer, DependsOn, Profile, Scope } from "beanwire";
class SystemTime {
    now() { return 12; }
}
class Cache {
    size = 0;
}
class OrderConfig {
    systemTime() { return new SystemTime(); }
    orders(clock, port, caches, cache) {
        return `${clock.now()} ${port} ${caches.length} ${cache}`;
    }
    job(isUrgent) { return isUrgent; }
    jobs() { return `${this["@beans"].job(true)} ${this["@beans"].job(false)}`; }
    warmer(cache) { return { cache }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "OrderConfig",
            beans: [
                "systemTime",
                "orders",
                { method: "job", scope: "prototype" },
                "jobs",
                { method: "warmer", profile: active => active("prod") }
            ],
            makes: () => ({ systemTime: [SystemTime] })
        };
    }
}
createContainer(OrderConfig, { beans: { port: 80 } }, {
    format: 3,
    size: 6,
    checkedProfiles: [],
    beans: {
        "OrderConfig.orders": { parameters: ["OrderConfig.systemTime", "given port", { name: "caches", among: [], all: "array" }, { name: "cache", among: [], optional: true }] },
        "OrderConfig.job": { parameters: [{ name: "isUrgent", among: [] }] },
        "OrderConfig.jobs": { dependsOn: ["given port", "OrderConfig.orders"], later: ["new OrderConfig"] },
        "OrderConfig.warmer": { parameters: [{ name: "cache", among: [] }] }
    }
})
    .start()
    .then((app) => console.log(app.get("orders"), app.get("jobs")));
