import { Bean, Configuration, createContainer, Lazy } from "beanwire";
class Settings {
    url = "db://main";
}
class Pool {
    size = 4;
}
class Server {
    async listen() { console.log("listening"); }
}
class AppConfig {
    async settings() { return new Settings(); }
    async pool() { return new Pool(); }
    url(settings) { return settings.url; }
    async size(pool) { return pool.size; }
    pending(pool, later) { return pool === later(); }
    async server() { return new Server(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "settings",
                { method: "pool", lazy: true },
                "url",
                "size",
                "pending",
                { method: "server", init: "listen" }
            ],
            makes: () => ({ settings: [Settings], pool: [Pool], server: [Server] })
        };
    }
}
createContainer(AppConfig, {}, {
    format: 3,
    size: 7,
    checked: true,
    beans: {
        "AppConfig.settings": { async: true },
        "AppConfig.pool": { async: true },
        "AppConfig.url": { parameters: ["AppConfig.settings"] },
        "AppConfig.size": { parameters: ["AppConfig.pool"], async: true },
        "AppConfig.pending": { parameters: [{ among: [["AppConfig.pool"]], promise: true }, { among: [["AppConfig.pool"]], provider: true, promise: true }], later: ["AppConfig.pool"] },
        "AppConfig.server": { async: true }
    }
})
    .start()
    .then(async (app) => console.log(app.get("url"), await app.get("size"), app.get("pending")));
