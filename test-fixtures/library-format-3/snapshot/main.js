// packages/shop was compiled to format 3 and is never regenerated: every release must still read and run it.
import { Bean, Configuration, createContainer, Import, prefixed } from "beanwire";
import { Database, Ledger, Replica, Shop } from "shop";
class AppConfig {
    mainSettings() {
        return { url: "db://main" };
    }
    replicaSettings() {
        return { url: "db://replica" };
    }
    client() {
        return "the application's client";
    }
    async smtp() {
        return { via: "smtp" };
    }
    retrying(inner) {
        return { via: `retrying ${inner.via}` };
    }
    report(replicaPool, checks, migrators, client) {
        const migrations = [...migrators].map(([name, { text }]) => `${name}: ${text}`);
        return [replicaPool.url, client, ...checks.map(({ text }) => text), ...migrations].join("\n");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Shop, prefixed("main", Database), Replica],
            beans: [
                "mainSettings",
                "replicaSettings",
                "client",
                "smtp",
                "retrying",
                "report"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 31,
        checked: true,
        uses: [
            ["Logging", { libraries: [["Logging", "shop", [["constructor"], ["log", "gives Log in scope prototype", "at: InjectionPoint"]]]] }],
            ["audit:Database", { components: [["migrator", "component audit:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["Shop", { imports: [["Logging", "Logging"], ["Database", "audit:Database"]], scanned: [["Shop.Ledger", "ledger", "component ledger"], ["Shop.Rounding", "rounding", "component Shop.rounding"]], isClosed: true, libraries: [["Shop", "shop", [["constructor"], ["options", "gives object spread"], ["property options.client", "gives string"], ["property options.currency", "gives string"], ["auditSettings", "gives DbSettings"], ["mailer", "gives Mailer", "default"], ["receipts", "gives string", "client: string"], ["signed", "gives Mailer", "decorates", "inner: Mailer"], ["class Shop.Ledger", "rounding: Rounding", "currency: string"], ["class Shop.Rounding"], ["class Shop.Unneeded"]]]] }],
            ["main:Database", { components: [["migrator", "component main:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["replica:Database", { components: [["migrator", "component replica:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["AppConfig", { imports: [["Shop", "Shop"], ["Database", "main:Database"], ["Database", "replica:Database"]] }]
        ],
        beans: {
            "Logging.log": { parameters: [{ name: "at", among: [], fallback: "injection-point" }] },
            "audit:Database.pool": { parameters: ["Shop.auditSettings"], lifecycle: true, name: "auditPool", names: ["auditPool"] },
            "audit:Database.health": { calls: ["audit:Database.pool"], name: "auditHealth", names: ["auditHealth"] },
            "component audit:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "audit:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "auditMigrator", parameterName: "log" } }]] }], name: "auditMigrator", names: ["auditMigrator"] },
            "Shop.options": { spread: [["client", "Shop.options.client"], ["currency", "Shop.options.currency"]], names: ["Shop.options"], hiddenBy: "Shop" },
            "Shop.options.client": { names: ["Shop.client"], hiddenBy: "Shop" },
            "Shop.options.currency": { names: ["Shop.currency"], hiddenBy: "Shop" },
            "Shop.auditSettings": { names: ["auditSettings"] },
            "Shop.mailer": { givesWayTo: { name: "mailer", among: [["AppConfig.smtp"]] }, names: ["mailer"] },
            "Shop.receipts": { parameters: ["Shop.options.client"], calls: ["Shop.mailer"], names: ["receipts"] },
            "Shop.signed": { parameters: ["Shop.mailer"], async: true, names: ["Shop.signed"], hiddenBy: "Shop" },
            "component ledger": { parameters: ["component Shop.rounding", "Shop.options.currency"], names: ["ledger"] },
            "component Shop.rounding": { names: ["Shop.rounding"], hiddenBy: "Shop" },
            "main:Database.pool": { parameters: ["AppConfig.mainSettings"], lifecycle: true, name: "mainPool", names: ["mainPool"] },
            "main:Database.health": { calls: ["main:Database.pool"], name: "mainHealth", names: ["mainHealth"] },
            "component main:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "main:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "mainMigrator", parameterName: "log" } }]] }], name: "mainMigrator", names: ["mainMigrator"] },
            "replica:Database.pool": { parameters: ["AppConfig.replicaSettings"], lifecycle: true, name: "replicaPool", names: ["replicaPool"] },
            "replica:Database.health": { calls: ["replica:Database.pool"], name: "replicaHealth", names: ["replicaHealth"] },
            "component replica:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "replica:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "replicaMigrator", parameterName: "log" } }]] }], name: "replicaMigrator", names: ["replicaMigrator"] },
            "AppConfig.smtp": { async: true },
            "AppConfig.retrying": { parameters: ["Shop.mailer"], async: true },
            "AppConfig.report": { parameters: ["replica:Database.pool", { name: "checks", among: [["audit:Database.health", "main:Database.health", "replica:Database.health"]], all: "array" }, { name: "migrators", among: [["component audit:migrator", "component main:migrator", "component replica:migrator"]], all: "map" }, "AppConfig.client"] }
        },
        defaults: ["Shop.mailer"],
        decorators: ["Shop.signed", "AppConfig.retrying"],
        lookups: {
            "&&Ledger#101b8a0320": "component ledger"
        }
    }).start();
    console.log(app.get("report"));
    console.log(app.get("receipts"));
    console.log(app.get(Ledger, undefined, "&&Ledger#101b8a0320").text, app.has("currency"), app.has("rounding"));
    await app.close();
    const test = createContainer(AppConfig, { only: [Ledger], beans: { currency: "CHF" } }, {
        format: 3,
        size: 31,
        checked: true,
        uses: [
            ["Logging", { libraries: [["Logging", "shop", [["constructor"], ["log", "gives Log in scope prototype", "at: InjectionPoint"]]]] }],
            ["audit:Database", { components: [["migrator", "component audit:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["Shop", { imports: [["Logging", "Logging"], ["Database", "audit:Database"]], scanned: [["Shop.Ledger", "ledger", "component ledger"], ["Shop.Rounding", "rounding", "component Shop.rounding"]], isClosed: true, libraries: [["Shop", "shop", [["constructor"], ["options", "gives object spread"], ["property options.client", "gives string"], ["property options.currency", "gives string"], ["auditSettings", "gives DbSettings"], ["mailer", "gives Mailer", "default"], ["receipts", "gives string", "client: string"], ["signed", "gives Mailer", "decorates", "inner: Mailer"], ["class Shop.Ledger", "rounding: Rounding", "currency: string"], ["class Shop.Rounding"], ["class Shop.Unneeded"]]]] }],
            ["main:Database", { components: [["migrator", "component main:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["replica:Database", { components: [["migrator", "component replica:migrator"]], isClosed: true, libraries: [["Database", "shop", [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]]] }],
            ["AppConfig", { imports: [["Shop", "Shop"], ["Database", "main:Database"], ["Database", "replica:Database"]] }]
        ],
        beans: {
            "new Logging": { needed: false },
            "Logging.log": { parameters: [{ name: "at", among: [], fallback: "injection-point" }], needed: false },
            "new audit:Database": { needed: false },
            "audit:Database.pool": { parameters: ["Shop.auditSettings"], lifecycle: true, name: "auditPool", names: ["auditPool"], needed: false },
            "audit:Database.health": { calls: ["audit:Database.pool"], name: "auditHealth", names: ["auditHealth"], needed: false },
            "component audit:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "audit:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "auditMigrator", parameterName: "log" } }]] }], name: "auditMigrator", names: ["auditMigrator"], needed: false },
            "new Shop": { needed: false },
            "Shop.options": { spread: [["client", "Shop.options.client"], ["currency", "Shop.options.currency"]], names: ["Shop.options"], hiddenBy: "Shop", needed: false },
            "Shop.options.client": { names: ["Shop.client"], hiddenBy: "Shop", needed: false },
            "Shop.options.currency": { names: ["Shop.currency"], hiddenBy: "Shop" },
            "Shop.auditSettings": { names: ["auditSettings"], needed: false },
            "Shop.mailer": { givesWayTo: { name: "mailer", among: [["AppConfig.smtp"]] }, names: ["mailer"], needed: false },
            "Shop.receipts": { parameters: ["Shop.options.client"], calls: ["Shop.mailer"], names: ["receipts"], needed: false },
            "Shop.signed": { parameters: ["Shop.mailer"], async: true, names: ["Shop.signed"], hiddenBy: "Shop", needed: false },
            "component ledger": { parameters: ["component Shop.rounding", "Shop.options.currency"], names: ["ledger"] },
            "component Shop.rounding": { names: ["Shop.rounding"], hiddenBy: "Shop" },
            "new main:Database": { needed: false },
            "main:Database.pool": { parameters: ["AppConfig.mainSettings"], lifecycle: true, name: "mainPool", names: ["mainPool"], needed: false },
            "main:Database.health": { calls: ["main:Database.pool"], name: "mainHealth", names: ["mainHealth"], needed: false },
            "component main:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "main:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "mainMigrator", parameterName: "log" } }]] }], name: "mainMigrator", names: ["mainMigrator"], needed: false },
            "new replica:Database": { needed: false },
            "replica:Database.pool": { parameters: ["AppConfig.replicaSettings"], lifecycle: true, name: "replicaPool", names: ["replicaPool"], needed: false },
            "replica:Database.health": { calls: ["replica:Database.pool"], name: "replicaHealth", names: ["replicaHealth"], needed: false },
            "component replica:migrator": { parameters: [{ name: "a parameter", among: [], properties: [["pool", "replica:Database.pool"], ["log", { among: [["Logging.log"]], point: { className: "Migrator", beanName: "replicaMigrator", parameterName: "log" } }]] }], name: "replicaMigrator", names: ["replicaMigrator"], needed: false },
            "new AppConfig": { needed: false },
            "AppConfig.mainSettings": { needed: false },
            "AppConfig.replicaSettings": { needed: false },
            "AppConfig.client": { needed: false },
            "AppConfig.smtp": { async: true, needed: false },
            "AppConfig.retrying": { parameters: ["Shop.mailer"], async: true, needed: false },
            "AppConfig.report": { parameters: ["replica:Database.pool", { name: "checks", among: [["audit:Database.health", "main:Database.health", "replica:Database.health"]], all: "array" }, { name: "migrators", among: [["component audit:migrator", "component main:migrator", "component replica:migrator"]], all: "map" }, "AppConfig.client"], needed: false },
            "given currency": { names: ["Shop.currency"], hiddenBy: "Shop" }
        },
        defaults: ["Shop.mailer"],
        decorators: ["Shop.signed", "AppConfig.retrying"],
        only: true,
        leavesOut: true,
        lookups: {
            "&&Ledger#101b8a0320": "component ledger"
        }
    });
    console.log((await test.start()).get(Ledger, undefined, "&&Ledger#101b8a0320").text, test.has("report"));
}
main();
