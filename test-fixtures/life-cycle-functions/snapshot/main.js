import { Bean, Configuration, createContainer } from "beanwire";
class Pool {
    name;
    constructor(name) {
        this.name = name;
    }
    end(done) {
        console.log(this.name, "ends");
        setTimeout(done, 0);
    }
    close() {
        console.log(this.name, "must not be closed");
    }
}
const end = (pool) => new Promise((resolve) => pool.end(resolve));
const SHARED = { name: "third", init: (pool) => console.log(pool.name, "opens"), destroy: end };
class AppConfig {
    first() { return new Pool("first"); }
    async second() { return new Pool("second"); }
    shared() { return new Pool("third"); }
    fourth() { return new Pool("fourth"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                { ...{ destroy: end }, method: "first" },
                { ...{
                        aliases: ["other"],
                        async init(pool) { console.log(await pool.name, "opens"); },
                        destroy: (pool) => end(pool).then(() => console.log("second has ended")),
                    }, method: "second", aliases: ["other"] },
                { ...SHARED, method: "shared", name: "third" },
                { ...{ init: (pool) => console.log(pool.name, "opens"), destroy: false }, method: "fourth" }
            ],
            makes: () => ({ first: [Pool], second: [Pool], shared: [Pool], fourth: [Pool] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "AppConfig.second": { async: true }
        }
    }).start();
    console.log(app.has("other"), app.has("third"));
    await app.close();
}
void main();
