import { Bean, Configuration, createContainer } from "beanwire";
class SqlStore {
    write() { }
}
class Postgres extends SqlStore {
    name = "postgres";
}
class User {
    id = 0;
}
class Order {
    id = 0;
}
class OrderRepo {
    name = "orders";
    find() { return undefined; }
}
class Beans {
    one() { return new Postgres(); }
    two() { return { url: "db" }; }
    three() { return { url: "redis" }; }
    four() { return { max: 1 }; }
    five() { return { max: 2 }; }
    six() { return { name: "users", find: () => undefined }; }
    seven() { return new OrderRepo(); }
    eight() { return { value: "text" }; }
    nine() { return { value: 9 }; }
    inner() { return { describe: () => "inner" }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Beans",
            beans: [
                "one",
                "two",
                "three",
                "four",
                "five",
                "six",
                "seven",
                "eight",
                "nine",
                "inner"
            ],
            makes: () => ({ one: [Postgres], seven: [OrderRepo] })
        };
    }
}
class AppConfig {
    settings;
    beans;
    constructor(settings, beans) {
        this.settings = settings;
        this.beans = beans;
    }
    heritage(a, b, c, d) { return [a, b, c, d].every((each) => each === this.beans.one()); }
    shapes(a, b, c, d) { return `${this.settings.url} ${a.url} ${b.max} ${c.max} ${d}`; }
    generics(a, b, c, d) { return `${a.name} ${b.name} ${c.value} ${d.value}`; }
    outer(next) { return { describe: () => `outer(${next.describe()})` }; }
    destructured({ url }) { return url; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "heritage",
                "shapes",
                "generics",
                "outer",
                "destructured"
            ]
        };
    }
}
async function main() {
    const app = await createContainer([AppConfig, Beans], {}, {
        format: 3,
        size: 17,
        checked: true,
        beans: {
            "new AppConfig": { parameters: ["Beans.two", "new Beans"] },
            "AppConfig.heritage": { parameters: ["Beans.one", "Beans.one", "Beans.one", "Beans.one"] },
            "AppConfig.shapes": { parameters: ["Beans.three", "Beans.four", "Beans.five", { name: "d", among: [], optional: true }] },
            "AppConfig.generics": { parameters: ["Beans.six", "Beans.seven", "Beans.eight", "Beans.nine"] },
            "AppConfig.outer": { parameters: ["Beans.inner"] },
            "AppConfig.destructured": { parameters: ["Beans.two"] }
        }
    }).start();
    console.log("class, base, interface and its base:", app.get("heritage"));
    console.log("shape alone never matches:", app.get("shapes"));
    console.log("type arguments:", app.get("generics"));
    console.log("never its own candidate:", app.get(AppConfig, "outer").describe());
    console.log("a pattern:", app.get("destructured"));
}
main();
