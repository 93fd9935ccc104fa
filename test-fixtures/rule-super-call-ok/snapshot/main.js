import { Bean, Configuration, createContainer } from "beanwire";
class BaseConfig {
    dao() { return "sql"; }
    label() { return "service"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                "dao"
            ]
        };
    }
}
class AppConfig extends BaseConfig {
    dao() { return `cached ${super.dao()}`; }
    service() { return `${super.label()} of ${this["@beans"].dao()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "service"
            ],
            makes: () => ({ dao: [] })
        };
    }
}
console.log(createContainer(AppConfig, {}, { format: 3, size: 3, checked: true, beans: {} }).get("service"));
