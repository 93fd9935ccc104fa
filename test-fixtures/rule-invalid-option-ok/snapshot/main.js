import { Bean, Configuration, createContainer, Order, Profile, Scope } from "beanwire";
const NAME = "pool";
const FIRST = 1;
var Scopes;
(function (Scopes) {
    Scopes["Fresh"] = "prototype";
})(Scopes || (Scopes = {}));
const PROFILES = { local: "default | (dev & !ci)" };
class Pool {
    open() { console.log("opened"); }
    end() { console.log("ended"); }
}
class AppConfig {
    database() { return new Pool(); }
    fresh() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "database", name: "pool", aliases: ["pool2"], init: "open", destroy: "end", profile: active => active("default") || (active("dev") && !active("ci")) },
                { method: "fresh", scope: "prototype" }
            ],
            makes: () => ({ database: [Pool] })
        };
    }
}
const app = createContainer(AppConfig, {}, { format: 3, size: 3, checkedProfiles: [], beans: {} });
console.log(app.get("pool") === app.get("pool2"), app.get("fresh") === app.get("fresh"));
app.close();
