import { Bean, Configuration, createContainer, Scope } from "beanwire";
class Users {
    orders;
    constructor(orders) {
        this.orders = orders;
    }
}
class Orders {
    users;
    constructor(users) {
        this.users = users;
    }
}
class Settings {
    url = "db://main";
}
class Session {
    owner;
    constructor(owner) {
        this.owner = owner;
    }
}
class AppConfig {
    given;
    constructor(given) {
        this.given = given;
    }
    static settings() { return new Settings(); }
    a() { return { b: () => this["@beans"].b() }; }
    b() { return [this["@beans"].a()]; }
    users(orders) { return new Users(orders); }
    orders(users) { return new Orders(users); }
    server() { return { session: this["@beans"].session() }; }
    session() { return new Session(this["@beans"].server()); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "settings", static: true },
                "a",
                "b",
                "users",
                "orders",
                "server",
                { method: "session", scope: "prototype", proxy: true }
            ],
            makes: () => ({ "static settings": [Settings], users: [Users], orders: [Orders], session: [Session] })
        };
    }
}
createContainer(AppConfig, {}, {
    format: 3,
    size: 8,
    checked: true,
    beans: {
        "new AppConfig": { parameters: ["static AppConfig.settings"] },
        "AppConfig.users": { parameters: [{ among: [["AppConfig.orders"]], provider: true }] },
        "AppConfig.orders": { parameters: ["AppConfig.users"] }
    }
}).start().then((app) => {
    const users = app.get(AppConfig, "users");
    const server = app.get(AppConfig, "server");
    console.log(app.get(AppConfig).given.url, app.get(AppConfig, "a").b() === app.get("b"));
    console.log(users.orders().users === users, server.session.owner === server);
});
