import { Factory, Module, Primary } from "./barrel.js";
export class Starred {
    one() { return {}; }
    starred() { return this["@beans"].one() === this["@beans"].one(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Starred",
            beans: [
                "one",
                "starred"
            ],
            signatures: () => [["constructor"], ["one", "gives object @Primary"], ["starred", "gives boolean"]]
        };
    }
}
