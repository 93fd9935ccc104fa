import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";
class Pool {
    url;
    constructor(url) {
        this.url = url;
    }
}
function dataSource(name, isWanted = true) {
    class DataSource {
        pool(host) {
            return new Pool(`${host}/${name}`);
        }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "DataSource",
                conditions: [() => isWanted],
                beans: [
                    "pool"
                ],
                makes: () => ({ pool: [Pool] })
            };
        }
    }
    return DataSource;
}
class App {
    host() {
        return "db";
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "App",
            beans: [
                "host"
            ]
        };
    }
}
// Their conditions read alike, and only one holds.
const Main = dataSource("main", false);
const Replica = dataSource("replica");
const Same = Replica;
console.log(createContainer([App, Main, Replica, Same], {}, {
    format: 3,
    size: 6,
    roots: [["App", "App"], ["DataSource", "DataSource"], ["DataSource", "DataSource~"], ["DataSource", "DataSource~"]],
    beans: {
        "DataSource.pool": { parameters: ["App.host"] },
        "DataSource~.pool": { parameters: ["App.host"] }
    },
    lookups: {
        "&&Pool#101b8a0320": { among: [["DataSource.pool", "DataSource~.pool"]] }
    }
}).get(Pool, undefined, "&&Pool#101b8a0320").url);
class Test {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Test",
            imports: [dataSource("test")],
            profile: active => active("test"),
            beans: []
        };
    }
}
class Live {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Live",
            imports: [dataSource("live")],
            profile: active => !active("test"),
            beans: []
        };
    }
}
console.log(createContainer([App, Test, Live], { profiles: [] }, {
    format: 3,
    size: 8,
    uses: [
        ["Live", { imports: [["DataSource", "DataSource~"]] }]
    ],
    beans: {
        "DataSource.pool": { parameters: ["App.host"] },
        "DataSource~.pool": { parameters: ["App.host"] }
    },
    lookups: {
        "&&Pool#101b8a0320": { among: [["DataSource.pool", "DataSource~.pool"]] }
    }
}).get(Pool, undefined, "&&Pool#101b8a0320").url);
// A function that keeps its class gives the same one twice.
function declareClock() {
    class Clock {
        now() {
            return 7;
        }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "Clock",
                beans: [
                    "now"
                ]
            };
        }
    }
    return Clock;
}
let kept;
const clock = () => (kept ??= declareClock());
console.log(createContainer([clock(), clock()], {}, { format: 3, size: 2, checked: true, beans: {} }).get("now"));
