"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.createSite = exports.ScopeContext = exports.BeanError = exports.AsyncScope = void 0;
exports.main = main;
const beanwire_1 = require("beanwire");
Object.defineProperty(exports, "BeanError", { enumerable: true, get: function () { return beanwire_1.BeanError; } });
Object.defineProperty(exports, "ScopeContext", { enumerable: true, get: function () { return beanwire_1.ScopeContext; } });
const node_1 = require("beanwire/node");
Object.defineProperty(exports, "AsyncScope", { enumerable: true, get: function () { return node_1.AsyncScope; } });
const config_js_1 = require("./config.js");
const createSite = (site, request) => (0, beanwire_1.createContainer)(config_js_1.WebConfig, { scopes: { request }, beans: { site } }, {
    format: 1,
    size: 6,
    checked: true,
    beans: {
        "new WebConfig": { parameters: ["given site"] },
        "WebConfig.audit": { parameters: ["WebConfig.session"], async: true, later: ["WebConfig.session", "WebConfig.disk"] }
    }
});
exports.createSite = createSite;
const createApp = (...profiles) => (0, beanwire_1.createContainer)(config_js_1.AppConfig, { profiles, beans: { url: "db://main" } }, {
    format: 1,
    size: 22,
    processors: [
        [["static AppConfig.lazyPlan"]],
        [["static AppConfig.tracer"]]
    ],
    beans: {
        "new StorageConfig": { parameters: ["given url"] },
        "StorageConfig.pool": { dependsOn: ["StorageConfig.schema"], async: true },
        "AppConfig.plan": { parameters: [{ name: "steps", among: [["AppConfig.check"], ["AppConfig.save"]], all: "array" }, { name: "byName", among: [["AppConfig.save", "AppConfig.check"]], all: "map" }, { name: "absent", among: [], optional: true }, { among: [["AppConfig.check"], ["AppConfig.save"]], all: "rest" }] },
        "AppConfig.tickets": { factory: true },
        "AppConfig.job": { parameters: [{ name: "name", among: [] }] },
        "AppConfig.service": { parameters: ["StorageConfig.pool", { among: [["StorageConfig.pool"]], promise: true }, { among: [["StorageConfig.replica"]], provider: true }, { name: "mailer", among: [["AppConfig.smtp", "AppConfig.printer"], ["AppConfig.smtp", "AppConfig.printer"]] }, "AppConfig.tickets", "StorageConfig.limit"], later: ["StorageConfig.replica", "new AppConfig"] }
    }
});
async function main() {
    const app = await createApp("prod").start();
    const service = app.get(config_js_1.AppConfig, "service");
    console.log(service.pool.name, (await service.promised) === service.pool, service.standby().name);
    console.log(service.mailer.via, service.ticket.number, service.ticket === app.get("tickets"), service.limit);
    console.log(service.jobs.map(({ name }) => name).join(), app.get("banner"), app.get(config_js_1.StorageConfig).limit());
    console.log(app.get("plan"));
    console.log(app.has("debugPage"), app.has("&tickets"), createApp().get("mailer").via);
    await app.close();
    const request = new node_1.AsyncScope();
    const site = await (0, exports.createSite)("shop", request).start();
    await request.run(undefined, () => site.get("audit"));
    for (const name of ["audit", "broken", "nobody"]) {
        try {
            await site.get(name);
        }
        catch (error) {
            if (error instanceof beanwire_1.BeanError)
                console.log(error.code, error.path.join());
        }
    }
    await site.close();
}
