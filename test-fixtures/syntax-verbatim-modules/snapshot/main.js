import { Bean, Configuration, createContainer, Import, Order } from "beanwire";
import { FIRST, Parts } from "./parts.js";
class AppConfig {
    early() { return { name: "early" }; }
    names(clocks, pool) { return [...clocks, pool()].map(({ name }) => name).join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Parts],
            beans: [
                "early",
                "names"
            ]
        };
    }
}
console.log(createContainer(AppConfig, {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "AppConfig.names": { parameters: [{ name: "clocks", among: [["AppConfig.early"], ["Parts.a"]], all: "array" }, { among: [["Parts.b"]], provider: true }], later: ["Parts.b"] }
    }
}).get("names"));
