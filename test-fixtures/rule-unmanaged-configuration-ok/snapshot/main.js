import { Bean, Configuration, createContainer } from "beanwire";
class Helpers {
}
class AppConfig extends Helpers {
    dao() { return new Helpers(); }
    service() { return { dao: this["@beans"].dao() }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "dao",
                "service"
            ],
            makes: () => ({ dao: [Helpers] }),
            signatures: () => [["constructor"], ["dao", "gives Helpers"], ["service", "gives object"]]
        };
    }
}
var other;
(function (other) {
    class AppConfig {
    }
    other.AppConfig = AppConfig;
})(other || (other = {}));
new other.AppConfig();
const config = createContainer(AppConfig, {}, { format: 3, size: 3, checked: true, beans: {} }).get(AppConfig);
console.log(config.service().dao === config.dao());
