import { Bean, Configuration, createContainer, Lazy, Profile, Scope, ScopeContext } from "beanwire";
const closed = [];
const say = (text) => () => void closed.push(text);
class Pool {
    end() { closed.push("end"); }
}
class Redis {
    shutdown() { closed.push("the server stops"); }
    quit(callback) { closed.push("quit"); }
    disconnect(reconnect = false) { closed.push("disconnect"); }
}
class Tickets {
    close(ticket) { closed.push("a ticket closes"); }
    dispose() { closed.push("dispose"); }
}
class AppConfig {
    pool() { return new Pool(); } // warning: unclosed-bean
    redis() { return new Redis(); } // warning: unclosed-bean
    tickets() { return new Tickets(); } // warning: unclosed-bean
    prisma() { return { $disconnect: say("$disconnect") }; } // warning: unclosed-bean
    async worker() { return { terminate: say("terminate") }; } // warning: unclosed-bean
    sdk() { return { destroy: (...reasons) => say("destroy")() }; } // warning: unclosed-bean
    session() { return { release: say("release") }; } // warning: unclosed-bean
    optional() { return new Pool(); } // warning: unclosed-bean
    either() { return new Pool(); } // warning: unclosed-bean
    hidden() { return new Pool(); } // warning: unclosed-bean
    static shared() { return new Pool(); } // warning: unclosed-bean
    orm() { return { $client: new Pool() }; } // warning: unclosed-bean
    hub() { return { shutdown: say("shutdown"), disconnect(clientId) { } }; } // warning: unclosed-bean
    listener() { return { close(done) { closed.push("close"); } }; } // warning: unclosed-bean
    channel() { return { shutdown(reason) { closed.push("shutdown"); } }; } // warning: unclosed-bean
    oldRedis() { return { shutdown: say("the server stops"), quit(done) { } }; } // warning: unclosed-bean
    fallback(tickets) { return tickets ?? new Tickets(); } // warning: unclosed-bean
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "pool",
                "redis",
                "tickets",
                "prisma",
                "worker",
                { method: "sdk", lazy: true },
                { method: "session", scope: "request" },
                { method: "optional", profile: active => !active("test") },
                "either",
                { method: "hidden", private: true },
                { method: "shared", static: true },
                "orm",
                "hub",
                "listener",
                "channel",
                "oldRedis",
                "fallback"
            ],
            makes: () => ({ pool: [Pool], redis: [Redis], tickets: [Tickets], optional: [Pool], either: [Pool], "static shared": [Pool], fallback: [Tickets] })
        };
    }
}
const context = new ScopeContext();
const profiles = [];
createContainer(AppConfig, { profiles, scopes: { request: { current: () => context } } }, {
    format: 3,
    size: 18,
    beans: {
        "AppConfig.tickets": { notDestroyers: ["close"] },
        "AppConfig.worker": { async: true },
        "AppConfig.listener": { notDestroyers: ["close"] },
        "AppConfig.channel": { notDestroyers: ["shutdown"] },
        "AppConfig.fallback": { parameters: ["AppConfig.tickets"], notDestroyers: ["close"] }
    }
}).start().then(async (app) => {
    app.get("sdk");
    app.get("session");
    await app.close();
    console.log("closed:", closed);
});
