import { Bean, Configuration, createContainer, Scope } from "beanwire";
class WebConfig {
    first() { return this["@beans"].client(null); }
    second() { return this["@beans"].page(this.upper("two")); }
    client(url) { return url; }
    page(title) { return title; }
    upper(text) { return text.toUpperCase(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "WebConfig",
            beans: [
                "first",
                "second",
                "client",
                { method: "page", scope: "prototype" }
            ]
        };
    }
}
createContainer(WebConfig, { beans: { url: "injected" } }, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "WebConfig.second": { later: ["new WebConfig"] },
        "WebConfig.client": { parameters: ["given url"] },
        "WebConfig.page": { parameters: [{ name: "title", among: [] }] }
    }
})
    .start()
    .then((app) => console.log(app.get("first"), app.get("second")));
