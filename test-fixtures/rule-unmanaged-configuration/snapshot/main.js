import { Bean, Configuration } from "beanwire";
class AppConfig {
    dao() { return {}; }
    service() { return { dao: this["@beans"].dao() }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "dao",
                "service"
            ]
        };
    }
}
class TestConfig extends AppConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "TestConfig",
            beans: []
        };
    }
}
const config = new AppConfig(); // warning: unmanaged-configuration
console.log(config.service().dao === config.service().dao);
new TestConfig(); // warning: unmanaged-configuration
