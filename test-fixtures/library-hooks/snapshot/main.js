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
            format: 2,
            name: "AppConfig",
            beans: [
                "migrations"
            ],
            makes: () => ({ replaced: [] })
        };
    }
}
async function main() {
    const context = new ScopeContext();
    const app = await createContainer(AppConfig, { scopes: { job: { current: () => context } } }, {
        format: 2,
        size: 8,
        checked: true,
        beans: {
            "AppConfig.migrations": { async: true },
            "AppConfig.queue": { lifecycle: true },
            "AppConfig.reaper": { lifecycle: true },
            "AppConfig.clock": { calls: ["AppConfig.reaper"] },
            "AppConfig.transaction": { outcome: "close" },
            "AppConfig.audit": { outcome: true }
        }
    }).start();
    app.get("transaction");
    app.get("audit");
    await context.close({ failed: true, error: "refused" });
    await app.close();
}
void main();
