import { Bean, Configuration, createContainer } from "beanwire";
class BaseConfig {
    dao() { return {}; }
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
    service() { return super.dao(); } // warning: super-call
    inspect() { return super.dao(); } // warning: super-call
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "service"
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, { format: 3, size: 3, checked: true, beans: {} });
console.log(app.get("service") === app.get("dao"), app.get(AppConfig).inspect() === app.get("dao"));
