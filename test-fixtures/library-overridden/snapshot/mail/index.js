import { Bean, Configuration, Order, Profile } from "beanwire";
export class MailConfig {
    transport() {
        console.log("smtp connects");
        return { name: "smtp" };
    }
    sender() { return "noreply"; }
    retry() { return { name: "retry" }; }
    trace() { return { name: "trace" }; }
    mailer(plugins) {
        return `${this["@beans"].sender()} by ${this["@beans"].transport().name} with ${plugins.map(({ name }) => name).join(", ")}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "MailConfig",
            beans: [
                "transport",
                "sender",
                "retry",
                { method: "trace", profile: active => active("debug") },
                "mailer"
            ],
            signatures: () => [["constructor"], ["transport", "gives Transport"], ["sender", "gives string"], ["retry", "gives Plugin @Order(2)"], ["trace", "gives Plugin"], ["mailer", "gives string", "plugins: Plugin[]"]]
        };
    }
}
