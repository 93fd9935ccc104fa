import { Bean, Configuration, createContainer } from "beanwire";
class DiskCheck {
    check() { return true; }
}
class MemoryCheck {
    check() { return true; }
}
class Cache {
    get() { return undefined; }
}
class FindUser {
    id = "";
}
class Bus {
    publish() { }
}
class AppConfig {
    disk() { return new DiskCheck(); }
    memory() { return new MemoryCheck(); }
    systemTime() { return { now: () => 1 }; }
    users() { return new Cache(); }
    findUser() { return { handle() { } }; }
    local() { return new Bus(); }
    remote() { return new Bus(); }
    origins() { return ["a"]; }
    use(checks, // warning: passed-over
    userLists, orderLists, // warning: passed-over
    handlers, // warning: passed-over
    hosts, // warning: passed-over
    origin, // warning: passed-over
    clock, // warning: passed-over
    events) {
        return `${checks.length} ${orderLists} ${handlers.size} ${hosts.length} ${origin.length} ${clock} ${events}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "disk",
                "memory",
                "systemTime",
                "users",
                "findUser",
                "local",
                "remote",
                "origins",
                "use"
            ],
            makes: () => ({ disk: [DiskCheck], memory: [MemoryCheck], users: [Cache], local: [Bus], remote: [Bus] })
        };
    }
}
console.log(createContainer(AppConfig, {}, {
    format: 3,
    size: 10,
    checked: true,
    beans: {
        "AppConfig.use": { parameters: [{ name: "checks", among: [["AppConfig.disk"]], all: "array" }, "AppConfig.users", { name: "orderLists", among: [], fallback: "null" }, { name: "handlers", among: [], all: "map" }, { name: "hosts", among: [], all: "array" }, { name: "origin", among: [], all: "array" }, { name: "clock", among: [], optional: true }, { name: "events", among: [], optional: true }] }
    }
}).get("use"));
