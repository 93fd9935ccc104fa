import { Bean, Configuration, createContainer, Lazy, Scope } from "beanwire";
class Cleanup {
    run() { }
}
class Worker {
    run() { }
}
class Scheduler {
    tasks;
    constructor(tasks) {
        this.tasks = tasks;
    }
    run() { }
}
class User {
    name = "";
}
class Order {
    total = 0;
}
class Cache {
    get() { return undefined; }
}
class AppConfig {
    constructor(...ignored) { }
    cleanup() { return new Cleanup(); }
    // Each of these three has a Task's shape: one is taken, one is called, and one needs the collection.
    taken() { return new Worker(); }
    called() { return { run() { } }; }
    main(scheduler) { return { run: () => scheduler.run() }; }
    scheduler(tasks, taken) { return this["@beans"].called() && new Scheduler(tasks); }
    users() { return new Cache(); }
    hosts() { return ["a", "b"]; }
    job(tags) { return tags.length; }
    client(servers) { return servers.length; }
    use(hosts, marked, orders, ports = [80], options) {
        return `${hosts} ${marked.length} ${orders.length} ${ports} ${options}`;
    }
    caller() {
        // beanwire-ignore singleton-arguments
        return this["@beans"].client(["a"]);
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "cleanup",
                "taken",
                "called",
                "main",
                "scheduler",
                "users",
                "hosts",
                { method: "job", scope: "prototype" },
                { method: "client", lazy: true },
                "use",
                "caller"
            ],
            makes: () => ({ cleanup: [Cleanup], taken: [Worker], users: [Cache] })
        };
    }
}
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 12,
    checked: true,
    beans: {
        "new AppConfig": { parameters: [{ among: [], all: "rest" }] },
        "AppConfig.main": { parameters: ["AppConfig.scheduler"] },
        "AppConfig.scheduler": { parameters: [{ name: "tasks", among: [["AppConfig.cleanup"]], all: "array" }, "AppConfig.taken"] },
        "AppConfig.job": { parameters: [{ name: "tags", among: [], all: "array" }] },
        "AppConfig.client": { parameters: [{ name: "servers", among: [], all: "array" }] },
        "AppConfig.use": { parameters: ["AppConfig.hosts", { name: "marked", among: [], all: "array" }, { name: "orders", among: [], all: "array" }, { name: "ports", among: [], all: "array", optional: true }, { name: "options", among: [], optional: true }] }
    }
});
console.log(app.get(AppConfig, "scheduler").tasks.length, app.get("use"), app.get("job", ["x"]), app.get("caller"));
