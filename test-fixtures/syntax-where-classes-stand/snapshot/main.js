import { Bean, Configuration, createContainer, Import } from "beanwire";
import Anonymous from "./anonymous.js";
import Renamed from "./named.js";
var Outer;
(function (Outer) {
    var Inner;
    (function (Inner) {
        const local = "namespace";
        class Config {
            spaced() { return { local }; }
            sameSpaced() { return this["@beans"].spaced() === this["@beans"].spaced(); }
            get "@beans"() { return this; }
            static "@beanwire"() {
                return {
                    format: 3,
                    name: "Config",
                    beans: [
                        "spaced",
                        "sameSpaced"
                    ],
                    signatures: () => [["constructor"], ["spaced", "gives object"], ["sameSpaced", "gives boolean"]]
                };
            }
        }
        Inner.Config = Config;
    })(Inner = Outer.Inner || (Outer.Inner = {}));
})(Outer || (Outer = {}));
function configure(port) {
    class Local {
        port() { return port; }
        url(port) { return `:${port}`; }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "Local",
                imports: [Outer.Inner.Config],
                beans: [
                    "port",
                    "url"
                ],
                signatures: () => [["constructor"], ["port", "gives number"], ["url", "gives string", "port: number"]]
            };
        }
    }
    return Local;
}
const Port80 = configure(80);
class Parent {
    value() { return "parent"; }
    child() {
        const outer = () => this["@beans"].value();
        class Child {
            value() { return "child"; }
            both(given) { return `${this["@beans"].value()} ${outer()} ${given}`; }
            get "@beans"() { return this; }
            static "@beanwire"() {
                return {
                    format: 3,
                    name: "Child",
                    beans: [
                        "value",
                        "both"
                    ],
                    signatures: () => [["constructor"], ["value", "gives string"], ["both", "gives string", "given: string"]]
                };
            }
        }
        return createContainer(Child, { beans: { given: this["@beans"].value() } }, {
            format: 3,
            size: 3,
            checked: true,
            beans: {
                "Child.both": { parameters: ["given given"] }
            }
        });
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Parent",
            beans: [
                "value",
                "child"
            ],
            signatures: () => [["constructor"], ["value", "gives string"], ["child", "gives Container"]]
        };
    }
}
const app = createContainer([Anonymous, Renamed, Port80], {}, {
    format: 3,
    size: 11,
    checked: true,
    beans: {
        "default.anonymous": { parameters: ["Local.port"] },
        "Named.named": { parameters: ["Local.url"] },
        "Local.url": { parameters: ["Local.port"] }
    }
});
console.log("default exports:", app.get(Anonymous, "anonymous"), app.get(Renamed, "named"));
console.log("in a namespace:", app.get(Outer.Inner.Config, "spaced").local, app.get("sameSpaced"));
console.log("in a function:", app.get("url"), createContainer(configure(443), {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "Local.url": { parameters: ["Local.port"] }
    }
}).get("url"));
console.log("in a bean method:", createContainer(Parent, {}, {
    format: 3,
    size: 3,
    checked: true,
    beans: {
        "Parent.child": { later: ["Parent.value"] }
    }
}).get(Parent, "child").get("both"));
