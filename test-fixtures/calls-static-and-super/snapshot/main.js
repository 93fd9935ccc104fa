import { Bean, Configuration, createContainer, Scope } from "beanwire";
let clocks = 0;
let pools = 0;
class Clock {
    id = ++clocks;
}
class BaseConfig {
    static zone = "UTC";
    static clock() { return new Clock(); }
    static zoneName() { return this.zone; }
    pool() { return `pool${++pools}`; }
    dao() { return `dao(${this["@beans"].pool()})`; }
    service() { return `service(${this["@beans"].dao()})`; }
    async report() { return `report(${this["@beans"].pool()})`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                { method: "clock", static: true },
                { method: "zoneName", static: true },
                "pool",
                "dao",
                "service",
                { method: "report", scope: "prototype" }
            ],
            makes: () => ({ "static clock": [Clock] })
        };
    }
}
class AppConfig extends BaseConfig {
    static zone = "CET";
    constructor() { super(); console.log("configuration built"); }
    dao() { return `cached(${super.dao()})`; }
    async report() { await null; return `signed(${await super.report()})`; }
    stamp(clock) { return clock.id; }
    secondPool() { return super.pool(); } // warning: super-call
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "dao",
                "stamp"
            ],
            makes: () => ({ dao: [], report: [] })
        };
    }
}
async function main() {
    const app = createContainer(AppConfig, {}, {
        format: 3,
        size: 8,
        checked: true,
        beans: {
            "AppConfig.stamp": { parameters: ["static AppConfig.clock"] },
            "AppConfig.report": { async: true }
        }
    });
    console.log("static beans need no instance:", app.get(AppConfig, "clock").id, app.get("clock").id, app.get("zoneName"));
    await app.start();
    console.log("direct static call:", AppConfig.clock().id); // warning: static-call
    console.log("injected static bean:", app.get("stamp"));
    console.log("wrapped:", app.get("service"), await app.get("report"));
    console.log("super is a plain call:", app.get(AppConfig).secondPool(), app.get("pool"));
}
main();
