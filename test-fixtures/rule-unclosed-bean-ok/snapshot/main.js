import { Bean, Configuration, createContainer, Profile, Scope } from "beanwire";
const closed = [];
const say = (text) => () => void closed.push(text);
class Pool {
    name;
    constructor(name) {
        this.name = name;
    }
    end() { closed.push(`${this.name} ends`); }
}
class Server {
    close() { closed.push("server closes"); }
    destroy() { }
}
class Model {
    static destroy(options) { closed.push("rows are deleted"); }
}
class AppConfig {
    named() { return new Pool("named"); }
    spared() { return new Pool("spared"); }
    listener() { return { close(done) { closed.push("listener closes"); done(); } }; }
    hub() { return { shutdown: say("hub shuts down"), disconnect(clientId) { } }; }
    server() { return new Server(); }
    executor() { return { shutdown: say("executor shuts down"), terminate() { } }; }
    desk() { return { close: (ticket) => say("a ticket closes")(), shutdown: say("desk shuts down"), end() { } }; }
    disposable() { return { [Symbol.dispose]: say("disposed"), destroy() { } }; }
    asyncDisposable() { return { [Symbol.asyncDispose]: async () => say("disposed later")(), destroy() { } }; }
    untyped() { return { close: say("untyped closes"), end() { } }; }
    sessions() { return { destroy(id) { }, release(...ids) { } }; }
    range() { return { end: 5 }; }
    plugin() { return {}; }
    model() { return Model; }
    // One object that is two beans.
    byCall() { return this["@beans"].named(); }
    byParameter(named) { const same = named; return same; }
    byProvider(named) { return named(); }
    inner() { return new Pool("inner"); }
    outer() { return this["@beans"].inner(); }
    orm(named) { return { $client: named }; }
    // The container destroys none of these.
    fresh() { return new Pool("fresh"); }
    product() { return { getObject: () => new Pool("product") }; }
    inactive() { return new Pool("inactive"); }
    doubled() { return new Pool("doubled"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "named", destroy: "end" },
                { method: "spared", destroy: false },
                { ...{ destroy: (bean) => new Promise((done) => bean.close(() => done())) }, method: "listener" },
                { method: "hub", destroy: "shutdown" },
                "server",
                "executor",
                "desk",
                "disposable",
                "asyncDisposable",
                "untyped",
                "sessions",
                "range",
                "plugin",
                "model",
                "byCall",
                "byParameter",
                "byProvider",
                "inner",
                { method: "outer", destroy: "end" },
                "orm",
                { method: "fresh", scope: "prototype" },
                "product",
                { method: "inactive", profile: active => active("prod") },
                "doubled"
            ],
            makes: () => ({ named: [Pool], spared: [Pool], server: [Server], inner: [Pool], fresh: [Pool], inactive: [Pool], doubled: [Pool] })
        };
    }
}
createContainer(AppConfig, { beans: { doubled: new Pool("double") } }, {
    format: 3,
    size: 25,
    checkedProfiles: [],
    beans: {
        "AppConfig.listener": { notDestroyers: ["close"] },
        "AppConfig.desk": { notDestroyers: ["close"] },
        "AppConfig.byParameter": { parameters: ["AppConfig.named"] },
        "AppConfig.byProvider": { parameters: [{ among: [["AppConfig.named"]], provider: true }], later: ["AppConfig.named"] },
        "AppConfig.orm": { parameters: ["AppConfig.named"] },
        "AppConfig.product": { factory: true }
    }
}).start().then(async (app) => {
    await app.close();
    console.log(closed.sort().join("\n"));
});
