import { Bean, Configuration, createContainer, Scope } from "beanwire";
let made = 0;
class BaseConfig {
    #dao() { return `base${++made}`; }
    fromBase() { return `${this.#daoLookup_()} ${this.#daoLookup_()}`; }
    #daoLookup_(...args) { return (this["@beans"]["BaseConfig#dao"] || this.#dao).apply(this, args); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                { method: "BaseConfig#dao", name: "#dao", private: true, body: function (...args) { return this.#dao(...args); } },
                "fromBase"
            ]
        };
    }
}
class AppConfig extends BaseConfig {
    #daoLookup = "the user's own";
    #dao() { return `app${++made}`; }
    #url(port) { return `:${port}`; }
    #job(name) { return `${name}@${this.#daoLookup_()}`; }
    static #banner() { console.log("static #private bean"); return 0; }
    port() { return 80; }
    routes() {
        const self = this;
        class Nested {
            #dao() { return "nested"; }
            own() { return this.#dao(); }
        }
        return [this.#daoLookup_(), self.#daoLookup_(), this.#daoLookup_.call(this), AppConfig.peek(this), new Nested().own(), #dao in this].join(" ");
    }
    others() { return [this.#urlLookup(null), this.#jobLookup("a"), this.#jobLookup("b"), this.#daoLookup].join(" "); }
    static peek(config) { return config.#daoLookup_(); }
    #daoLookup_(...args) { return (this["@beans"]["AppConfig#dao"] || this.#dao).apply(this, args); }
    #urlLookup(...args) { return (this["@beans"]["AppConfig#url"] || this.#url).apply(this, args); }
    #jobLookup(...args) { return (this["@beans"]["AppConfig#job"] || this.#job).apply(this, args); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "AppConfig#dao", name: "#dao", private: true, body: function (...args) { return this.#dao(...args); } },
                { method: "AppConfig#url", name: "#url", private: true, body: function (...args) { return this.#url(...args); } },
                { method: "AppConfig#job", name: "#job", scope: "prototype", private: true, body: function (...args) { return this.#job(...args); } },
                { method: "AppConfig#banner", name: "#banner", static: true, private: true, body: (...args) => this.#banner(...args) },
                "port",
                "routes",
                "others"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 10,
        checked: true,
        beans: {
            "AppConfig.AppConfig#url": { parameters: ["AppConfig.port"] },
            "AppConfig.AppConfig#job": { parameters: [{ name: "name", among: [] }], calls: ["AppConfig.AppConfig#dao"] },
            "AppConfig.routes": { later: ["AppConfig.AppConfig#job"] },
            "AppConfig.others": { later: ["new AppConfig", "AppConfig.AppConfig#dao"] }
        }
    }).start();
    console.log("routes:", app.get("routes"));
    console.log("others:", app.get("others"));
    console.log("the base has its own:", app.get("fromBase"));
    console.log("names:", app.has("#dao"), app.has("dao"));
    const ordinary = new AppConfig(); // warning: unmanaged-configuration
    console.log("ordinary object:", ordinary.fromBase());
}
main();
