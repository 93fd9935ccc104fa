import { Bean, Configuration, createContainer, DependsOn, Scope, ScopeContext } from "beanwire";
let visitor = "";
class User {
    name = visitor;
}
class Cart {
    items = 0;
}
class AppConfig {
    user() { return new User(); }
    cart() { return new Cart(); }
    plan() { return { seats: 5 }; }
    // The plugin's option says that a tenant outlives its requests.
    bill() { return [this["@beans"].plan(), this["@beans"].cart()]; }
    audit(user) { return { user }; }
    checkout(cart) { return [cart, () => this["@beans"].cart()]; }
    afterCart() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "user", scope: "request", proxy: true },
                { method: "cart", scope: "request" },
                { method: "plan", scope: "tenant" },
                { method: "bill", scope: "request" },
                { method: "audit", scope: "tenant" },
                { method: "checkout", scope: "tenant" },
                { method: "afterCart", scope: "tenant" }
            ],
            makes: () => ({ user: [User], cart: [Cart] })
        };
    }
}
const tenant = new ScopeContext();
let request = new ScopeContext();
const scopes = { tenant: { current: () => tenant }, request: { current: () => request } };
const app = createContainer(AppConfig, { scopes }, {
    format: 3,
    size: 8,
    checked: true,
    beans: {
        "AppConfig.bill": { calls: ["AppConfig.plan", "AppConfig.cart"] },
        "AppConfig.audit": { parameters: ["AppConfig.user"], later: ["AppConfig.user"] },
        "AppConfig.checkout": { parameters: [{ among: [["AppConfig.cart"]], provider: true }], later: ["AppConfig.cart"] },
        "AppConfig.afterCart": { dependsOn: ["AppConfig.cart"] }
    }
});
for (visitor of ["first", "second"]) {
    request = new ScopeContext();
    console.log(visitor, "sees", app.get(AppConfig, "audit").user.name);
}
