import { Bean, Configuration, createContainer, Primary } from "beanwire";
class Database {
    name;
    constructor(name) {
        this.name = name;
    }
}
class Databases {
    main() { return new Database("main"); }
    replica() { return new Database("replica"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Databases",
            beans: [
                "main",
                { method: "replica", aliases: ["standby"] }
            ],
            makes: () => ({ main: [Database], replica: [Database] })
        };
    }
}
class Preferred {
    preferred() { return new Database("preferred"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Preferred",
            beans: [
                "preferred"
            ],
            makes: () => ({ preferred: [Database] })
        };
    }
}
class Users {
    byName(main, standby) { return `${main.name} ${standby.name}`; }
    named(main, b, c, d, e) {
        return `${main.name} ${b.name} ${c.name} ${d().name} ${e}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Users",
            beans: [
                "byName",
                "named"
            ]
        };
    }
}
class Values {
    host() { return "localhost"; }
    format() { return (text) => `<${text}>`; }
    endpoint() { return { url: "/api" }; }
    retries() { return "many"; }
    address(host, port, format, endpoint, retries = 3) {
        return format(`${host}:${port}${endpoint.url} ${retries}`);
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Values",
            beans: [
                "host",
                "format",
                "endpoint",
                "retries",
                "address"
            ]
        };
    }
}
async function main() {
    const plain = await createContainer([Users, Databases], {}, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "Users.byName": { parameters: ["Databases.main", "Databases.replica"] },
            "Users.named": { parameters: ["Databases.replica", "Databases.replica", "Databases.replica", { among: [["Databases.replica"]], provider: true }, { name: "nobody", among: [], optional: true }], later: ["Databases.replica"] }
        }
    }).start();
    console.log("the parameter's name breaks a tie:", plain.get("byName"));
    const primary = await createContainer([Users, Databases, Preferred], {}, {
        format: 3,
        size: 8,
        checked: true,
        beans: {
            "Users.byName": { parameters: ["Preferred.preferred", "Preferred.preferred"] },
            "Users.named": { parameters: ["Databases.replica", "Databases.replica", "Databases.replica", { among: [["Databases.replica"]], provider: true }, { name: "nobody", among: [], optional: true }], later: ["Databases.replica"] }
        }
    }).start();
    console.log("@Primary comes before it:", primary.get("byName"));
    console.log("Named comes before both:", primary.get("named"));
    console.log("each container has its own wiring:", createContainer([Users, Databases], {}, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "Users.byName": { parameters: ["Databases.main", "Databases.replica"] },
            "Users.named": { parameters: ["Databases.replica", "Databases.replica", "Databases.replica", { among: [["Databases.replica"]], provider: true }, { name: "nobody", among: [], optional: true }], later: ["Databases.replica"] }
        }
    }).get("byName"));
    console.log("with no candidate, by name if it fits:", createContainer(Values, { beans: { port: 80 } }, {
        format: 3,
        size: 6,
        checked: true,
        beans: {
            "Values.address": { parameters: ["Values.host", "given port", "Values.format", "Values.endpoint", { name: "retries", among: [], optional: true }] }
        }
    }).get("address"));
}
main();
