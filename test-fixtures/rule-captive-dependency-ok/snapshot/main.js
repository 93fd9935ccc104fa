import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
let context;
const request = { current: () => context };
class User {
    name = "guest";
}
class Cart {
    items = 2;
}
class Greeter {
    user;
    constructor(user) {
        this.user = user;
    }
}
class WebConfig {
    user() { return new User(); }
    cart() { return new Cart(); }
    greeter(user) { return new Greeter(user); }
    byClosure() { return () => this["@beans"].user(); }
    byProvider(user) { return { user }; }
    byProxy(cart) { return { cart }; }
    byArguments() { return this["@beans"].greeter({ name: "robot" }); }
    byScoped(greeter) { return { greeter }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "WebConfig",
            beans: [
                { method: "user", scope: "request" },
                { method: "cart", scope: "request", proxy: true },
                { method: "greeter", scope: "prototype" },
                "byClosure",
                "byProvider",
                "byProxy",
                "byArguments",
                { method: "byScoped", scope: "request" }
            ],
            makes: () => ({ user: [User], cart: [Cart], greeter: [Greeter] })
        };
    }
}
createContainer(WebConfig, { scopes: { request } }, {
    format: 3,
    size: 9,
    checked: true,
    beans: {
        "WebConfig.greeter": { parameters: ["WebConfig.user"] },
        "WebConfig.byClosure": { later: ["WebConfig.user"] },
        "WebConfig.byProvider": { parameters: [{ among: [["WebConfig.user"]], provider: true }], later: ["WebConfig.user"] },
        "WebConfig.byProxy": { parameters: ["WebConfig.cart"], later: ["WebConfig.cart"] },
        "WebConfig.byArguments": { later: ["new WebConfig"] },
        "WebConfig.byScoped": { parameters: ["WebConfig.greeter"] }
    }
}).start().then((app) => {
    context = new ScopeContext();
    console.log(app.get(WebConfig, "byClosure")().name, app.get(WebConfig, "byProvider").user().name);
    console.log(app.get(WebConfig, "byProxy").cart.items, app.get(WebConfig, "byArguments").user.name);
    console.log(app.get(WebConfig, "byScoped").greeter.user === app.get("user"));
});
