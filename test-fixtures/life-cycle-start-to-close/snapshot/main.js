import { Bean, Configuration, createContainer, DependsOn, Lazy } from "beanwire";
class Part {
    name;
    constructor(name) {
        this.name = name;
        console.log("create", name);
    }
    connect() { console.log("init", this.name); }
    end() { console.log("end", this.name); }
    close() { console.log("close", this.name); }
}
class Tracer {
    postProcessAfterInitialization(_bean, name) { console.log("ready", name); }
}
class AppConfig {
    server() { this["@beans"].pool(); return new Part("server"); }
    pool() { return new Part("pool"); }
    schema() { return new Part("schema"); }
    report() { return new Part("report"); }
    static tracer() { return new Tracer(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "server",
                { method: "pool", init: "connect", destroy: "end" },
                { method: "schema", destroy: false },
                { method: "report", lazy: true },
                { method: "tracer", static: true }
            ],
            makes: () => ({ server: [Part], pool: [Part], schema: [Part], report: [Part], "static tracer": [Tracer] })
        };
    }
}
async function main() {
    const app = createContainer(AppConfig, {}, {
        format: 3,
        size: 6,
        checked: true,
        processors: [
            [],
            [["static AppConfig.tracer"]]
        ],
        beans: {
            "AppConfig.server": { dependsOn: ["AppConfig.schema"] }
        }
    });
    console.log("-- start");
    await app.start();
    console.log("-- lookup");
    app.get("report");
    console.log("-- close");
    await app.close();
}
main();
