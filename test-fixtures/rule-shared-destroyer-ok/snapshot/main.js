import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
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
class Logger {
    child() { return new Logger(); }
}
class BaseConfig {
    db() { return new Database(); }
    replaced() { return this["@beans"].db().withSchema("a"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "BaseConfig",
            beans: [
                "db",
                { method: "replaced", scope: "request" }
            ]
        };
    }
}
class AppConfig extends BaseConfig {
    replaced() { return new Database(); }
    spared() { return this["@beans"].db().withSchema("a"); }
    named() { return this["@beans"].db().withSchema("a"); }
    ofAnotherClass(db) { return db.begin(); }
    theSameObject(db) { return db; }
    ofItsOwn(db) {
        const viewOf = () => { return db.withSchema("a"); };
        viewOf();
        return new Database();
    }
    shadowed(db) {
        {
            const db = new Database();
            return db.withSchema("a");
        }
    }
    ofTheSameScope(ofItsOwn) { return ofItsOwn.withSchema("a"); }
    fresh() { return new Database(); }
    ofAPrototype() { return this["@beans"].fresh().withSchema("a"); }
    singletonView() { return this["@beans"].db().withSchema("a"); }
    prototypeView() { return this["@beans"].db().withSchema("a"); }
    root() { return new Logger(); }
    withNoDestroyer() { return this["@beans"].root().child(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 2,
            name: "AppConfig",
            beans: [
                { method: "spared", scope: "request", destroy: false },
                { method: "named", scope: "tenant", destroy: "close" },
                { method: "ofAnotherClass", scope: "request" },
                { method: "theSameObject", scope: "request" },
                { method: "ofItsOwn", scope: "request" },
                { method: "shadowed", scope: "request" },
                { method: "ofTheSameScope", scope: "request" },
                { method: "fresh", scope: "prototype" },
                { method: "ofAPrototype", scope: "request" },
                "singletonView",
                { method: "prototypeView", scope: "prototype" },
                "root",
                { method: "withNoDestroyer", scope: "request" }
            ]
        };
    }
}
const context = new ScopeContext();
const scope = { current: () => context };
const app = createContainer(AppConfig, { scopes: { request: scope, tenant: scope } }, {
    format: 2,
    size: 16,
    checked: true,
    beans: {
        "AppConfig.spared": { calls: ["AppConfig.db"] },
        "AppConfig.named": { calls: ["AppConfig.db"] },
        "AppConfig.ofAnotherClass": { parameters: ["AppConfig.db"] },
        "AppConfig.theSameObject": { parameters: ["AppConfig.db"] },
        "AppConfig.ofItsOwn": { parameters: ["AppConfig.db"] },
        "AppConfig.shadowed": { parameters: ["AppConfig.db"] },
        "AppConfig.ofTheSameScope": { parameters: ["AppConfig.ofItsOwn"] },
        "AppConfig.ofAPrototype": { calls: ["AppConfig.fresh"] },
        "AppConfig.withNoDestroyer": { calls: ["AppConfig.root"] }
    }
});
for (const name of ["replaced", "spared", "ofAnotherClass", "theSameObject", "shadowed", "ofTheSameScope", "ofAPrototype"])
    app.get(name);
context.close().then(() => console.log("the singleton is open:", app.get(AppConfig, "db").connection.isOpen));
