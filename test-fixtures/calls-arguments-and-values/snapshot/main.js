import { Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";
const runs = [];
const ran = (name, value) => (runs.push(name), value);
class AppConfig {
    host() { return "injected"; }
    port() { return 80; }
    link(host, port) { return `${host}:${port}`; }
    label(text, ...rest) { return [text, ...rest].join(); }
    firstWins(host, port) { return `${host}:${port}`; }
    withNull(host, port) { return `${host}:${port}`; }
    withUndefined(host, port) { return `${host}:${port}`; }
    falsyArguments(host, port) { return `${host}:${port}`; }
    nothing() { return ran("null", null); }
    absent() { return ran("undefined", undefined); }
    zero() { return ran("zero", 0); }
    no() { return ran("false", false); }
    show() {
        console.log("prototype:", this["@beans"].link("a", 1), this["@beans"].link("b", 2), this["@beans"].link(null, 3));
        console.log("prototype with no candidates:", this["@beans"].label("x", ...[1, 2]));
        console.log("creating call:", this["@beans"].firstWins("a", 1)); // warning: singleton-arguments
        console.log("later call:", this["@beans"].firstWins("b", 2)); // warning: singleton-arguments
        console.log("one blank injects all:", this["@beans"].withNull(null, 1), this["@beans"].withUndefined("a", undefined));
        console.log("values:", this["@beans"].nothing(), this["@beans"].absent(), this["@beans"].zero(), this["@beans"].no());
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "host",
                "port",
                { method: "link", scope: "prototype" },
                { method: "label", scope: "prototype" },
                { method: "firstWins", lazy: true },
                { method: "withNull", lazy: true },
                { method: "withUndefined", lazy: true },
                { method: "falsyArguments", lazy: true },
                "nothing",
                "absent",
                "zero",
                "no"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 13,
        checked: true,
        beans: {
            "AppConfig.link": { parameters: ["AppConfig.host", "AppConfig.port"] },
            "AppConfig.label": { parameters: [{ name: "text", among: [] }, { among: [], all: "rest" }] },
            "AppConfig.firstWins": { parameters: ["AppConfig.host", "AppConfig.port"] },
            "AppConfig.withNull": { parameters: ["AppConfig.host", "AppConfig.port"] },
            "AppConfig.withUndefined": { parameters: ["AppConfig.host", "AppConfig.port"] },
            "AppConfig.falsyArguments": { parameters: ["AppConfig.host", "AppConfig.port"] }
        }
    }).start();
    app.get(AppConfig).show();
    console.log("get:", app.get("link"), app.get(AppConfig, "link"), app.get("link", "c", 4));
    console.log("falsy is not blank:", app.get("falsyArguments", "", 0));
    console.log("by name:", app.get("nothing"), app.get("absent"), app.has("absent"));
    console.log("bodies run:", runs.join());
}
main();
