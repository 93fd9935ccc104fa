import { Bean, Configuration, createContainer, ScopeContext } from "beanwire";
import { JobsConfig } from "jobs";
class AppConfig extends JobsConfig {
    replaced() {
        return { name: "plain" };
    }
    async migrations() {
        console.log("migrated");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "migrations"
            ],
            makes: () => ({ replaced: [] })
        };
    }
}
/** It is registered last, and starts first because the queue looks it up. */
class HandlerConfig {
    handler() {
        return { run: () => console.log("handler starts") };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "HandlerConfig",
            beans: [
                { method: "handler", start: "run" }
            ]
        };
    }
}
async function main() {
    const context = new ScopeContext();
    const app = await createContainer([AppConfig, HandlerConfig], { scopes: { job: { current: () => context } } }, {
        format: 3,
        size: 10,
        checked: true,
        uses: [
            ["AppConfig", { libraries: [["JobsConfig", "jobs", [["constructor"], ["queue", "gives Queue", "Lifecycle", "container: Container"], ["replaced", "gives Queue", "Lifecycle"], ["reaper", "gives a private bean", "Lifecycle"], ["clock", "gives string"], ["transaction", "gives object in scope job"], ["audit", "gives number in scope job"]]]] }]
        ],
        beans: {
            "AppConfig.migrations": { async: true },
            "AppConfig.queue": { parameters: [{ name: "container", among: [], fallback: "container" }], later: ["HandlerConfig.handler"], lifecycle: true },
            "AppConfig.reaper": { lifecycle: true },
            "AppConfig.clock": { calls: ["AppConfig.reaper"] },
            "AppConfig.transaction": { outcome: "close" },
            "AppConfig.audit": { outcome: true }
        },
        lookups: {
            "&&Handler#1811d20f68": "HandlerConfig.handler"
        }
    }).start();
    app.get("transaction");
    app.get("audit");
    await context.close({ failed: true, error: "refused" });
    await app.close();
}
void main();
