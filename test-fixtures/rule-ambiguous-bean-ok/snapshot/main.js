import { Bean, Configuration, createContainer, Primary } from "beanwire";
class Database {
    url;
    constructor(url) {
        this.url = url;
    }
}
class Cache {
    size;
    constructor(size) {
        this.size = size;
    }
}
class AppConfig {
    main() { return new Database("main"); }
    replica() { return new Database("replica"); }
    small() { return new Cache(1); }
    large() { return new Cache(9); }
    reports(replica, db, all, cache) {
        return `${replica.url} ${db.url} ${all.length} ${cache.size}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "main",
                "replica",
                "small",
                "large",
                "reports"
            ],
            makes: () => ({ main: [Database], replica: [Database], small: [Cache], large: [Cache] })
        };
    }
}
console.log(createContainer(AppConfig, {}, {
    format: 3,
    size: 6,
    checked: true,
    beans: {
        "AppConfig.reports": { parameters: ["AppConfig.replica", "AppConfig.main", { name: "all", among: [["AppConfig.main", "AppConfig.replica"]], all: "array" }, "AppConfig.small"] }
    }
}).get("reports"));
