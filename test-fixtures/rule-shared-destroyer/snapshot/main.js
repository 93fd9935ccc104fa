import { Bean, Configuration, createContainer, Import, Profile, Scope, ScopeContext } from "beanwire";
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
class DataConfig {
    db() { return new Database(); }
    async remote() { return new Database(); }
    byCall() { return this["@beans"].db().withSchema("a"); } // warning: shared-destroyer
    async awaited() { return (await this["@beans"].remote()).withSchema("a"); } // warning: shared-destroyer
    tenantDb() { return new Database(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "DataConfig",
            beans: [
                "db",
                "remote",
                { method: "byCall", scope: "request" },
                { method: "awaited", scope: "request" },
                { method: "tenantDb", scope: "tenant" }
            ]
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
    sometimes(db) {
        if (!db.connection.isOpen)
            return new Database();
        const view = db.withSchema("a");
        return view;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "AppConfig",
            imports: [DataConfig],
            beans: [
                { method: "byParameter", scope: "request" },
                { method: "byProvider", scope: "request" },
                { method: "byField", scope: "request" },
                { method: "byConfiguration", scope: "request" },
                { method: "ofTenant", scope: "request" },
                { method: "retyped", scope: "request" },
                { method: "sometimes", scope: "request", proxy: true, profile: active => !active("test") }
            ]
        };
    }
}
const context = new ScopeContext();
const scope = { current: () => context };
const profiles = [];
const app = createContainer(AppConfig, { profiles, scopes: { request: scope, tenant: scope } }, {
    format: 2,
    size: 14,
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
        "AppConfig.sometimes": { parameters: ["DataConfig.db"] }
    }
});
app.get("byCall");
context.close().then(() => console.log("the singleton is open:", app.get(DataConfig, "db").connection.isOpen));
