import { Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";
let tickets = 0;
class Cache {
    name = "cache";
}
class Ticket {
    id = ++tickets;
}
class Heavy {
    constructor() { console.log("heavy created"); }
}
class Parent {
    child;
    constructor(child) {
        this.child = child;
    }
}
class Child {
    parent;
    constructor(parent) {
        this.parent = parent;
    }
}
class Caches {
    cache() { return new Cache(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Caches",
            beans: [
                "cache"
            ],
            makes: () => ({ cache: [Cache] })
        };
    }
}
class AppConfig {
    optional(a, b, c = { name: "default" }) { return `${a?.name} ${b?.name} ${c.name}`; }
    maybe(result, all, provider) {
        return `${result()?.name} ${all().length} ${provider?.().name}`;
    }
    ticket() { return new Ticket(); }
    heavy() { return new Heavy(); }
    holder(ticket, heavy) { return { ticket, heavy }; }
    parent(child) { return new Parent(child); }
    child(parent) { return new Child(parent); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "optional",
                "maybe",
                { method: "ticket", scope: "prototype" },
                { method: "heavy", lazy: true },
                "holder",
                "parent",
                "child"
            ],
            makes: () => ({ ticket: [Ticket], heavy: [Heavy], parent: [Parent], child: [Child] })
        };
    }
}
async function main() {
    const without = await createContainer(AppConfig, {}, {
        format: 3,
        size: 8,
        checked: true,
        beans: {
            "AppConfig.optional": { parameters: [{ name: "a", among: [], optional: true }, { name: "b", among: [], optional: true }, { name: "c", among: [], optional: true }] },
            "AppConfig.maybe": { parameters: [{ name: "result", among: [], optional: "result", provider: true }, { name: "all", among: [], all: "array", provider: true }, { name: "provider", among: [], optional: true, provider: true }] },
            "AppConfig.holder": { parameters: [{ among: [["AppConfig.ticket"]], provider: true }, { among: [["AppConfig.heavy"]], provider: true }], later: ["AppConfig.ticket", "AppConfig.heavy"] },
            "AppConfig.parent": { parameters: [{ among: [["AppConfig.child"]], provider: true }] },
            "AppConfig.child": { parameters: ["AppConfig.parent"] }
        }
    }).start();
    const app = await createContainer([AppConfig, Caches], {}, {
        format: 3,
        size: 10,
        checked: true,
        beans: {
            "AppConfig.optional": { parameters: ["Caches.cache", "Caches.cache", "Caches.cache"] },
            "AppConfig.maybe": { parameters: [{ among: [["Caches.cache"]], provider: true }, { name: "all", among: [["Caches.cache"]], all: "array", provider: true }, { among: [["Caches.cache"]], provider: true }], later: ["Caches.cache"] },
            "AppConfig.holder": { parameters: [{ among: [["AppConfig.ticket"]], provider: true }, { among: [["AppConfig.heavy"]], provider: true }], later: ["AppConfig.ticket", "AppConfig.heavy"] },
            "AppConfig.parent": { parameters: [{ among: [["AppConfig.child"]], provider: true }] },
            "AppConfig.child": { parameters: ["AppConfig.parent"] }
        }
    }).start();
    console.log("optional:", without.get("optional"), "/", app.get("optional"));
    console.log("optional providers:", without.get("maybe"), "/", app.get("maybe"));
    const { ticket, heavy } = app.get(AppConfig, "holder");
    console.log("a lookup at each call:", ticket().id, ticket().id);
    console.log("one singleton:", heavy() === heavy());
    const parent = app.get(AppConfig, "parent");
    console.log("a provider breaks a cycle:", parent.child().parent === parent);
}
main();
