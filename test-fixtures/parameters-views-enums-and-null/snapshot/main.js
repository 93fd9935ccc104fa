import { Bean, Configuration, createContainer, Lazy, Profile } from "beanwire";
class Bus {
    publish() { return "bus"; }
    subscribe() { }
}
const defaults = { port: 80 };
var Level;
(function (Level) {
    Level[Level["Low"] = 0] = "Low";
    Level[Level["High"] = 1] = "High";
})(Level || (Level = {}));
var Mode;
(function (Mode) {
    Mode["Dev"] = "dev";
    Mode["Prod"] = "prod";
})(Mode || (Mode = {}));
class Views {
    bus() { return new Bus(); }
    frozen() { return Object.freeze(defaults); }
    stub() { return { publish: () => "stub" }; }
    use(a, b, c, stub, all, settings) {
        return `${[a, b, c, stub].map((each) => each.publish()).join(" ")} ${all.length} ${settings?.port}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Views",
            beans: [
                "bus",
                "frozen",
                "stub",
                "use"
            ],
            makes: () => ({ bus: [Bus] })
        };
    }
}
class Enums {
    threshold() { return Level.High; }
    count() { return 0; }
    use(a, count, b, c = Level.Low) { return `${a} ${count} ${b} ${c}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Enums",
            beans: [
                "threshold",
                "count",
                "use"
            ]
        };
    }
}
class Cache {
    size = 1;
}
class Mailer {
    host = "smtp";
}
class Nulls {
    mailer() { return new Mailer(); }
    use(a, b, c, url, d, e = new Cache()) {
        return `${a} ${b()} ${c} ${url} ${d && d.host} ${e?.size}`;
    }
    containers(a, b, c) { return [a, b(), c]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Nulls",
            beans: [
                { method: "mailer", profile: active => active("mail") },
                "use",
                "containers"
            ],
            makes: () => ({ mailer: [Mailer] })
        };
    }
}
class Step {
    label;
    constructor(label) {
        this.label = label;
    }
}
class Shared {
    shared() { return new Step("shared"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Shared",
            beans: [
                "shared"
            ],
            makes: () => ({ shared: [Step] })
        };
    }
}
class Own {
    one;
    all;
    later;
    constructor(one, all, later) {
        this.one = one;
        this.all = all;
        this.later = later;
    }
    own() { return new Step("own"); }
    use() { return `${this.one.label} ${this.all.length} ${this.later().length}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Own",
            beans: [
                "own",
                "use"
            ],
            makes: () => ({ own: [Step] })
        };
    }
}
class Service {
    bus;
    cache;
    constructor(bus, cache) {
        this.bus = bus;
        this.cache = cache;
    }
}
class Arguments {
    client(address) { return { address }; }
    other() { return 1; }
    caller() { return this["@beans"].client("given").address; } // warning: singleton-arguments
    bus() { return new Bus(); }
    first() { return new Step("first"); }
    service(...args) { return new Service(...args); }
    use(service, first) { return `${service.bus.publish()} ${service.cache} ${first.label}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Arguments",
            beans: [
                { method: "client", lazy: true },
                { method: "other", profile: active => active("never") },
                "caller",
                "bus",
                "first",
                "service",
                "use"
            ],
            makes: () => ({ bus: [Bus], first: [Step], service: [Service] })
        };
    }
}
async function main() {
    const [mail, hidden] = [["mail"], []];
    console.log("Pick, Omit and Readonly, after the name:", createContainer(Views, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "Views.use": { parameters: ["Views.bus", "Views.bus", "Views.bus", "Views.stub", { name: "all", among: [["Views.bus"]], all: "array" }, "Views.frozen"] }
        }
    }).get("use"));
    console.log("a required enum, after the name:", createContainer(Enums, { beans: { stage: Mode.Prod } }, {
        format: 3,
        size: 4,
        checked: true,
        beans: {
            "Enums.use": { parameters: ["Enums.threshold", "Enums.count", "given stage", { name: "c", among: [], optional: true }] }
        }
    }).get("use"));
    const nulls = await createContainer(Nulls, {}, {
        format: 3,
        size: 4,
        checkedProfiles: [],
        beans: {
            "Nulls.use": { parameters: [{ name: "a", among: [], fallback: "null" }, { name: "b", among: [], fallback: "null", provider: true }, { name: "c", among: [], optional: true, fallback: "null", provider: true }, { name: "url", among: [], fallback: "null" }, { name: "d", among: [["Nulls.mailer"]], fallback: "null" }, { name: "e", among: [], optional: true }] },
            "Nulls.containers": { parameters: [{ name: "a", among: [], fallback: "container" }, { name: "b", among: [], fallback: "container", provider: true }, { name: "c", among: [], optional: true, fallback: "container" }] }
        }
    }).start();
    console.log("null where there is no bean:", nulls.get("use"));
    console.log("and the bean where there is:", createContainer(Nulls, { profiles: mail }, {
        format: 3,
        size: 4,
        beans: {
            "Nulls.use": { parameters: [{ name: "a", among: [], fallback: "null" }, { name: "b", among: [], fallback: "null", provider: true }, { name: "c", among: [], optional: true, fallback: "null", provider: true }, { name: "url", among: [], fallback: "null" }, { name: "d", among: [["Nulls.mailer"]], fallback: "null" }, { name: "e", among: [], optional: true }] },
            "Nulls.containers": { parameters: [{ name: "a", among: [], fallback: "container" }, { name: "b", among: [], fallback: "container", provider: true }, { name: "c", among: [], optional: true, fallback: "container" }] }
        }
    }).get("use"));
    console.log("the container:", nulls.get(Nulls, "containers").every((each) => each === nulls));
    console.log("a constructor's own beans only by provider:", (await createContainer([Shared, Own], {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "new Own": { parameters: ["Shared.shared", { name: "all", among: [["Shared.shared"]], all: "array" }, { name: "later", among: [["Shared.shared", "Own.own"]], all: "array", provider: true }], later: ["Shared.shared"] }
        }
    }).start()).get("use"));
    const app = await createContainer([Shared, Arguments], { profiles: hidden }, {
        format: 3,
        size: 10,
        beans: {
            "Arguments.client": { parameters: [{ name: "address", among: [] }], forArguments: true },
            "Arguments.service": { parameters: ["Arguments.bus", { name: "cache", among: [], optional: true }] },
            "Arguments.use": { parameters: ["Arguments.service", "Shared.shared"] }
        }
    }).start();
    console.log("a lazy bean with arguments:", app.get("caller"));
    console.log("a tuple of parameters, and Named in a property:", app.get("use"));
}
main();
