"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.WebConfig = exports.AppConfig = exports.BaseConfig = exports.StorageConfig = exports.Job = exports.Ticket = exports.Step = exports.Session = exports.Pool = exports.Resource = void 0;
const beanwire_1 = require("beanwire");
class Resource {
    name;
    constructor(name) {
        this.name = name;
        console.log("open", name);
    }
    close() { console.log("close", this.name); }
}
exports.Resource = Resource;
class Pool extends Resource {
}
exports.Pool = Pool;
class Session extends Resource {
}
exports.Session = Session;
class Step {
    label;
    constructor(label) {
        this.label = label;
    }
}
exports.Step = Step;
class Ticket {
    number;
    constructor(number) {
        this.number = number;
    }
}
exports.Ticket = Ticket;
class Job {
    name;
    constructor(name) {
        this.name = name;
    }
}
exports.Job = Job;
class StorageConfig {
    url;
    constructor(url) {
        this.url = url;
    }
    async pool() { return new Pool(this.url); }
    replica() { return new Pool("replica"); }
    schema() {
        return { migrate: () => console.log("migrate"), drop: () => console.log("drop") };
    }
    borrowed() { return new Resource("borrowed"); }
    limit() { return 10; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 1,
            name: "StorageConfig",
            beans: [
                "pool",
                { method: "replica", aliases: ["standby"], lazy: true },
                { method: "schema", init: "migrate", destroy: "drop" },
                { method: "borrowed", destroy: false },
                "limit"
            ]
        };
    }
}
exports.StorageConfig = StorageConfig;
class BaseConfig {
    greeting() { return "hello"; }
    banner() { return `[${this["@beans"].greeting()} ${this.#markLookup()}]`; }
    #mark() { return "!"; }
    #markLookup(...args) { return (this["@beans"]["BaseConfig#mark"] || this.#mark).apply(this, args); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 1,
            name: "BaseConfig",
            beans: [
                "greeting",
                "banner",
                { method: "BaseConfig#mark", name: "#mark", private: true, body: function (...args) { return this.#mark(...args); } }
            ]
        };
    }
}
exports.BaseConfig = BaseConfig;
class AppConfig extends BaseConfig {
    greeting() { return super.greeting().toUpperCase(); }
    limit() { return 5; }
    smtp() { return { via: "smtp" }; }
    printer() { return { via: "console" }; }
    debugPage() { return "/debug"; }
    save() { return new Step("save"); }
    check() { return new Step("check"); }
    plan(steps, byName, absent, ...rest) {
        return [steps.map(({ label }) => label), [...byName.keys()], absent, rest.length].join(" / ");
    }
    tickets() { let count = 0; return { getObject: () => new Ticket(++count) }; }
    job(name) { return new Job(name); }
    service(pool, promised, standby, mailer, ticket, limit) {
        const jobs = [this["@beans"].job("backup"), this["@beans"].job("cleanup")];
        return Object.assign(new Resource("service"), { pool, promised, standby, mailer, ticket, limit, jobs });
    }
    static lazyPlan() {
        return { postProcessBeanFactory: (all) => all.forEach((each) => (each.lazy ||= each.name === "plan")) };
    }
    static tracer() {
        return { postProcessAfterInitialization: (bean, name) => (name === "banner" ? `${bean} traced` : undefined) };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 1,
            name: "AppConfig",
            imports: [StorageConfig],
            beans: [
                { method: "limit", override: true },
                { method: "smtp", name: "mailer", profile: active => active("prod") },
                { method: "printer", name: "mailer", profile: active => !active("prod") },
                { method: "debugPage", conditions: [({ profiles }) => profiles.length > 1] },
                "save",
                "check",
                "plan",
                "tickets",
                { method: "job", scope: "prototype" },
                "service",
                { method: "lazyPlan", static: true },
                { method: "tracer", static: true }
            ]
        };
    }
}
exports.AppConfig = AppConfig;
class WebConfig {
    site;
    constructor(site) {
        this.site = site;
    }
    disk() { return new Resource(`${this.site} disk`); }
    session() { return new Session(`${this.site} session`); }
    async audit(session) {
        return { close: async () => console.log("audit of", session.name, "on", this["@beans"].disk().name) };
    }
    faulty() { return { close() { throw new Error("stuck"); } }; }
    broken() { throw new RangeError("no disk"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 1,
            name: "WebConfig",
            beans: [
                { method: "disk", lazy: true },
                { method: "session", scope: "request", proxy: true },
                { method: "audit", scope: "request" },
                { method: "faulty", scope: "request" },
                { method: "broken", lazy: true }
            ]
        };
    }
}
exports.WebConfig = WebConfig;
