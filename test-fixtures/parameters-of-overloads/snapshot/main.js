import { Bean, Configuration, createContainer, Scope } from "beanwire";
class Clock {
    now = 12;
}
class AppConfig {
    clock() { return new Clock(); }
    label(suffix = "default") { return `label ${suffix}`; }
    stamp(source) { return source?.now ?? 0; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "clock",
                { method: "label", scope: "prototype" },
                "stamp"
            ],
            makes: () => ({ clock: [Clock] })
        };
    }
}
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 4,
    checked: true,
    beans: {
        "AppConfig.label": { parameters: [{ name: "suffix", among: [], optional: true }] },
        "AppConfig.stamp": { parameters: ["AppConfig.clock"] }
    }
});
console.log("the widest overload's parameters are injected:", app.get("label"), app.get("stamp"));
console.log("a call may use any overload:", app.get(AppConfig).label("given"), app.get(AppConfig).stamp());
