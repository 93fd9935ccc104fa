import { autowire, Bean, Configuration, createContainer, Import, Profile, Scope, ScopeContext } from "beanwire";
class Database {
    connection;
    constructor(connection = { isOpen: true }) {
        this.connection = connection;
    }
    withSchema(name) { return new Database(this.connection); }
    begin() { return new Transaction(); }
    close() { this.connection.isOpen = false; }
}
class Transaction {
    close() { console.log("the transaction closes"); }
}
function viewOf(db) { return db.withSchema("a"); }
class DataConfig {
    db() { return new Database(); }
    async remote() { return new Database(); }
    byCall() { return this["@beans"].db().withSchema("a"); } // warning: shared-destroyer
    async awaited() { return (await this["@beans"].remote()).withSchema("a"); } // warning: shared-destroyer
    tenantDb() { return new Database(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "DataConfig",
            beans: [
                "db",
                "remote",
                { method: "byCall", scope: "request" },
                { method: "awaited", scope: "request" },
                { method: "tenantDb", scope: "tenant" }
            ],
            makes: () => ({ db: [Database], remote: [Database], tenantDb: [Database] })
        };
    }
}
class AppConfig {
    db;
    data;
    constructor(db, data) {
        this.db = db;
        this.data = data;
    }
    byParameter(db) { return db.withSchema("a"); } // warning: shared-destroyer
    byProvider(db) { return db().withSchema("a"); } // warning: shared-destroyer
    byField() { return this.db.withSchema("a"); } // warning: shared-destroyer
    byConfiguration() { return this.data.db().withSchema("a"); } // warning: shared-destroyer
    ofTenant(tenantDb) { return tenantDb.withSchema("a"); } // warning: shared-destroyer
    retyped(db) { return db.withSchema("a").withSchema("b"); } // warning: shared-destroyer
    inline(autowired = undefined) { return autowire((db) => db.withSchema("a"), undefined, autowired, { call: true, from: [0] }); } // warning: shared-destroyer
    afterOthers(data, autowired = undefined) { autowire((data) => data, undefined, autowired, { call: true, from: [0] }); return autowire(function (name, db) { return db.withSchema(name); }, { name: "a" }, autowired, { call: true, from: ["name", 1] }); } // warning: shared-destroyer
    given(db) { return autowire((from) => from.withSchema("a"), { from: db }, undefined, { call: true, from: ["from"] }); } // warning: shared-destroyer
    captured(db) { return autowire(() => db.withSchema("a"), undefined, undefined, { call: true, from: [] }); } // warning: shared-destroyer
    byFactory(autowired = undefined) { return autowire(viewOf, undefined, autowired, { call: true, from: [0] }); } // warning: shared-destroyer
    byHelper() { return viewOf(this.data.db()); } // warning: shared-destroyer
    reassigned(db) { let view = db; if (profiles)
        view = view.withSchema("a"); return view; } // warning: shared-destroyer
    assignedLater(db) { let view; view ??= db.withSchema("a"); return view; } // warning: shared-destroyer
    inALoop(db) { ["a", "b"].forEach((name) => { db = db.withSchema(name); }); return db; } // warning: shared-destroyer
    sometimes(db) {
        if (!db.connection.isOpen)
            return new Database();
        const view = db.withSchema("a");
        return view;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [DataConfig],
            beans: [
                { method: "byParameter", scope: "request" },
                { method: "byProvider", scope: "request" },
                { method: "byField", scope: "request" },
                { method: "byConfiguration", scope: "request" },
                { method: "ofTenant", scope: "request" },
                { method: "retyped", scope: "request" },
                { method: "inline", scope: "request" },
                { method: "afterOthers", scope: "request" },
                { method: "given", scope: "request" },
                { method: "captured", scope: "request" },
                { method: "byFactory", scope: "request" },
                { method: "byHelper", scope: "request" },
                { method: "reassigned", scope: "request" },
                { method: "assignedLater", scope: "request" },
                { method: "inALoop", scope: "request" },
                { method: "sometimes", scope: "request", proxy: true, profile: active => !active("test") }
            ],
            makes: () => ({ sometimes: [Database] })
        };
    }
}
const context = new ScopeContext();
const scope = { current: () => context };
const profiles = [];
const app = createContainer(AppConfig, { profiles, scopes: { request: scope, tenant: scope } }, {
    format: 3,
    size: 23,
    beans: {
        "DataConfig.remote": { async: true },
        "DataConfig.byCall": { calls: ["DataConfig.db"] },
        "DataConfig.awaited": { async: true, calls: ["DataConfig.remote"] },
        "new AppConfig": { parameters: ["DataConfig.db", "new DataConfig"], later: ["DataConfig.byCall", "DataConfig.awaited", "DataConfig.tenantDb"] },
        "AppConfig.byParameter": { parameters: ["DataConfig.db"] },
        "AppConfig.byProvider": { parameters: [{ among: [["DataConfig.db"]], provider: true }], later: ["DataConfig.db"] },
        "AppConfig.byConfiguration": { calls: ["DataConfig.db"] },
        "AppConfig.ofTenant": { parameters: ["DataConfig.tenantDb"] },
        "AppConfig.retyped": { parameters: ["DataConfig.db"] },
        "AppConfig.inline": { autowired: ["DataConfig.db"], autowiredAt: 0 },
        "AppConfig.afterOthers": { parameters: ["new DataConfig"], autowired: ["new DataConfig", "DataConfig.db"], autowiredAt: 1, later: ["DataConfig.byCall", "DataConfig.awaited", "DataConfig.tenantDb"] },
        "AppConfig.given": { parameters: ["DataConfig.db"] },
        "AppConfig.captured": { parameters: ["DataConfig.db"] },
        "AppConfig.byFactory": { autowired: ["DataConfig.db"], autowiredAt: 0 },
        "AppConfig.byHelper": { calls: ["DataConfig.db"] },
        "AppConfig.reassigned": { parameters: ["DataConfig.db"] },
        "AppConfig.assignedLater": { parameters: ["DataConfig.db"] },
        "AppConfig.inALoop": { parameters: ["DataConfig.db"] },
        "AppConfig.sometimes": { parameters: ["DataConfig.db"] }
    }
});
app.get("byCall");
context.close().then(() => console.log("the singleton is open:", app.get(DataConfig, "db").connection.isOpen));
