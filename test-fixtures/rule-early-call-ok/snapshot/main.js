import { Bean, Configuration, createContainer, Import } from "beanwire";
class HostConfig {
    host() { return "localhost"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "HostConfig",
            beans: [
                "host"
            ]
        };
    }
}
class AppConfig {
    findPort = () => this["@beans"].port();
    prefix;
    constructor(hosts) {
        this.prefix = `${this.scheme()}://${hosts.host()}`;
    }
    scheme() { return "http"; }
    port() { return 80; }
    url() { return `${this.prefix}:${this.findPort()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [HostConfig],
            beans: [
                "port",
                "url"
            ]
        };
    }
}
console.log(createContainer(AppConfig, {}, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "new AppConfig": { parameters: ["new HostConfig"] }
    }
}).get("url"));
