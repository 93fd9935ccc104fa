import { Bean, Configuration, createContainer, Import, Order, Primary, Profile } from "beanwire";
const names = (plugins) => `[${[...plugins].map(({ name }) => name).join(" ")}]`;
class Imported {
    a() { return { name: "a" }; }
    b() { return { name: "b" }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Imported",
            beans: [
                "a",
                "b"
            ]
        };
    }
}
class AppConfig {
    c() { return { name: "c" }; }
    d() { return { name: "d" }; }
    e() { return { name: "e" }; }
    f() { return { name: "f" }; }
    hosts() { return ["x", "y"]; }
    arrays(list, fixed, ...rest) { return [list, fixed, rest].map(names).join(" "); }
    maps(fixed, map) { return `${[...fixed.keys()]} ${names(map.values())}`; }
    empty(list, map, ...rest) { return `${names(list)} ${map.size} ${rest.length}`; }
    optional(map, list = [{ name: "default" }]) { return `${map} ${names(list)}`; }
    whole(hosts) { return hosts.join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Imported],
            beans: [
                { method: "c", name: "__proto__", aliases: ["alias"] },
                "d",
                "e",
                { method: "f", profile: active => active("extra") },
                "hosts",
                "arrays",
                "maps",
                "empty",
                "optional",
                "whole"
            ]
        };
    }
}
class CompositeConfig {
    composite(parts) { return { name: names(parts) }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "CompositeConfig",
            imports: [Imported],
            beans: [
                "composite"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 14,
        checkedProfiles: [],
        beans: {
            "AppConfig.arrays": { parameters: [{ name: "list", among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "array" }, { name: "fixed", among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "array" }, { among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "rest" }] },
            "AppConfig.maps": { parameters: [{ name: "fixed", among: [["Imported.a", "Imported.b", "AppConfig.c", "AppConfig.d", "AppConfig.e", "AppConfig.f"]], all: "map" }, { name: "map", among: [["Imported.a", "Imported.b", "AppConfig.c", "AppConfig.d", "AppConfig.e", "AppConfig.f"]], all: "map" }] },
            "AppConfig.empty": { parameters: [{ name: "list", among: [], all: "array" }, { name: "map", among: [], all: "map" }, { among: [], all: "rest" }] },
            "AppConfig.optional": { parameters: [{ name: "map", among: [], all: "map", optional: true }, { name: "list", among: [], all: "array", optional: true }] },
            "AppConfig.whole": { parameters: ["AppConfig.hosts"] }
        }
    }).start();
    console.log("by @Order, then registration:", app.get("arrays"));
    console.log("maps, by registration:", app.get("maps"));
    console.log("none:", app.get("empty"));
    console.log("none, and optional:", app.get("optional"));
    console.log("a bean that is the whole array:", app.get("whole"));
    console.log("with a profile:", createContainer(AppConfig, { profiles: ["extra"] }, {
        format: 3,
        size: 14,
        checkedProfiles: ["extra"],
        beans: {
            "AppConfig.arrays": { parameters: [{ name: "list", among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "array" }, { name: "fixed", among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "array" }, { among: [["AppConfig.d"], ["AppConfig.f"], ["Imported.b", "AppConfig.e"], ["Imported.a", "AppConfig.c"]], all: "rest" }] },
            "AppConfig.maps": { parameters: [{ name: "fixed", among: [["Imported.a", "Imported.b", "AppConfig.c", "AppConfig.d", "AppConfig.e", "AppConfig.f"]], all: "map" }, { name: "map", among: [["Imported.a", "Imported.b", "AppConfig.c", "AppConfig.d", "AppConfig.e", "AppConfig.f"]], all: "map" }] },
            "AppConfig.empty": { parameters: [{ name: "list", among: [], all: "array" }, { name: "map", among: [], all: "map" }, { among: [], all: "rest" }] },
            "AppConfig.optional": { parameters: [{ name: "map", among: [], all: "map", optional: true }, { name: "list", among: [], all: "array", optional: true }] },
            "AppConfig.whole": { parameters: ["AppConfig.hosts"] }
        }
    }).get("arrays").split("] ")[0] + "]");
    console.log("without itself:", createContainer(CompositeConfig, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "CompositeConfig.composite": { parameters: [{ name: "parts", among: [["Imported.b"], ["Imported.a"]], all: "array" }] }
        }
    }).get(CompositeConfig, "composite").name);
}
main();
