import { Bean, Conditional, Configuration, createContainer, Import, Scope } from "beanwire";
let made = 0;
const yes = () => true;
class Empty {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Empty",
            beans: []
        };
    }
}
class OneLine {
    size = 1;
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "OneLine",
            beans: []
        };
    }
}
class AppConfig {
    factor = 2;
    *numbers() { yield this.factor; }
    get = "get";
    dao() { return ++made; }
    label;
    in() { return "in"; }
    static = "static";
    pair() {
        const first = this["@beans"].dao();
        this["@beans"].dao();
        return [first, this /* here */["@beans"].dao()];
    }
    async() { return "async"; }
    last = "last"; // no line after this one
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [Empty, /* between */ OneLine],
            beans: [
                "numbers",
                "dao",
                "in",
                { method: "pair", scope: "prototype", conditions: [yes] },
                "async"
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, { format: 3, size: 8, beans: {} });
const other = createContainer(AppConfig, { beans: { dao: 7 }, }, { format: 3, size: 8, beans: {} });
const config = app.get(AppConfig);
console.log([...config.numbers()].join(), config.pair().join(), config.in(), config.async());
console.log(config.get, config.static, config.last, app.get(OneLine).size, other.get(AppConfig, "pair").join());
