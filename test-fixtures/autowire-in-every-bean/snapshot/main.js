import { autowire, autowire as wire, Bean, BeanError, Configuration, createContainer, Profile, Scope } from "beanwire";
let made = 0;
class Db {
    id = ++made;
}
class Session {
    open = true;
}
class SmtpMailer {
    db;
    via = "smtp";
    constructor(db) {
        this.db = db;
    }
}
class Server {
    db;
    port;
    mode;
    routes;
    constructor(db, port, mode = "safe", routes = []) {
        this.db = db;
        this.port = port;
        this.mode = mode;
        this.routes = routes;
    }
    listen() {
        console.log("listens on", this.port);
    }
}
class Job {
    name;
    db;
    constructor(name, db) {
        this.name = name;
        this.db = db;
    }
}
class Worker {
    session;
    constructor(session) {
        this.session = session;
    }
}
class Queue {
    items;
    constructor(items) {
        this.items = items;
    }
}
class Bus {
    queue;
    constructor(queue) {
        this.queue = queue;
    }
}
const describe = (db, prefix) => `${prefix}${db.id}`;
const tuning = {};
class BaseConfig {
    db() { return autowire(Db, undefined, undefined, { from: [] }); }
    name() { return "injected"; }
    routes() { return ["/"]; }
    async session() { return new Session(); }
    mailer(autowired = undefined) { return autowire(SmtpMailer, undefined, autowired, { from: [0] }); }
    server(autowired = undefined) { return autowire(Server, { port: 8080, mode: "fast", routes: this["@beans"].routes() }, autowired, { from: [0, "port", "mode", "routes"] }); }
    address() { return `:${this["@beans"].server().port}`; }
    label(autowired = undefined) { return wire(describe, { prefix: "db " }, autowired, { call: true, from: [0, "prefix"] }); }
    static fromStatic(autowired = undefined) { return autowire(Job, { name: "static" }, autowired, { from: ["name", 0] }); }
    job(name, autowired = undefined, ...tags) { return autowire(Job, { name: [name, ...tags].join("+") }, autowired, { from: ["name", 0] }); }
    jobs(autowired = undefined) { return ["a", "b"].map((name) => autowire(Job, { name }, autowired, { from: ["name", 0] })); }
    tuned(autowired = undefined) { return [autowire(Job, tuning, autowired, { from: [["name", 0], 1] }), autowire(Job, { ...tuning, name: "given" }, autowired, { from: ["name", 2] })]; }
    words() { return new Queue(["word"]); }
    numbers() { return new Queue([1]); }
    bus(autowired = undefined) { return autowire(Bus, undefined, autowired, { from: [0] }); }
    async worker(db, autowired = undefined) {
        await Promise.resolve(db);
        return autowire(Worker, undefined, autowired, { from: [0] });
    }
    banner(autowired = undefined) { return autowire(describe, { prefix: "base " }, autowired, { call: true, from: [0, "prefix"] }); }
    plain(autowired = undefined) { return autowire(describe, { prefix: "replaced " }, autowired, { call: true, from: [0, "prefix"] }); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                "db",
                "name",
                "routes",
                { method: "session", scope: "prototype" },
                { method: "mailer", profile: active => active("prod") },
                { method: "server", init: "listen" },
                "address",
                "label",
                { method: "fromStatic", static: true },
                { method: "job", scope: "prototype" },
                "jobs",
                "tuned",
                "words",
                "numbers",
                "bus",
                "worker",
                "banner",
                "plain"
            ],
            makes: () => ({ db: [Db], session: [Session], mailer: [SmtpMailer], server: [Server], "static fromStatic": [Job], job: [Job], words: [Queue], numbers: [Queue], bus: [Bus], worker: [Worker] })
        };
    }
}
class AppConfig extends BaseConfig {
    banner(autowired = undefined) { return `${autowire((name) => name, undefined, autowired, { call: true, from: [0] })}, ${super.banner(autowired?.slice(1))}`; }
    plain() { return "no needs"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [],
            makes: () => ({ banner: [], plain: [] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, { profiles: ["prod"] }, {
        format: 3,
        size: 19,
        checkedProfiles: ["prod"],
        beans: {
            "AppConfig.session": { async: true },
            "AppConfig.mailer": { autowired: ["AppConfig.db"], autowiredAt: 0 },
            "AppConfig.server": { autowired: ["AppConfig.db"], autowiredAt: 0 },
            "AppConfig.label": { autowired: ["AppConfig.db"], autowiredAt: 0 },
            "static AppConfig.fromStatic": { autowired: ["AppConfig.db"], autowiredAt: 0 },
            "AppConfig.job": { parameters: ["AppConfig.name", { among: [], all: "rest" }], autowired: ["AppConfig.db"], autowiredAt: 1 },
            "AppConfig.jobs": { autowired: ["AppConfig.db"], autowiredAt: 0 },
            "AppConfig.tuned": { autowired: ["AppConfig.name", "AppConfig.db", "AppConfig.db"], autowiredAt: 0 },
            "AppConfig.bus": { autowired: ["AppConfig.words"], autowiredAt: 0 },
            "AppConfig.worker": { parameters: ["AppConfig.db"], autowired: ["AppConfig.session"], autowiredAt: 1, async: true },
            "AppConfig.banner": { autowired: ["AppConfig.name", "AppConfig.db"], autowiredAt: 0 }
        }
    }).start();
    const config = app.get(AppConfig);
    const server = config.server();
    console.log(config.mailer().via, server.db === config.db(), server.mode, server.routes, config.address(), config.label());
    console.log(app.get(AppConfig, "fromStatic").db.id, config.job("x", "y", "z").name, config.job("x").db.id);
    console.log([...config.jobs(), ...config.tuned()].map(({ name, db }) => name + db.id).join(), config.bus().queue.items[0]);
    console.log((await config.worker()).session.open, config.banner(), config.plain(), made);
    try {
        // beanwire-ignore unmanaged-configuration
        new AppConfig().server();
    }
    catch (error) {
        console.log(error instanceof BeanError);
    }
}
void main();
