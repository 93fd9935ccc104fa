import { Bean, Configuration, createContainer, DependsOn } from "beanwire";
const ODD = "it's \"quoted\" `${x}` </script> */ \\n \n \u2028 😀";
var Names;
(function (Names) {
    Names["Cache"] = "the cache";
})(Names || (Names = {}));
class AppConfig {
    method() { return {}; }
    cache() { return {}; }
    kept() { return {}; }
    proto() { return "proto"; }
    built() { return "constructor"; }
    odd() { return "odd"; }
    "quoted \"method\"\\"() { return "quoted"; }
    404() { return "numeric"; }
    toString() { return "toString"; }
    hasOwnProperty() { return true; }
    a_b$() { return "plain"; }
    taker(a, b, constructor) {
        return [a, b, constructor, this["@beans"]["quoted \"method\"\\"](), this[404](), this["@beans"].toString(), this["@beans"].a_b$()].join(" ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { method: "method", name: "renamed" },
                { method: "cache", name: "the cache", aliases: ["memo", "store"] },
                { method: "kept", aliases: ["extra"] },
                { method: "proto", name: "__proto__" },
                { method: "built", name: "constructor" },
                { method: "odd", name: "it's \"quoted\" `${x}` </script> */ \\n \n \u2028 \uD83D\uDE00" },
                "quoted \"method\"\\",
                "404",
                "toString",
                "hasOwnProperty",
                "a_b$",
                "taker"
            ]
        };
    }
}
class ProtoConfig {
    __proto__(port) { return { port }; }
    twice() { return this["@beans"].__proto__(null) === this["@beans"].__proto__(null); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "ProtoConfig",
            beans: [
                "__proto__",
                "twice"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 13,
        checked: true,
        beans: {
            "AppConfig.taker": { dependsOn: ["AppConfig.odd", "AppConfig.proto"], parameters: ["AppConfig.proto", "AppConfig.odd", "AppConfig.built"] }
        }
    }).start();
    console.log("a name replaces the method's:", app.has("method"), app.get("renamed") === app.get(AppConfig).method());
    console.log("aliases:", app.get("memo") === app.get("the cache"), app.get("store") === app.get(AppConfig, "cache"));
    console.log("aliases keep the name:", app.get("extra") === app.get("kept"));
    console.log("odd names:", app.get("__proto__"), app.get("constructor"), app.get(ODD), app.get("404"));
    console.log("as parameters and calls:", app.get("taker"));
    const other = await createContainer(ProtoConfig, { beans: { port: 80, [ODD]: "given" } }, {
        format: 3,
        size: 3,
        checked: true,
        beans: {
            "ProtoConfig.__proto__": { parameters: ["given port"] }
        }
    }).start();
    console.log("a method named __proto__:", other.get("__proto__").port, other.get("twice"), other.get(ODD));
}
main();
