import { Bean, Configuration, createContainer, Import } from "beanwire";
class BaseConfig {
    base() { return "base"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [
                "base"
            ]
        };
    }
}
class DevConfig extends BaseConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "DevConfig",
            beans: []
        };
    }
}
class WebConfig {
    web() { return "web"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "WebConfig",
            beans: [
                "web"
            ]
        };
    }
}
const shared = [WebConfig];
class AppConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [...shared],
            beans: []
        };
    }
}
const Root = AppConfig;
const app = createContainer([Root, DevConfig], {}, { format: 3, size: 5, checked: true, beans: {} });
console.log(app.get("base"), app.get("web"));
