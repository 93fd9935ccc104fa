import { Bean, Configuration } from "beanwire";
export default class {
    token() { return {}; }
    anonymous(port) { return `${port} ${this["@beans"].token() === this["@beans"].token()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "default",
            beans: [
                "token",
                "anonymous"
            ],
            signatures: () => [["constructor"], ["token", "gives object"], ["anonymous", "gives string", "port: number"]]
        };
    }
}
