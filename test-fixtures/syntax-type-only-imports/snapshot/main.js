import { Bean, Conditional, Configuration, createContainer, Import } from "beanwire";
import { isEnabled, Parts } from "./parts.js";
// `Parts` and `isEnabled` appear only in erased decorators, and their imports must stay.
class AppConfig {
    names(clock, mailer, pool, queue, none) {
        return [clock.name, mailer().name, pool.name, queue.name, typeof none].join(" ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Parts],
            beans: [
                { method: "names", conditions: [isEnabled] }
            ],
            signatures: () => [["constructor"], ["names", "gives string", "clock: Clock", "mailer: Provider<Mailer>", "pool: Named<pool, Pool>", "queue: Queue", "?none: OnlyAType"]]
        };
    }
}
console.log(createContainer(AppConfig, {}, {
    format: 3,
    size: 7,
    beans: {
        "AppConfig.names": { parameters: ["Parts.a", { among: [["Parts.b"]], provider: true }, "Parts.pool", "Parts.c", { name: "none", among: [], optional: true }], later: ["Parts.b"] }
    }
}).get("names"));
