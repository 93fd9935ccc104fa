import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";
// Each of these is a word of the generated code, or a likely name for a helper of it.
const active = () => true;
const args = () => true;
const __beanwire1 = () => true;
const [beanwire, beans, format, lookup, cells, _a, beanwire_2] = ["a", "b", "c", "d", "e", "f", "g"];
class imports {
    name() { return "name"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "imports",
            beans: [
                "name"
            ]
        };
    }
}
class Generated {
    generated() { return "generated"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Generated",
            beans: [
                "generated"
            ]
        };
    }
}
class Managed {
    static format = "static";
    lookup = "field";
    beans() { return "beans"; }
    format() { return "format"; }
    get() { return "get"; }
    static length2() { return "static bean"; }
    all(name, generated, length2) {
        return [this["@beans"].beans(), this["@beans"].format(), this["@beans"].get(), this.lookup, Managed.format, name, generated, length2].join(", ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Managed",
            imports: [imports, Generated],
            beans: [
                { method: "beans", profile: active => !active("active"), conditions: [active] },
                { method: "format", conditions: [args] },
                { method: "get", name: "__beanwire1", conditions: [__beanwire1] },
                { method: "length2", static: true },
                "all"
            ]
        };
    }
}
function shadowed(Object, Symbol, undefined, Promise) {
    class Inner {
        text(port, missing) { return [Object, Symbol, undefined, Promise, port, typeof missing].join(" "); }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "Inner",
                beans: [
                    "text"
                ]
            };
        }
    }
    return createContainer(Inner, { beans: { port: 80 } }, {
        format: 3,
        size: 2,
        checked: true,
        beans: {
            "Inner.text": { parameters: ["given port", { name: "missing", among: [], optional: true }] }
        }
    }).get("text");
}
console.log(createContainer(Managed, {}, {
    format: 3,
    size: 10,
    beans: {
        "Managed.all": { parameters: ["imports.name", "Generated.generated", "static Managed.length2"] }
    }
}).get("all"));
console.log(beanwire, beans, format, lookup, cells, _a, beanwire_2);
console.log(shadowed("w", "x", "y", "z"));
