import { autowire, Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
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
const connect = (like) => new Database({ ...like });
const begin = (db) => db.begin();
class Logger {
    child() { return new Logger(); }
}
class BaseConfig {
    db() { return new Database(); }
    replaced() { return this["@beans"].db().withSchema("a"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                "db",
                { method: "replaced", scope: "request" }
            ],
            makes: () => ({ db: [Database] })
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
    inlineCopy(autowired = undefined) { return autowire((db) => new Database({ ...db.connection }), undefined, autowired, { call: true, from: [0] }); }
    inlineSame(autowired = undefined) { return autowire((db) => db, undefined, autowired, { call: true, from: [0] }); }
    factoryOfAnotherClass(autowired = undefined) { return autowire(begin, undefined, autowired, { call: true, from: [0] }); }
    fromSettings(db) { return connect(db.connection); }
    assignedAfterwards(db) { let each = new Database(); const own = each; each = db.withSchema("a"); return own; }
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
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "spared", scope: "request", destroy: false },
                { method: "named", scope: "tenant", destroy: "close" },
                { method: "ofAnotherClass", scope: "request" },
                { method: "theSameObject", scope: "request" },
                { method: "ofItsOwn", scope: "request" },
                { method: "shadowed", scope: "request" },
                { method: "inlineCopy", scope: "request" },
                { method: "inlineSame", scope: "request" },
                { method: "factoryOfAnotherClass", scope: "request" },
                { method: "fromSettings", scope: "request" },
                { method: "assignedAfterwards", scope: "request" },
                { method: "ofTheSameScope", scope: "request" },
                { method: "fresh", scope: "prototype" },
                { method: "ofAPrototype", scope: "request" },
                "singletonView",
                { method: "prototypeView", scope: "prototype" },
                "root",
                { method: "withNoDestroyer", scope: "request" }
            ],
            makes: () => ({ ofItsOwn: [Database], fresh: [Database], root: [Logger], replaced: [Database] })
        };
    }
}
const context = new ScopeContext();
const scope = { current: () => context };
const app = createContainer(AppConfig, { scopes: { request: scope, tenant: scope } }, {
    format: 3,
    size: 21,
    checked: true,
    beans: {
        "AppConfig.spared": { calls: ["AppConfig.db"] },
        "AppConfig.named": { calls: ["AppConfig.db"] },
        "AppConfig.ofAnotherClass": { parameters: ["AppConfig.db"] },
        "AppConfig.theSameObject": { parameters: ["AppConfig.db"] },
        "AppConfig.ofItsOwn": { parameters: ["AppConfig.db"] },
        "AppConfig.shadowed": { parameters: ["AppConfig.db"] },
        "AppConfig.inlineCopy": { autowired: ["AppConfig.db"], autowiredAt: 0 },
        "AppConfig.inlineSame": { autowired: ["AppConfig.db"], autowiredAt: 0 },
        "AppConfig.factoryOfAnotherClass": { autowired: ["AppConfig.db"], autowiredAt: 0 },
        "AppConfig.fromSettings": { parameters: ["AppConfig.db"] },
        "AppConfig.assignedAfterwards": { parameters: ["AppConfig.db"] },
        "AppConfig.ofTheSameScope": { parameters: ["AppConfig.ofItsOwn"] },
        "AppConfig.ofAPrototype": { calls: ["AppConfig.fresh"] },
        "AppConfig.withNoDestroyer": { calls: ["AppConfig.root"] }
    }
});
for (const name of ["replaced", "spared", "ofAnotherClass", "theSameObject", "shadowed", "ofTheSameScope", "ofAPrototype", "inlineCopy", "inlineSame", "factoryOfAnotherClass", "fromSettings", "assignedAfterwards"])
    app.get(name);
context.close().then(() => console.log("the singleton is open:", app.get(AppConfig, "db").connection.isOpen));
