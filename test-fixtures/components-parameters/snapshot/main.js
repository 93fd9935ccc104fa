var __esDecorate = (this && this.__esDecorate) || function (ctor, descriptorIn, decorators, contextIn, initializers, extraInitializers) {
    function accept(f) { if (f !== void 0 && typeof f !== "function") throw new TypeError("Function expected"); return f; }
    var kind = contextIn.kind, key = kind === "getter" ? "get" : kind === "setter" ? "set" : "value";
    var target = !descriptorIn && ctor ? contextIn["static"] ? ctor : ctor.prototype : null;
    var descriptor = descriptorIn || (target ? Object.getOwnPropertyDescriptor(target, contextIn.name) : {});
    var _, done = false;
    for (var i = decorators.length - 1; i >= 0; i--) {
        var context = {};
        for (var p in contextIn) context[p] = p === "access" ? {} : contextIn[p];
        for (var p in contextIn.access) context.access[p] = contextIn.access[p];
        context.addInitializer = function (f) { if (done) throw new TypeError("Cannot add initializers after decoration has completed"); extraInitializers.push(accept(f || null)); };
        var result = (0, decorators[i])(kind === "accessor" ? { get: descriptor.get, set: descriptor.set } : descriptor[key], context);
        if (kind === "accessor") {
            if (result === void 0) continue;
            if (result === null || typeof result !== "object") throw new TypeError("Object expected");
            if (_ = accept(result.get)) descriptor.get = _;
            if (_ = accept(result.set)) descriptor.set = _;
            if (_ = accept(result.init)) initializers.unshift(_);
        }
        else if (_ = accept(result)) {
            if (kind === "field") initializers.unshift(_);
            else descriptor[key] = _;
        }
    }
    if (target) Object.defineProperty(target, contextIn.name, descriptor);
    done = true;
};
var __runInitializers = (this && this.__runInitializers) || function (thisArg, initializers, value) {
    var useValue = arguments.length > 2;
    for (var i = 0; i < initializers.length; i++) {
        value = useValue ? initializers[i].call(thisArg, value) : initializers[i].call(thisArg);
    }
    return useValue ? value : void 0;
};
import { autowire, Bean, Components, Configuration, createContainer, Scope } from "beanwire";
class Table {
    name;
    constructor(name) {
        this.name = name;
    }
    rows = [];
}
class Repo {
    table;
    constructor(table) {
        this.table = table;
    }
}
class UserRepo extends Repo {
}
class Forwarding extends UserRepo {
    constructor(...args) {
        super(...args);
    }
}
class Step {
    label;
    constructor(label) {
        this.label = label;
    }
}
class Absent {
    absent = true;
}
class Ticket {
}
class Link {
    state = "open";
}
function marked(target, ..._rest) {
    Object.assign(target, { mark: "kept" });
}
let Everything = (() => {
    let _classDecorators = [marked];
    let _classDescriptor;
    let _classExtraInitializers = [];
    let _classThis;
    var Everything = class {
        static { _classThis = this; }
        static {
            const _metadata = typeof Symbol === "function" && Symbol.metadata ? Object.create(null) : void 0;
            __esDecorate(null, _classDescriptor = { value: _classThis }, _classDecorators, { kind: "class", name: _classThis.name, metadata: _metadata }, null, _classExtraInitializers);
            Everything = _classThis = _classDescriptor.value;
            if (_metadata) Object.defineProperty(_classThis, Symbol.metadata, { enumerable: true, configurable: true, writable: true, value: _metadata });
            __runInitializers(_classThis, _classExtraInitializers);
        }
        named;
        all;
        byName;
        tickets;
        promised;
        settled;
        container;
        nothing;
        missing;
        port;
        rest;
        constructor(named, all, byName, tickets, promised, settled, container, nothing, missing, port = 80, ...rest) {
            this.named = named;
            this.all = all;
            this.byName = byName;
            this.tickets = tickets;
            this.promised = promised;
            this.settled = settled;
            this.container = container;
            this.nothing = nothing;
            this.missing = missing;
            this.port = port;
            this.rest = rest;
        }
    };
    return Everything = _classThis;
})();
class Parts {
    users() { return new Table("users"); }
    orders() { return new Table("orders"); }
    first() { return new Step("first"); }
    second() { return new Step("second"); }
    ticket() { return new Ticket(); }
    async link() { return new Link(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Parts",
            beans: [
                "users",
                "orders",
                "first",
                "second",
                { method: "ticket", scope: "prototype" },
                "link"
            ],
            makes: () => ({ users: [Table], orders: [Table], first: [Step], second: [Step], ticket: [Ticket], link: [Link] })
        };
    }
}
class Listed {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Listed",
            beans: [],
            components: [Everything, UserRepo, Forwarding, (Repo)],
            componentNames: ["everything", "userRepo", "forwarding", "repo"]
        };
    }
}
class Autowired {
    everything(autowired = undefined) { return autowire(Everything, undefined, autowired, { from: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10], rest: true }); }
    userRepo(autowired = undefined) { return autowire(UserRepo, undefined, autowired, { from: [0] }); }
    forwarding(autowired = undefined) { return autowire(Forwarding, undefined, autowired, { from: [0] }); }
    repo(autowired = undefined) { return autowire((Repo), undefined, autowired, { from: [0] }); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Autowired",
            beans: [
                "everything",
                "userRepo",
                "forwarding",
                "repo"
            ],
            makes: () => ({ everything: [Everything], userRepo: [UserRepo], forwarding: [Forwarding], repo: [Repo] })
        };
    }
}
async function show(app) {
    const each = app.get("everything");
    console.log(each.named.label, each.all.length, [...each.byName.keys()].join(), each.rest.length, each.tickets() === each.tickets());
    console.log((await each.promised) === each.settled, each.container === app, each.nothing, each.missing, each.port);
    console.log(["userRepo", "forwarding", "repo"].map((name) => app.get(name).table.name).join());
}
async function main() {
    await show(await createContainer([Parts, Listed], {}, {
        format: 3,
        size: 12,
        checked: true,
        beans: {
            "Parts.link": { async: true },
            "component everything": { parameters: ["Parts.second", { name: "all", among: [["Parts.first", "Parts.second"]], all: "array" }, { name: "byName", among: [["Parts.first", "Parts.second"]], all: "map" }, { among: [["Parts.ticket"]], provider: true }, { among: [["Parts.link"]], promise: true }, "Parts.link", { name: "container", among: [], fallback: "container" }, { name: "nothing", among: [], fallback: "null" }, { name: "missing", among: [], optional: true }, { name: "port", among: [], optional: true }, { among: [["Parts.first", "Parts.second"]], all: "rest" }], later: ["Parts.ticket"] },
            "component userRepo": { parameters: ["Parts.users"] },
            "component forwarding": { parameters: ["Parts.users"] },
            "component repo": { parameters: ["Parts.orders"] }
        }
    }).start());
    await show(await createContainer([Parts, Autowired], {}, {
        format: 3,
        size: 12,
        checked: true,
        beans: {
            "Parts.link": { async: true },
            "Autowired.everything": { autowired: ["Parts.second", { name: "all", among: [["Parts.first", "Parts.second"]], all: "array" }, { name: "byName", among: [["Parts.first", "Parts.second"]], all: "map" }, { among: [["Parts.ticket"]], provider: true }, { among: [["Parts.link"]], promise: true }, "Parts.link", { name: "container", among: [], fallback: "container" }, { name: "nothing", among: [], fallback: "null" }, { name: "missing", among: [], optional: true }, { name: "port", among: [], optional: true }, { among: [["Parts.first", "Parts.second"]], all: "rest" }], autowiredAt: 0, later: ["Parts.ticket"] },
            "Autowired.userRepo": { autowired: ["Parts.users"], autowiredAt: 0 },
            "Autowired.forwarding": { autowired: ["Parts.users"], autowiredAt: 0 },
            "Autowired.repo": { autowired: ["Parts.orders"], autowiredAt: 0 }
        }
    }).start());
    console.log(Everything.mark);
}
void main();
