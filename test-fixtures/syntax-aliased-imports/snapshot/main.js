import { Bean as B, Configuration as Config, createContainer as create } from "beanwire";
import * as di from "beanwire";
import makeApp, { Factory, Module, boot, wire } from "./barrel.js";
import { Starred } from "./starred.js";
const { Scope: InScope } = di;
const Provide = di.Bean;
let made = 0;
class Aliased {
    a() { return ++made; }
    aliased() { return `${this["@beans"].a()} ${this["@beans"].a()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Aliased",
            beans: [
                "a",
                "aliased"
            ],
            signatures: () => [["constructor"], ["a", "gives number"], ["aliased", "gives string"]]
        };
    }
}
class Namespaced {
    b() { return ++made; }
    namespaced(first) { return `${first} ${this["@beans"].b()} ${this["@beans"].b()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Namespaced",
            beans: [
                { method: "b", name: "renamed", scope: "prototype" },
                "namespaced"
            ],
            signatures: () => [["constructor"], ["b", "gives number as renamed in scope prototype"], ["namespaced", "gives string", "first: Named<a, number>"]]
        };
    }
}
class Barrelled {
    barrelled(first) { return first; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Barrelled",
            imports: [Aliased],
            beans: [
                "barrelled"
            ],
            signatures: () => [["constructor"], ["barrelled", "gives number", "first: Named<a, number>"]]
        };
    }
}
console.log("aliased:", create(Aliased, {}, { format: 3, size: 3, checked: true, beans: {} }).get("aliased"));
console.log("namespace:", di.createContainer([Aliased, Namespaced], {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "Namespaced.namespaced": { parameters: ["Aliased.a"] }
    }
}).get("namespaced"));
console.log("barrel:", boot(Barrelled, {}, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "Barrelled.barrelled": { parameters: ["Aliased.a"] }
    }
}).get("barrelled"), wire.createContainer(Barrelled, {}, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "Barrelled.barrelled": { parameters: ["Aliased.a"] }
    }
}).get("barrelled"), makeApp(Barrelled, {}, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "Barrelled.barrelled": { parameters: ["Aliased.a"] }
    }
}).get("barrelled"));
console.log("export *:", di["createContainer"](Starred, {}, { format: 3, size: 3, checked: true, beans: {} }).get("starred"));
function local() {
    const { createContainer: build } = di;
    return build(Aliased, {}, { format: 3, size: 3, checked: true, beans: {} }).get("aliased");
}
console.log("renamed in a function:", local());
