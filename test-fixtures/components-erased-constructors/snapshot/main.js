import { Components, Configuration, createContainer } from "beanwire";
class Db {
    id = "db";
}
function finderOf(table) {
    class Base {
        db;
        constructor(db) {
            this.db = db;
        }
        find() {
            return `${this.db.id}.${table}`;
        }
    }
    return Base;
}
const shouting = (Base) => class extends Base {
    constructor(...args) {
        super(...args);
    }
    find() {
        return super.find().toUpperCase();
    }
};
class Plain {
    db;
    constructor(db) {
        this.db = db;
    }
    find() {
        return `${this.db.id}.plain`;
    }
}
class Invoices extends finderOf("invoices") {
}
class Orders extends shouting(finderOf("orders")) {
}
class Loud extends shouting(Plain) {
}
const Users = finderOf("users");
const Teams = finderOf("teams");
const bases = [class {
        find = () => "unknown";
    }];
class Unknown extends bases[0] {
}
class Report {
    all;
    constructor(all) {
        this.all = all;
    }
}
class App {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            beans: [],
            components: [Db, Invoices, Orders, Loud, Users, Teams, Report, Unknown],
            componentNames: ["db", "invoices", "orders", "loud", "users", "teams", "report", "unknown"]
        };
    }
}
for (const finder of createContainer(App, {}, {
    format: 3,
    size: 9,
    checked: true,
    beans: {
        "component invoices": { parameters: ["component db"] },
        "component orders": { parameters: ["component db"] },
        "component loud": { parameters: ["component db"] },
        "component users": { parameters: ["component db"] },
        "component teams": { parameters: ["component db"] },
        "component report": { parameters: [{ name: "all", among: [["component invoices", "component orders", "component loud", "component users", "component teams", "component unknown"]], all: "array" }] },
        "component unknown": { parameters: [{ among: [], all: "rest" }] }
    },
    lookups: {
        "&&Report#101b8a0320": "component report"
    }
}).get(Report, undefined, "&&Report#101b8a0320").all)
    console.log(finder.find());
