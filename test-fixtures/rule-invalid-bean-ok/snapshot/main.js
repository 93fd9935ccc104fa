import { Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";
const KEY = "computed";
class AppConfig {
    field = "field";
    get accessor() { return this.field; }
    plainName() { return this.accessor; }
    "quoted name"() { return "quoted"; }
    nothing() { return undefined; }
    async migrated() { console.log("migrated"); }
    scoped() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            lazy: true,
            beans: [
                { method: "plainName", name: "computed" },
                "quoted name",
                "nothing",
                "migrated",
                { method: "scoped", scope: "prototype" }
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "AppConfig.migrated": { async: true }
    }
});
console.log(app.get("computed"), app.get("quoted name"), app.get("nothing"));
app.get("migrated");
