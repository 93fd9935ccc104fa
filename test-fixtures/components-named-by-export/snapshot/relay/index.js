import { Components, Configuration } from "beanwire";
import { Parser } from "parser";
import Relay from "./relay.js";
export class RelayConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "RelayConfig",
            beans: [],
            components: [Parser, Relay],
            componentNames: ["parser", "relay"],
            signatures: () => [["constructor"], ["component parser"], ["component relay"]]
        };
    }
}
