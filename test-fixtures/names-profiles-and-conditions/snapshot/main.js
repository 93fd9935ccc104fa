import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";
class Tracing {
    tracing() { return 1; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Tracing",
            beans: [
                "tracing"
            ]
        };
    }
}
class Metrics {
    metrics() { return 1; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Metrics",
            beans: [
                "metrics"
            ]
        };
    }
}
class Cloud {
    cloud() { return 1; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Cloud",
            imports: [Tracing, Metrics],
            profile: active => active("prod"),
            beans: [
                "cloud"
            ]
        };
    }
}
class Solo {
    solo() { return 1; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Solo",
            imports: [Metrics],
            conditions: [({ profiles }) => profiles.length === 1],
            beans: [
                "solo"
            ]
        };
    }
}
class AppConfig {
    fallback() { return 1; }
    notProd() { return 1; }
    regional() { return 1; }
    neither() { return 1; }
    both() { return 1; }
    memory() { return { kind: "memory" }; }
    sql() { return { kind: "sql" }; }
    seen(store) { return store?.kind ?? "none"; }
    calls() {
        try {
            return `${this["@beans"].memory().kind} ${this["@beans"].sql().kind}`;
        }
        catch (error) {
            return error.code;
        }
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Cloud, Solo],
            beans: [
                { method: "fallback", profile: active => active("default") },
                { method: "notProd", profile: active => !active("prod") },
                { method: "regional", profile: active => active("prod") && (active("eu") || active("us")) },
                { method: "neither", profile: active => !(active("dev") || active("prod")) },
                { method: "both", profile: active => active("prod"), conditions: [({ profiles }) => profiles.includes("eu")] },
                { method: "memory", name: "store", profile: active => active("dev") },
                { method: "sql", name: "store", profile: active => active("prod") },
                "seen"
            ]
        };
    }
}
const NAMES = ["fallback", "notProd", "regional", "neither", "both", "cloud", "tracing", "solo", "metrics"];
async function main() {
    for (const profiles of [[], ["dev"], ["prod"], ["prod", "eu"], ["prod", "us"], ["eu", "us"]]) {
        const app = await createContainer(AppConfig, { profiles }, {
            format: 3,
            size: 17,
            beans: {
                "AppConfig.seen": { parameters: [{ name: "store", among: [["AppConfig.memory", "AppConfig.sql"]], optional: true }] }
            }
        }).start();
        const active = NAMES.filter((name) => app.has(name)).join(" ");
        console.log(`[${profiles}] ${active}; parameter ${app.get("seen")}; calls ${app.get(AppConfig).calls()}`);
    }
    console.log("no option:", createContainer(AppConfig, {}, {
        format: 3,
        size: 17,
        beans: {
            "AppConfig.seen": { parameters: [{ name: "store", among: [["AppConfig.memory", "AppConfig.sql"]], optional: true }] }
        }
    }).has("fallback"));
    console.log("literal:", createContainer(AppConfig, { profiles: ["dev"] }, {
        format: 3,
        size: 17,
        beans: {
            "AppConfig.seen": { parameters: [{ name: "store", among: [["AppConfig.memory", "AppConfig.sql"]], optional: true }] }
        }
    }).get("seen"));
}
main();
