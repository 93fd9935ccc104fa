import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
let visitor = "";
class User {
    name = visitor;
}
class AppConfig {
    user() { return new User(); }
    plan() { return { seats: 5 }; }
    audit(user) { return { user }; } // warning: crossed-scopes
    bill() { return [this["@beans"].plan()]; } // warning: crossed-scopes
    // Each holder has one bean of its own scope and one of the other.
    both() { return [this["@beans"].plan(), this["@beans"].user()]; }
    report() { return [this["@beans"].both()]; } // warning: crossed-scopes
    page() { return [this["@beans"].both()]; } // warning: crossed-scopes
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "user", scope: "request" },
                { method: "plan", scope: "tenant" },
                { method: "audit", scope: "tenant" },
                { method: "bill", scope: "request" },
                { method: "both", scope: "prototype" },
                { method: "report", scope: "tenant" },
                { method: "page", scope: "request" }
            ],
            makes: () => ({ user: [User] })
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
        "AppConfig.audit": { parameters: ["AppConfig.user"] },
        "AppConfig.bill": { calls: ["AppConfig.plan"] },
        "AppConfig.both": { calls: ["AppConfig.plan", "AppConfig.user"] },
        "AppConfig.report": { calls: ["AppConfig.both"] },
        "AppConfig.page": { calls: ["AppConfig.both"] }
    }
});
for (visitor of ["first", "second"]) {
    request = new ScopeContext();
    console.log(visitor, "sees", app.get(AppConfig, "audit").user.name);
}
