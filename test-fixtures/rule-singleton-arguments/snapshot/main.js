import { Bean, Configuration, createContainer, Import } from "beanwire";
class WebConfig {
    first() { return this["@beans"].client("one"); } // warning: singleton-arguments
    client(url) { return url; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "WebConfig",
            beans: [
                "first",
                "client"
            ]
        };
    }
}
class AppConfig {
    second(web) { return web.client("two"); } // warning: singleton-arguments
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [WebConfig],
            beans: [
                "second"
            ]
        };
    }
}
createContainer(AppConfig, { beans: { url: "injected" } }, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "WebConfig.client": { parameters: ["given url"] },
        "AppConfig.second": { parameters: ["new WebConfig"] }
    }
})
    .start()
    .then((app) => console.log(app.get("first"), app.get("second")));
