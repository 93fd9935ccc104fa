import { Bean, Configuration } from "beanwire";
export const fake = { send: () => "fake" };
export class MailConfig {
    mailer() { return { send: () => "real" }; }
    senderAddress() { return "shop"; }
    footer() { return ["bye"]; }
    signUp(mailer, retries = 1) { return `${mailer.send()} ${retries}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "MailConfig",
            beans: [
                { method: "mailer", aliases: ["post"] },
                { method: "senderAddress", name: "sender" },
                { method: "footer", private: true },
                "signUp"
            ],
            signatures: () => [["constructor"], ["mailer", "gives Mailer as mailer and post"], ["senderAddress", "gives string as sender"], ["footer", "gives a private bean"], ["signUp", "gives string", "mailer: Mailer", "?retries: number"]]
        };
    }
}
