import { Bean, Configuration, createContainer } from "beanwire";
import { makeRouter } from "web";
class Tag {
    text;
    constructor(text) {
        this.text = text;
    }
}
class AppConfig {
    orders() { return makeRouter("/orders"); }
    users() { return makeRouter("/users"); }
    numbered() { return makeRouter(404); }
    tags() { return new Set([new Tag("new")]); }
    paths(routers) { return routers.map(({ path }) => path).join(" "); }
    fallback(router) { return router.path; }
    marked(others) { return others.length; }
    size(given) { return given.size; }
    constrained(given) { return given.size; }
    // A generator's body runs later, so this is no cycle.
    pages() { return this.each(); }
    index() { return [this["@beans"].pages()]; }
    *each() { yield this["@beans"].index(); }
    borrowed() { return this.orders().path; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "orders",
                "users",
                "numbered",
                "tags",
                "paths",
                "fallback",
                "marked",
                "size",
                "constrained",
                "pages",
                "index"
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 12,
    checked: true,
    beans: {
        "AppConfig.paths": { parameters: [{ name: "routers", among: [["AppConfig.orders", "AppConfig.users"]], all: "array" }] },
        "AppConfig.fallback": { parameters: ["AppConfig.numbered"] },
        "AppConfig.marked": { parameters: [{ name: "others", among: [], all: "array" }] },
        "AppConfig.size": { parameters: ["AppConfig.tags"] },
        "AppConfig.constrained": { parameters: ["AppConfig.tags"] }
    }
});
console.log("a base of the same name counts:", app.get("paths"), app.get("fallback"));
console.log("one of another name does not:", app.get("marked"));
console.log("a Set is a ReadonlySet:", app.get("size"), app.get("constrained"));
console.log("a generator looks up later:", [...app.get(AppConfig, "pages")][0] === app.get("index"));
console.log("a borrowed method:", AppConfig.prototype.borrowed.call({ orders: () => ({ path: "/stub" }) }));
