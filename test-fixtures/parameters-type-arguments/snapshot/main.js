import { Bean, Configuration, createContainer, Primary, Profile } from "beanwire";
class Cache {
    label;
    constructor(label) {
        this.label = label;
    }
    get() { return undefined; }
}
class Queue {
    label;
    constructor(label) {
        this.label = label;
    }
}
class Batches extends Cache {
}
class Nested {
    a() { return new Batches("user lists"); }
    b() { return new Cache("order lists"); }
    c() { return new Cache("user pages"); }
    d() { return new Cache("order pages"); }
    e() { return new Cache("user, order"); }
    f() { return new Cache("order, user"); }
    g() { return new Queue("strings"); }
    h() { return new Queue("numbers"); }
    use(p, q, r, s) {
        return [p, q, r, s].map(({ label }) => label).join("; ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Nested",
            beans: [
                "a",
                "b",
                "c",
                "d",
                "e",
                "f",
                "g",
                "h",
                "use"
            ],
            makes: () => ({ a: [Batches], b: [Cache], c: [Cache], d: [Cache], e: [Cache], f: [Cache], g: [Queue], h: [Queue] })
        };
    }
}
const cats = () => object({ name: "" });
const fish = () => object({ name: "" });
const makeLeft = () => ({ width: 1 });
const makeRight = () => ({ width: 1 });
class Box {
    value;
    constructor(value) {
        this.value = value;
    }
}
const limits = { max: 3 };
class Inferred {
    a() { return new Cache("cats"); }
    b() { return new Cache("fish"); }
    c() { return new Cache("left"); }
    d() { return new Cache("right"); }
    e() { return new Cache("inline"); }
    f() { return new Cache("literal"); }
    g() { return new Box(limits); }
    use(p, q, r, s, t) {
        return `${[p, q, r, s].map(({ label }) => label).join("; ")}; ${t.value.max}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Inferred",
            beans: [
                "a",
                "b",
                "c",
                "d",
                "e",
                "f",
                "g",
                "use"
            ],
            makes: () => ({ a: [Cache], b: [Cache], c: [Cache], d: [Cache], e: [Cache], f: [Cache], g: [Box] })
        };
    }
}
class Tagged {
    a = 1;
}
class Plain {
    b = 2;
}
const labels = (handlers) => handlers.map(({ name }) => name).join(" ");
class Handlers {
    plain() { return { name: "plain" }; }
    tagged() { return { name: "tagged" }; }
    use(all, one) { return `${labels(all)}; ${one.name}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Handlers",
            beans: [
                "plain",
                { method: "tagged", profile: active => !active("none") },
                "use"
            ]
        };
    }
}
class Tied {
    first() { return { name: "first" }; }
    second() { return { name: "second" }; }
    plain() { return { name: "plain" }; }
    use(plain) { return plain.name; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Tied",
            beans: [
                "first",
                "second",
                "plain",
                "use"
            ]
        };
    }
}
class Whole {
    plain() { return { name: "plain" }; }
    all() { return [{ name: "whole" }]; }
    use(all) { return labels(all); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Whole",
            beans: [
                "plain",
                "all",
                "use"
            ]
        };
    }
}
class Exact {
    loose() { return new Cache("any"); }
    admins() { return new Cache("admins"); }
    users() { return new Cache("users"); }
    use(one, loose, all) { return `${one.label}; ${loose.label}; ${all.length}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Exact",
            beans: [
                "loose",
                { method: "admins", profile: active => !active("none") },
                { method: "users", profile: active => !active("none") },
                "use"
            ],
            makes: () => ({ loose: [Cache], admins: [Cache], users: [Cache] })
        };
    }
}
class Rows extends Cache {
}
class Pages extends Cache {
}
class Joined extends Rows {
}
class SchemaParser {
    label;
    constructor(label) {
        this.label = label;
    }
    async parse() { return []; }
}
class Computed {
    a() { return new Rows("users"); }
    b() { return new Joined("orders"); }
    c() { return new Pages("user pages"); }
    d() { return new Pages("order pages"); }
    e() { return new SchemaParser("cats"); }
    f() { return new SchemaParser("fish"); }
    use(p, q, r, s, t) {
        return [p, q, r, s, t].map(({ label }) => label).join("; ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Computed",
            beans: [
                "a",
                "b",
                "c",
                "d",
                "e",
                "f",
                "use"
            ],
            makes: () => ({ a: [Rows], b: [Joined], c: [Pages], d: [Pages], e: [SchemaParser], f: [SchemaParser] })
        };
    }
}
const cacheOf = (_schema, label) => new Cache(label);
class Unwritten {
    a() { return cacheOf(cats, "cats"); }
    b() { return new Cache("fish"); }
    use(p, q, r) { return [p, q, r].map(({ label }) => label).join("; "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Unwritten",
            beans: [
                "a",
                "b",
                "use"
            ],
            makes: () => ({ b: [Cache] })
        };
    }
}
const none = ["none"];
console.log("at every depth:", createContainer(Nested, {}, {
    format: 3,
    size: 10,
    checked: true,
    beans: {
        "Nested.use": { parameters: ["Nested.a", "Nested.d", "Nested.f", "Nested.h"] }
    }
}).get("use"));
console.log("inferred, inline and literal:", createContainer(Inferred, {}, {
    format: 3,
    size: 9,
    checked: true,
    beans: {
        "Inferred.use": { parameters: ["Inferred.b", "Inferred.c", "Inferred.e", "Inferred.f", "Inferred.g"] }
    }
}).get("use"));
console.log("computed by a base:", createContainer(Computed, {}, {
    format: 3,
    size: 8,
    checked: true,
    beans: {
        "Computed.use": { parameters: ["Computed.a", "Computed.b", "Computed.d", "Computed.f", "Computed.e"] }
    }
}).get("use"));
console.log("an alias that the bean does not write:", createContainer(Unwritten, {}, {
    format: 3,
    size: 4,
    checked: true,
    beans: {
        "Unwritten.use": { parameters: ["Unwritten.a", "Unwritten.a", "Unwritten.b"] }
    }
}).get("use"));
console.log("a constraint collects all, and comes last for one:", createContainer(Handlers, {}, {
    format: 3,
    size: 4,
    checkedProfiles: [],
    beans: {
        "Handlers.use": { parameters: [{ name: "all", among: [["Handlers.plain", "Handlers.tagged"]], all: "array" }, { name: "one", among: [["Handlers.tagged"], ["Handlers.plain"]] }] }
    }
}).get("use"));
console.log("and with no other candidate:", createContainer(Handlers, { profiles: none }, {
    format: 3,
    size: 4,
    beans: {
        "Handlers.use": { parameters: [{ name: "all", among: [["Handlers.plain", "Handlers.tagged"]], all: "array" }, { name: "one", among: [["Handlers.tagged"], ["Handlers.plain"]] }] }
    }
}).get("use"));
console.log("or in a tie:", createContainer(Tied, {}, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "Tied.use": { parameters: ["Tied.plain"] }
    }
}).get("use"));
console.log("a bean that is the whole collection comes before it:", createContainer(Whole, {}, {
    format: 3,
    size: 4,
    checked: true,
    beans: {
        "Whole.use": { parameters: ["Whole.all"] }
    }
}).get("use"));
console.log("exact arguments, after the name:", createContainer(Exact, {}, {
    format: 3,
    size: 5,
    checkedProfiles: [],
    beans: {
        "Exact.use": { parameters: [{ name: "one", among: [["Exact.users"], ["Exact.loose", "Exact.admins"]] }, "Exact.loose", { name: "all", among: [["Exact.loose", "Exact.admins", "Exact.users"]], all: "array" }] }
    }
}).get("use"));
console.log("and where those are inactive:", createContainer(Exact, { profiles: none }, {
    format: 3,
    size: 5,
    beans: {
        "Exact.use": { parameters: [{ name: "one", among: [["Exact.users"], ["Exact.loose", "Exact.admins"]] }, "Exact.loose", { name: "all", among: [["Exact.loose", "Exact.admins", "Exact.users"]], all: "array" }] }
    }
}).get("use"));
